import { atLeast } from '../../common/rounding.ts';
import type { FlagRules, Method } from '../model.ts';
import { floats, ints } from '../scratch.ts';
import type { ProgramState } from '../state/program-state.ts';
import { FlagPool, type FlagTarget } from './flag-pool.ts';
import { Reports } from './reports.ts';
import { Round } from './round.ts';
import { aboveBaseline } from './site-baseline.ts';
import { StaleReadings } from './stale-readings.ts';

/** Turns a mobile method's site readings into flags. */
export class MobileScreening {
  private readonly stale: StaleReadings;
  private readonly rules: FlagRules;
  private readonly reportingDelay: number;
  private readonly isFollowUp: boolean;
  private readonly reports: Reports;
  private readonly pool: FlagPool;
  private readonly round: Round | undefined;
  /** For each site under consideration, its readings so far: combined by the redundancy filter, and counted. */
  private readonly combined: Float64Array;
  private readonly readings: Int32Array;

  constructor(state: ProgramState, method: Method, index: number, target: FlagTarget) {
    this.stale = new StaleReadings(state, index);
    this.rules = method.flagRules;
    this.reportingDelay = method.reportingDelay;
    this.isFollowUp = method.isFollowUp;
    this.reports = new Reports();
    this.pool = new FlagPool(state, method, index, target);
    this.round =
      this.rules.leastPerRound > 0 ? new Round(state, method, target.method, this.pool) : undefined;
    this.combined = floats(state.model.sites.count);
    this.readings = ints(state.model.sites.count);
  }

  get isIdle(): boolean {
    return this.reports.isEmpty && this.pool.size === 0;
  }

  /** `deadline` is that of the flag that sent the crew, if any did. */
  report(site: number, day: number, reading: number, deadline: number): void {
    if (this.isFollowUp) this.pool.deadlinesFromAbove.set(site, deadline);
    this.reports.add(site, day, reading);
    if (reading > 0) this.stale.lastDetected[site] = reading;
  }

  actOnReports(day: number, hasSitesToVisit: boolean): void {
    const { reports, pool, rules } = this;
    const takenOn = day - this.reportingDelay;
    for (let place = reports.take(takenOn); place >= 0; place = reports.take(takenOn)) {
      const site = reports.site[place];
      if (this.stale.before[site] > takenOn) continue;
      this.round?.beginDay(day, takenOn);
      this.round?.read(site, aboveBaseline(reports.rate[place], rules.siteBaseline[site]));
      this.consider(site, day, reports.rate[place]);
      if (rules.falseAlarmChance === 0 || !pool.hasFalseAlarm(site, takenOn)) continue;
      this.readings[site] = 0;
      pool.raiseFalseAlarm(site, day, rules.threshold);
    }
    pool.endDay(day);
    // The pool's own flags come first.
    if (!hasSitesToVisit && this.isIdle) this.round?.makeUp(day);
  }

  private consider(site: number, day: number, reading: number): void {
    const { pool, rules } = this;
    const isDetection = aboveBaseline(reading, rules.siteBaseline[site]) > 0;
    const isFlagged = pool.hasFlagged(site);
    if (!isFlagged && !pool.has(site)) {
      if (!isDetection) return;
      this.readings[site] = 0;
    }
    const rate = aboveBaseline(this.combine(site, reading), rules.siteBaseline[site]);
    const overThreshold = atLeast(rate, rules.threshold);
    if (pool.isInstant(rate) || (isFlagged && overThreshold)) {
      pool.flag(site, day, rate);
    } else if (isFlagged) {
      pool.withdrawFlag(site);
      if (rules.proportionFirst && isDetection && !pool.hasFlagged(site)) pool.put(site, rate, false);
    } else if (overThreshold || rules.proportionFirst) {
      pool.put(site, rate, overThreshold);
    } else {
      pool.drop(site);
    }
  }

  private combine(site: number, reading: number): number {
    const count = ++this.readings[site];
    const before = this.combined[site];
    const filter = this.rules.redundancyFilter;
    if (count === 1 || filter === 'recent') return (this.combined[site] = reading);
    return (this.combined[site] =
      filter === 'max' ? Math.max(before, reading) : before + (reading - before) / count);
  }
}
