import { NEVER } from '../emissions/active-emissions.ts';
import type { Period, Schedules } from '../model.ts';
import { ints } from '../scratch.ts';
import type { SurveyQueue } from './survey-queue.ts';

const QUEUED = NEVER + 1;

/** Sites whose routine survey is due: unfinished surveys first, then first come, first served. */
export class ScheduledQueue implements SurveyQueue {
  private readonly schedules: Schedules;
  private readonly period: Period;
  /** For each site, the day on which its next survey is due, or `QUEUED`. */
  private readonly dueOn: Int32Array;
  private readonly doneThisYear: Int32Array;
  private earliestDue = 0;
  /** A ring with room for every site. */
  private readonly ring: Int32Array;
  private head = 0;
  size = 0;
  private readonly begun: number[] = [];
  private readonly waiting: number[] = [];

  constructor(schedules: Schedules, period: Period) {
    const sites = schedules.ofSite.length;
    this.schedules = schedules;
    this.period = period;
    this.dueOn = ints(sites);
    this.doneThisYear = ints(sites);
    this.ring = ints(sites);
  }

  queueDueSites(day: number): void {
    const { dueOn, ring } = this;
    if (day === this.period.yearStart[this.period.yearOf[day]]) {
      this.doneThisYear.fill(0);
      for (let site = 0; site < dueOn.length; site++) if (dueOn[site] !== QUEUED) this.planNext(site, day);
    }
    if (day < this.earliestDue) return;
    let earliest = NEVER;
    for (let site = 0; site < dueOn.length; site++) {
      if (dueOn[site] > day) {
        earliest = Math.min(earliest, dueOn[site]);
      } else {
        dueOn[site] = QUEUED;
        ring[(this.head + this.size++) % ring.length] = site;
      }
    }
    this.earliestDue = earliest;
  }

  /** No site falls due between `day` and this, and no year begins. */
  nextDueDay(day: number): number {
    const { yearStart, yearOf } = this.period;
    return Math.max(day + 1, Math.min(this.earliestDue, yearStart[yearOf[day] + 1]));
  }

  take(): number {
    if (this.size === 0) return -1;
    const site = this.ring[this.head];
    if (++this.head === this.ring.length) this.head = 0;
    this.size--;
    return site;
  }

  keep(site: number, begun: boolean): void {
    (begun ? this.begun : this.waiting).push(site);
  }

  complete(site: number, day: number): void {
    this.doneThisYear[site]++;
    this.planNext(site, day);
  }

  endDay(): void {
    this.putInFront(this.waiting);
    this.putInFront(this.begun);
  }

  private putInFront(sites: number[]): void {
    for (let site = sites.pop(); site !== undefined; site = sites.pop()) {
      if (--this.head < 0) this.head += this.ring.length;
      this.ring[this.head] = site;
      this.size++;
    }
  }

  private planNext(site: number, day: number): void {
    const dueDays = this.schedules.dueDays[this.schedules.ofSite[site]][this.period.yearOf[day]];
    const done = this.doneThisYear[site];
    this.dueOn[site] = done < dueDays.length ? dueDays[done] : NEVER;
    this.earliestDue = Math.min(this.earliestDue, this.dueOn[site]);
  }
}
