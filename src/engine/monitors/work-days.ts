import { WORKING, type WorkCalendars } from '../model.ts';
import { bytes } from '../scratch.ts';

/** The days on which a stationary method reads the site that is set. A span runs from `from` up to `to`. */
export class WorkDays {
  private readonly calendars: WorkCalendars;
  /** For each calendar: 1 if it has a day off. Without one, no question needs a search. */
  private readonly hasGaps: Uint8Array;
  private calendar = 0;
  isDaily = true;

  constructor(calendars: WorkCalendars) {
    const { state, count } = calendars;
    this.calendars = calendars;
    this.hasGaps = bytes(count);
    for (let at = 0; at < state.length; at++) if (state[at] !== WORKING) this.hasGaps[at % count] = 1;
  }

  setSite(site: number): void {
    this.calendar = this.calendars.ofSite[site];
    this.isDaily = this.hasGaps[this.calendar] === 0;
  }

  has(day: number): boolean {
    return this.isDaily || this.calendars.state[day * this.calendars.count + this.calendar] === WORKING;
  }

  count(from: number, to: number): number {
    if (this.isDaily) return Math.max(0, to - from);
    let count = 0;
    for (let day = from; day < to; day++) count += Number(this.has(day));
    return count;
  }

  /** The first in a span, or `to`. */
  first(from: number, to: number): number {
    let day = from;
    while (day < to && !this.has(day)) day++;
    return day;
  }

  /** The first of the `count` days that end with `last`, or `earliest` if that is later. */
  back(last: number, count: number, earliest: number): number {
    if (this.isDaily) return Math.max(earliest, last - count + 1);
    let day = last;
    for (let left = count - 1; left > 0 && day > earliest;) left -= Number(--day > earliest && this.has(day));
    return day;
  }

  /** The last before `to`, of which there must be one. */
  last(to: number): number {
    let day = to - 1;
    while (!this.has(day)) day--;
    return day;
  }
}
