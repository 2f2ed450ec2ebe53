import { WORKING, type Method } from '../model.ts';
import { atLeast } from '../rounding.ts';
import type { ProgramState } from '../simulation/program-state.ts';
import { FlagPool, type FlagTarget } from './flag-pool.ts';
import { Reports } from './reports.ts';
import { RollingMeans } from './rolling-means.ts';
import { aboveBaseline } from './site-baseline.ts';

/**
 * Turns a stationary method's readings into flags, through rolling means. A mean can rise only on a reading
 * above 0 or when its window fills, so only those sites, and the ones already pooled or flagged, are reviewed.
 */
export class MonitorScreening {
  private readonly state: ProgramState;
  private readonly method: Method;
  private readonly pool: FlagPool;
  /** Only readings above 0 are sent. The method's calendar says which sites read 0. */
  readonly reports: Reports;
  /** For each site, the readings that have arrived since its last follow-up. */
  private readonly readings: Int32Array;
  private readonly small: RollingMeans;
  private readonly large: RollingMeans | undefined;
  private readonly needsReview: Uint8Array;

  constructor(state: ProgramState, method: Method, index: number, target: FlagTarget) {
    const { count } = state.model.sites;
    const { smallWindow, largeWindow } = method.flagRules;
    this.state = state;
    this.method = method;
    this.pool = new FlagPool(state, method, index, target);
    this.reports = new Reports(method.reportingDelay);
    this.readings = new Int32Array(count);
    this.small = new RollingMeans(count, smallWindow.readings);
    this.large = largeWindow && new RollingMeans(count, largeWindow.readings);
    this.needsReview = new Uint8Array(count);
  }

  actOnReports(day: number): void {
    const takenOn = day - this.method.reportingDelay;
    if (takenOn < 0) return;
    const { readings, small, large, needsReview } = this;
    const { lastComponentSurvey } = this.state;
    const { calendars } = this.method;
    const arriving = this.reports.takenOn(takenOn);
    const today = takenOn * calendars.count;
    for (let site = 0, next = 0; site < readings.length; site++) {
      const isDetection = next < arriving.count && arriving.site[next] === site;
      if (
        calendars.state[today + calendars.ofSite[site]] === WORKING &&
        lastComponentSurvey[site] <= takenOn
      ) {
        const count = ++readings[site];
        if (isDetection) {
          small.add(site, count, arriving.rate[next]);
          large?.add(site, count, arriving.rate[next]);
        }
        if (isDetection || count === small.length || count === large?.length) needsReview[site] = 1;
      }
      if (isDetection) next++;
      if (needsReview[site]) needsReview[site] = this.review(site, day) ? 1 : 0;
    }
    arriving.count = 0;
    this.pool.endDay(day);
  }

  /** A completed follow-up clears the site's readings. */
  clear(site: number): void {
    this.readings[site] = 0;
    this.small.clear(site);
    this.large?.clear(site);
    this.pool.drop(site);
  }

  /** Gives whether the site must be reviewed again tomorrow. */
  private review(site: number, day: number): boolean {
    const { pool } = this;
    const { smallWindow, largeWindow, siteBaseline, proportionFirst } = this.method.flagRules;
    const rate = aboveBaseline(this.small.mean(site, this.readings[site]), siteBaseline[site]);
    const longRate = this.large
      ? aboveBaseline(this.large.mean(site, this.readings[site]), siteBaseline[site])
      : 0;
    const overThreshold =
      (rate > 0 && atLeast(rate, smallWindow.threshold)) ||
      (longRate > 0 && largeWindow !== undefined && atLeast(longRate, largeWindow.threshold));
    if (pool.hasFlagged(site) || (rate > 0 && pool.isInstant(rate))) {
      pool.flag(site, day, rate);
    } else if (overThreshold || (proportionFirst && rate + longRate > 0)) {
      pool.put(site, rate, overThreshold);
    } else {
      pool.drop(site);
      return false;
    }
    return true;
  }
}
