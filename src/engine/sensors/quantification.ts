import { pick, uniform } from '../random/keyed.ts';
import { normal } from '../random/tabulated.ts';

/** The error of a measured rate, in percent. */
export interface Quantification {
  type: 'normal' | 'uniform' | 'sample';
  /** The ends of the normal's 95% interval, taken as two standard deviations, or of the uniform. */
  low: number;
  high: number;
  samples: Float64Array;
}

function percentError({ type, low, high, samples }: Quantification, key: number, salt: number): number {
  if (type === 'sample') return pick(samples, key, salt);
  if (low === high) return low;
  return type === 'normal'
    ? (low + high) / 2 + ((high - low) / 4) * normal(key, salt)
    : low + (high - low) * uniform(key, salt);
}

/** What a sensor reports for a true rate. */
export const measure = (quantification: Quantification, rate: number, key: number, salt: number): number =>
  Math.max(0, rate * (1 + percentError(quantification, key, salt) / 100));

/** Beyond the farthest normal draw that `uniform` can lead to. */
const MOST_DEVIATIONS = 6.4;

/** No measured rate is more than this many times the true one. */
export function largestFactor({ type, low, high, samples }: Quantification): number {
  const errors = {
    normal: (low + high) / 2 + ((high - low) / 4) * MOST_DEVIATIONS,
    uniform: high,
    sample: samples.reduce((most, error) => Math.max(most, error), -100),
  };
  return Math.max(0, 1 + errors[type] / 100);
}
