import type { StaleReadings } from '../flags/stale-readings.ts';
import type { Method } from '../model.ts';
import { floats, ints } from '../scratch.ts';
import { RollingMeans } from './rolling-means.ts';
import type { Span } from './span.ts';
import type { WorkDays } from './work-days.ts';

/** What the operator knows of each site: the readings that have arrived since its last follow-up. */
export class SiteWindows {
  private readonly stale: StaleReadings;
  private readonly workDays: WorkDays;
  private readonly delay: number;
  /** For each site: how many have arrived, and the first day whose reading has not. */
  readonly arrived: Int32Array;
  private readonly arrivedTo: Int32Array;
  readonly small: RollingMeans;
  readonly large: RollingMeans | undefined;
  private readonly longest: number;
  /** The readings above 0 that are on their way, in `delay` places for each site. */
  private readonly sentCount: Int32Array;
  private readonly sentOn: Int32Array;
  private readonly sentRate: Float64Array;

  constructor({ flagRules, reportingDelay }: Method, stale: StaleReadings, workDays: WorkDays) {
    const count = stale.before.length;
    this.stale = stale;
    this.workDays = workDays;
    this.delay = reportingDelay;
    this.arrived = ints(count);
    this.arrivedTo = ints(count);
    this.small = new RollingMeans(count, flagRules.smallWindow.readings);
    this.large = flagRules.largeWindow && new RollingMeans(count, flagRules.largeWindow.readings);
    this.longest = Math.max(this.small.length, this.large?.length ?? 0);
    this.sentCount = ints(count);
    this.sentOn = ints(count * reportingDelay);
    this.sentRate = floats(count * reportingDelay);
  }

  /** Sends a span's readings, and takes in all that have arrived by its last day. The site must be set in `workDays`. */
  receive(site: number, taken: Span): void {
    const { sentOn, sentRate, arrivedTo } = this;
    const to = taken.to - this.delay;
    const first = site * this.delay;
    const end = first + this.sentCount[site];
    if (taken.count > 0) this.stale.lastDetected[site] = taken.rate[taken.count - 1];
    // Readings that went stale on their way are dropped.
    arrivedTo[site] = Math.max(arrivedTo[site], this.stale.before[site]);
    this.sentCount[site] = 0;
    for (let i = first; i < end; i++) this.pass(site, sentOn[i], sentRate[i], to);
    // Those that will have left the windows by now need only be counted.
    const tooOld = this.workDays.isDaily ? to - this.longest : 0;
    let i = taken.count;
    while (i > 0 && taken.day[i - 1] >= tooOld) i--;
    for (; i < taken.count; i++) this.pass(site, taken.day[i], taken.rate[i], to);
    this.countUpTo(site, to);
  }

  /** The sum of the site's readings that are on their way. */
  onTheirWay(site: number): number {
    let sum = 0;
    for (let i = 0; i < this.sentCount[site]; i++) sum += this.sentRate[site * this.delay + i];
    return sum;
  }

  clear(site: number): void {
    this.arrived[site] = 0;
    this.small.clear(site);
    this.large?.clear(site);
  }

  private pass(site: number, day: number, rate: number, arrivesBefore: number): void {
    if (day < this.arrivedTo[site]) return;
    if (day < arrivesBefore) {
      const count = this.countUpTo(site, day + 1);
      this.small.add(site, count, rate);
      this.large?.add(site, count, rate);
    } else {
      const place = site * this.delay + this.sentCount[site]++;
      this.sentOn[place] = day;
      this.sentRate[place] = rate;
    }
  }

  private countUpTo(site: number, to: number): number {
    const from = this.arrivedTo[site];
    this.arrivedTo[site] = Math.max(from, to);
    return (this.arrived[site] += this.workDays.count(from, to));
  }
}
