import { floats, ints } from '../scratch.ts';

/**
 * Each site's mean over its last `length` readings. Most readings are 0, so only the others are kept, each
 * with its number among the site's readings.
 */
export class RollingMeans {
  readonly length: number;
  /** A ring of `length` places for each site. It may still hold readings that have left the window. */
  private readonly numbers: Int32Array;
  private readonly rates: Float64Array;
  private readonly oldest: Int32Array;
  private readonly kept: Int32Array;
  private readonly sums: Float64Array;

  constructor(siteCount: number, length: number) {
    this.length = length;
    this.numbers = ints(siteCount * length);
    this.rates = floats(siteCount * length);
    this.oldest = ints(siteCount);
    this.kept = ints(siteCount);
    this.sums = floats(siteCount);
  }

  /** The site's reading number `readings`, counted from 1, was above 0. */
  add(site: number, readings: number, rate: number): void {
    if (this.kept[site] === this.length) this.dropOldest(site);
    const ahead = this.oldest[site] + this.kept[site]++;
    const place = site * this.length + (ahead < this.length ? ahead : ahead - this.length);
    this.numbers[place] = readings;
    this.rates[place] = rate;
    this.sums[site] += rate;
  }

  /** The mean once the site has had `readings` readings, or 0 while the window is not full. */
  mean(site: number, readings: number): number {
    return readings < this.length ? 0 : this.sum(site, readings) / this.length;
  }

  clear(site: number): void {
    this.kept[site] = 0;
    this.sums[site] = 0;
  }

  /** The sum of the window, full or not. */
  sum(site: number, readings: number): number {
    const { length, oldest, kept, numbers } = this;
    while (kept[site] > 0 && numbers[site * length + oldest[site]] <= readings - length)
      this.dropOldest(site);
    return this.sums[site];
  }

  private dropOldest(site: number): void {
    const { length, oldest, sums } = this;
    // An empty window sums to exactly 0, whatever rounding the subtractions left.
    sums[site] = --this.kept[site] === 0 ? 0 : sums[site] - this.rates[site * length + oldest[site]];
    if (++oldest[site] === length) oldest[site] = 0;
  }
}
