import { type Schedules, NEVER } from '../model.ts';
import { ints } from '../scratch.ts';
import type { SurveyQueue } from './survey-queue.ts';

const QUEUED = NEVER + 1;

/** Sites whose routine survey is due: unfinished surveys first, then first come, first served. */
export class ScheduledQueue implements SurveyQueue {
  private readonly schedules: Schedules;
  /** For each site: its next survey's place in its schedule, and the day on which that is due, or `QUEUED`. */
  private readonly next: Int32Array;
  private readonly dueOn: Int32Array;
  /** Of the surveys owed: those not done so far, and those done after the next had fallen due. */
  missed: number;
  late = 0;
  /** How many times a site has joined the queue. */
  tickets = 0;
  private earliestDue = 0;
  /** A ring with room for every site. */
  private readonly ring: Int32Array;
  private head = 0;
  size = 0;
  private readonly begun: number[] = [];
  private readonly waiting: number[] = [];

  constructor(schedules: Schedules) {
    const sites = schedules.ofSite.length;
    this.schedules = schedules;
    this.missed = schedules.owed;
    this.dueOn = ints(sites);
    this.next = ints(sites);
    this.ring = ints(sites);
    for (let site = 0; site < sites; site++) this.plan(site, 0, 0);
  }

  queueDueSites(day: number): void {
    const { dueOn, ring } = this;
    if (day < this.earliestDue) return;
    let earliest = NEVER;
    for (let site = 0; site < dueOn.length; site++) {
      if (dueOn[site] > day) {
        earliest = Math.min(earliest, dueOn[site]);
      } else {
        dueOn[site] = QUEUED;
        this.tickets++;
        ring[(this.head + this.size++) % ring.length] = site;
      }
    }
    this.earliestDue = earliest;
  }

  /** The next day after `day` on which a site is in the queue. */
  nextWorkDay(day: number): number {
    return this.size > 0 ? day + 1 : Math.max(day + 1, this.earliestDue);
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
    // A survey that waited into a new year counts as that year's first.
    const survey = this.firstOpen(site, this.next[site], day);
    const lateOn = this.schedules.all[this.schedules.ofSite[site]].lateOn[survey] ?? NEVER;
    if (lateOn !== NEVER) this.missed--;
    if (day >= lateOn) this.late++;
    this.plan(site, survey + 1, day + 1);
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

  /** The first of a site's surveys, from `survey` on, that has not lapsed by `day`. */
  private firstOpen(site: number, survey: number, day: number): number {
    const { lapsesOn } = this.schedules.all[this.schedules.ofSite[site]];
    let open = survey;
    while (open < lapsesOn.length && lapsesOn[open] <= day) open++;
    return open;
  }

  private plan(site: number, survey: number, day: number): void {
    const { dueOn } = this.schedules.all[this.schedules.ofSite[site]];
    const next = (this.next[site] = this.firstOpen(site, survey, day));
    this.dueOn[site] = next < dueOn.length ? dueOn[next] : NEVER;
    this.earliestDue = Math.min(this.earliestDue, this.dueOn[site]);
  }
}
