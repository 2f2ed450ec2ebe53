/**
 * Each site's mean over its last `length` readings. Most readings are 0, so only the others are kept, each
 * with its number among the site's readings.
 */
export class RollingMeans {
  readonly length: number;
  /** A ring of `length` places for each site. */
  private readonly numbers: Int32Array;
  private readonly rates: Float64Array;
  private readonly oldest: Int32Array;
  private readonly kept: Int32Array;
  private readonly sum: Float64Array;

  constructor(siteCount: number, length: number) {
    this.length = length;
    this.numbers = new Int32Array(siteCount * length);
    this.rates = new Float64Array(siteCount * length);
    this.oldest = new Int32Array(siteCount);
    this.kept = new Int32Array(siteCount);
    this.sum = new Float64Array(siteCount);
  }

  /** The site's reading number `readings`, counted from 1, was above 0. */
  add(site: number, readings: number, rate: number): void {
    this.expire(site, readings);
    const ahead = this.oldest[site] + this.kept[site]++;
    const place = site * this.length + (ahead < this.length ? ahead : ahead - this.length);
    this.numbers[place] = readings;
    this.rates[place] = rate;
    this.sum[site] += rate;
  }

  /** The mean once the site has had `readings` readings, or 0 while the window is not full. */
  mean(site: number, readings: number): number {
    if (readings < this.length) return 0;
    this.expire(site, readings);
    return this.sum[site] / this.length;
  }

  clear(site: number): void {
    this.kept[site] = 0;
    this.sum[site] = 0;
  }

  private expire(site: number, readings: number): void {
    const { length, oldest, kept } = this;
    while (kept[site] > 0 && this.numbers[site * length + oldest[site]] <= readings - length) {
      // An empty window sums to exactly 0, whatever rounding the subtractions left.
      this.sum[site] = --kept[site] === 0 ? 0 : this.sum[site] - this.rates[site * length + oldest[site]];
      if (++oldest[site] === length) oldest[site] = 0;
    }
  }
}
