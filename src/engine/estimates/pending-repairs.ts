import { ints } from '../scratch.ts';

/** Each unit's repairs that no reading has been lowered by yet, in order of their day. */
export class PendingRepairs {
  /** Lists linked through `next`, and ended by 0. Entries are used again, which keeps them few. */
  private readonly first: Int32Array;
  private readonly next = [0];
  private readonly day = [0];
  private readonly rate = [NaN];
  private firstFree = 0;

  constructor(units: number) {
    this.first = ints(units);
  }

  /** A tagged emission, measured at `rate`, will be repaired on `day`. */
  add(unit: number, day: number, rate: number): void {
    const { first, next } = this;
    const entry = this.firstFree || next.length;
    this.firstFree = this.firstFree && next[entry];
    this.day[entry] = day;
    this.rate[entry] = rate;
    let before = 0;
    let after = first[unit];
    for (; after > 0 && this.day[after] <= day; after = next[after]) before = after;
    next[entry] = after;
    if (before === 0) first[unit] = entry;
    else next[before] = entry;
  }

  hasBefore(unit: number, day: number): boolean {
    return this.first[unit] > 0 && this.nextDay(unit) < day;
  }

  nextDay(unit: number): number {
    return this.day[this.first[unit]];
  }

  /** Removes the unit's next repair, and gives its rate. */
  take(unit: number): number {
    const entry = this.first[unit];
    this.first[unit] = this.next[entry];
    this.next[entry] = this.firstFree;
    this.firstFree = entry;
    return this.rate[entry];
  }
}
