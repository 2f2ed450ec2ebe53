import { WORKING, type WorkCalendars, type Method } from '../model.ts';
import { Stream, subKey, uniform } from '../random/keyed.ts';
import { bytes } from '../scratch.ts';
import type { ProgramState } from '../state/program-state.ts';

/** The days on which a stationary method reads the site that is set. A span runs from `from` up to `to`. */
export class WorkDays {
  private readonly calendars: WorkCalendars;
  /** For each calendar: 1 if it has a day off. Without one, no question needs a search. */
  private readonly hasGaps: Uint8Array;
  private readonly uptime: number;
  private readonly siteKeys: Int32Array;
  private readonly downtimeSalt: number;
  private calendar = 0;
  private siteKey = 0;
  isDaily = true;

  constructor({ model, simulation, program }: ProgramState, { calendars, uptime }: Method, index: number) {
    const { state, count } = calendars;
    this.calendars = calendars;
    this.uptime = uptime;
    this.siteKeys = model.sites.key;
    this.downtimeSalt = new Stream(model.info.seed, simulation, 'downtime', program.luck[index].part).at(0);
    this.hasGaps = bytes(count).fill(Number(uptime < 1));
    for (let at = 0; at < state.length; at++) if (state[at] !== WORKING) this.hasGaps[at % count] = 1;
  }

  setSite(site: number): void {
    this.calendar = this.calendars.ofSite[site];
    this.siteKey = this.siteKeys[site];
    this.isDaily = this.hasGaps[this.calendar] === 0;
  }

  has(day: number): boolean {
    return this.isDaily || this.isUp(day);
  }

  private isUp(day: number): boolean {
    return (
      this.calendars.state[day * this.calendars.count + this.calendar] === WORKING &&
      (this.uptime === 1 || uniform(subKey(this.siteKey, day), this.downtimeSalt) < this.uptime)
    );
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
