import { type Schedules, NEVER, type Schedule } from '../model.ts';
import { ints } from '../scratch.ts';
import type { SurveyQueue } from './survey-queue.ts';

const QUEUED = NEVER + 1;

/** The first of a schedule's surveys, from `survey` on, that has not lapsed by `day`. */
function firstOpen({ lapsesOn }: Schedule, survey: number, day: number): number {
  let open = survey;
  while (open < lapsesOn.length && lapsesOn[open] <= day) open++;
  return open;
}

/** Sites whose routine survey is due: unfinished surveys first, then first come, first served. */
export class ScheduledQueue implements SurveyQueue {
  private readonly schedules: Schedules;
  /** For each site: its next survey's place in its schedule, and the day on which that is due, or `QUEUED`. */
  private readonly next: Int32Array;
  private readonly dueOn: Int32Array;
  /** For each site, the days by which follow-ups have moved its schedule on. */
  private readonly shift: Int32Array;
  private readonly gap: number;
  /** Of the surveys owed: those not done so far, and those done after the next had fallen due. */
  private undone: number;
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
    this.undone = schedules.owed;
    this.shift = ints(schedules.restarts ? sites : 0);
    this.gap = Math.max(1, schedules.leastGap);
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
    const schedule = this.scheduleOf(site);
    const shift = this.shiftOf(site);
    const survey = firstOpen(schedule, this.next[site], day - shift);
    const lateOn = survey < schedule.lateOn.length ? schedule.lateOn[survey] : NEVER;
    if (lateOn !== NEVER) this.undone--;
    if (day - shift >= lateOn) this.late++;
    this.plan(site, survey + 1, day + this.gap);
  }

  /** A visit by other crews stands in for a survey that is due, and the schedule slides on as if the last had fallen due then. */
  restart(site: number, day: number): void {
    const { dueOn, lapsesOn } = this.scheduleOf(site);
    if (this.dueOn[site] === QUEUED) {
      this.remove(site);
      this.complete(site, day);
    }
    const next = this.next[site];
    if (next >= dueOn.length || !this.schedules.isYearRound[this.schedules.ofSite[site]]) return;
    const lastDue = next > 0 ? dueOn[next - 1] : 2 * dueOn[0] - (dueOn[1] ?? lapsesOn[0]);
    this.shift[site] = Math.max(this.shift[site], day - lastDue);
    this.plan(site, next, day + this.gap);
  }

  /** The surveys missed in a period of so many days, less those that follow-ups have moved past its end. */
  missedBy(dayCount: number): number {
    let missed = this.undone;
    for (let site = 0; this.schedules.restarts && site < this.next.length; site++) {
      for (const lateOn of this.scheduleOf(site).lateOn.subarray(this.next[site]))
        missed -= Number(lateOn !== NEVER && lateOn + this.shift[site] > dayCount);
    }
    return missed;
  }

  endDay(): void {
    this.putInFront(this.waiting);
    this.putInFront(this.begun);
  }

  private scheduleOf(site: number): Schedule {
    return this.schedules.all[this.schedules.ofSite[site]];
  }

  private shiftOf(site: number): number {
    return this.schedules.restarts ? this.shift[site] : 0;
  }

  private remove(site: number): void {
    const ahead: number[] = [];
    for (let other = this.take(); other !== site; other = this.take()) ahead.push(other);
    this.putInFront(ahead);
  }

  private putInFront(sites: number[]): void {
    for (let site = sites.pop(); site !== undefined; site = sites.pop()) {
      if (--this.head < 0) this.head += this.ring.length;
      this.ring[this.head] = site;
      this.size++;
    }
  }

  /** Its next survey is the first that is open from `survey` on, and comes no sooner than `day`. */
  private plan(site: number, survey: number, day: number): void {
    const schedule = this.scheduleOf(site);
    const { dueOn } = schedule;
    const shift = this.shiftOf(site);
    const next = (this.next[site] = firstOpen(schedule, survey, day - shift));
    this.dueOn[site] = next < dueOn.length ? Math.max(day, dueOn[next] + shift) : NEVER;
    this.earliestDue = Math.min(this.earliestDue, this.dueOn[site]);
  }
}
