import { percentileInPlace } from '../../common/percentiles.ts';
import type { DailySeriesName, RunResults } from '../../engine/summary.ts';

/** A program's value on each day, as the mean over all simulations. */
export const dailyMean = (results: RunResults, program: number, series: DailySeriesName): Float64Array =>
  results.dailyTotals[program][series].map((total) => total / results.simulations.length);

/** The 5th and 95th percentiles of a program's emissions in kg on each day, over the sampled simulations. */
export function emissionBand(
  results: RunResults,
  program: number,
): { low: Float64Array; high: Float64Array } {
  const samples = results.emissionSamples[program];
  const low = new Float64Array(results.info.dayCount);
  const high = new Float64Array(results.info.dayCount);
  const values = new Float64Array(samples.length);
  for (let day = 0; day < low.length; day++) {
    for (let i = 0; i < samples.length; i++) values[i] = samples[i][day];
    low[day] = percentileInPlace(values, 0.05);
    high[day] = percentileInPlace(values, 0.95);
  }
  return { low, high };
}
