import { estimateMean, scatterOf, TAIL, type Interval } from '../../src/analysis/intervals/interval.ts';
import { studentCritical } from '../../src/analysis/intervals/student.ts';
import { meanOf } from '../../src/common/percentiles.ts';
import { mix } from '../../src/engine/random/keyed.ts';

let draws = 0;
/** A repeatable index below `count`. */
export const randomIndex = (count: number): number =>
  Math.floor((mix((draws = (draws + 1) | 0)) >>> 0) * 2 ** -32 * count);

/** With 199 resamples, the 5th from each end cuts off exactly 2.5%. */
const RESAMPLES = 199;
const CUT = 4;

function bootstrap(values: Float64Array, mean: number, standardError: number) {
  const count = values.length;
  const [means, pivots] = [new Float64Array(RESAMPLES), new Float64Array(RESAMPLES)];
  for (let resample = 0; resample < RESAMPLES; resample++) {
    let total = 0;
    let squares = 0;
    for (let i = 0; i < count; i++) {
      const deviation = values[randomIndex(count)] - mean;
      total += deviation;
      squares += deviation * deviation;
    }
    means[resample] = mean + total / count;
    pivots[resample] = total / Math.sqrt((count * squares - total * total) / (count - 1));
  }
  means.sort();
  pivots.sort();
  const last = RESAMPLES - 1 - CUT;
  return {
    'Percentile bootstrap': { low: means[CUT], high: means[last] },
    'Bootstrap-t': { low: mean - pivots[last] * standardError, high: mean - pivots[CUT] * standardError },
  };
}

/** The inverse of Hall's cubic transformation, which takes the skewness out of a studentised mean. */
function hallInverse(x: number, skewness: number, count: number): number {
  const shifted = x - skewness / (6 * count);
  const root = Math.cbrt(1 + skewness * shifted);
  return (3 * shifted) / (root * root + root + 1);
}

/** A 95% interval of the mean by each candidate method. */
export function candidateIntervals(values: Float64Array): Record<string, Interval> {
  const mean = meanOf(values);
  const { count, standardError, skewness } = scatterOf(values, mean);
  const critical = studentCritical(TAIL, count - 1);
  const root = Math.sqrt(count);
  const hall = (side: number) =>
    mean - standardError * root * hallInverse((-side * critical) / root, skewness, count);
  return {
    "Student's t": { low: mean - standardError * critical, high: mean + standardError * critical },
    "Hall's transformation": { low: hall(-1), high: hall(1) },
    ...bootstrap(values, mean, standardError),
    'Widened t (in use)': estimateMean(values).interval ?? { low: NaN, high: NaN },
  };
}
