import { ints } from '../scratch.ts';

/** Each unit's repairs that no reading has been lowered by yet, in order of their day. */
export class PendingRepairs {
  /** Lists linked through `next`, and ended by 0. Entries are used again, which keeps them few. */
  private readonly first: Int32Array;
  private readonly next = [0];
  private readonly emission = [-1];
  private readonly day = [0];
  private readonly rate = [NaN];
  private firstFree = 0;

  constructor(units: number) {
    this.first = ints(units);
  }

  /** A tagged emission, measured at `rate`, will be repaired on `day`. */
  add(unit: number, emission: number, day: number, rate: number): void {
    const { first, next } = this;
    const entry = this.firstFree || next.length;
    this.firstFree = this.firstFree && next[entry];
    this.emission[entry] = emission;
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
    return this.withdraw(unit, this.emission[this.first[unit]]);
  }

  /** Removes the repair of one of the unit's emissions, which must be pending, and gives its rate. */
  withdraw(unit: number, emission: number): number {
    const { first, next } = this;
    let before = 0;
    let entry = first[unit];
    for (; this.emission[entry] !== emission; entry = next[entry]) before = entry;
    if (before === 0) first[unit] = next[entry];
    else next[before] = next[entry];
    next[entry] = this.firstFree;
    this.firstFree = entry;
    return this.rate[entry];
  }
}
