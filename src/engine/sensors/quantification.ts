import { pick, uniform } from '../random/keyed.ts';
import { normalQuantile } from '../random/normal.ts';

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
  const p = uniform(key, salt);
  return type === 'normal'
    ? (low + high) / 2 + ((high - low) / 4) * normalQuantile(p)
    : low + (high - low) * p;
}

/** What a sensor reports for a true rate. */
export const measure = (quantification: Quantification, rate: number, key: number, salt: number): number =>
  Math.max(0, rate * (1 + percentError(quantification, key, salt) / 100));
