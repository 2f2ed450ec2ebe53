import { sum } from '../results/percentiles.ts';
import { studentCritical } from './student.ts';

export interface Interval {
  low: number;
  high: number;
}

export interface Estimate {
  /** NaN where it does not exist, such as the cost per tonne of a program that mitigates nothing. */
  mean: number;
  /** Absent with one simulation, and for a ratio whose denominator may be zero. */
  interval?: Interval;
}

/** The chance that a 95% interval misses on one side. */
export const TAIL = 0.025;

/** A sample's size, and the means of its squared and cubed deviations. */
export interface Moments {
  count: number;
  second: number;
  third: number;
}

export const meanOf = (values: ArrayLike<number>): number => sum(values) / values.length;

export function momentsOf(values: ArrayLike<number>, mean: number): Moments {
  const count = values.length;
  let [second, third] = [0, 0];
  for (let i = 0; i < count; i++) {
    const deviation = values[i] - mean;
    second += deviation * deviation;
    third += deviation * deviation * deviation;
  }
  return { count, second: second / count, third: third / count };
}

/** The inverse of Hall's cubic transformation, which takes the skewness out of a studentised mean. */
export function hallInverse(x: number, skewness: number, count: number): number {
  const shifted = x - skewness / (6 * count);
  const root = Math.cbrt(1 + skewness * shifted);
  return (3 * shifted) / (root * root + root + 1);
}

/**
 * How far the interval reaches from the mean, upward (`side` 1) or downward (-1): the further of Student's
 * end and Hall's. A sample of heavy-tailed leaks can show a long tail but cannot rule one out, so skewness
 * may widen a side and never narrows the other.
 */
export function reach({ count, second, third }: Moments, critical: number, side: 1 | -1): number {
  if (!(second > 0)) return 0;
  const deviation = Math.sqrt((second * count) / (count - 1));
  const student = critical / Math.sqrt(count);
  const skewness = (side * third) / second ** 1.5;
  return deviation * Math.max(student, -hallInverse(-student, skewness, count));
}

/** The mean over simulations. Each end of its interval misses with chance `tail`. */
export function estimateMean(values: ArrayLike<number>, tail = TAIL): Estimate {
  const mean = meanOf(values);
  if (values.length < 2) return { mean };
  const moments = momentsOf(values, mean);
  const critical = studentCritical(tail, values.length - 1);
  return {
    mean,
    interval: { low: mean - reach(moments, critical, -1), high: mean + reach(moments, critical, 1) },
  };
}

/** The same estimate in other units. `factor` is positive. */
export const scaled = ({ mean, interval }: Estimate, factor: number): Estimate => ({
  mean: mean * factor,
  ...(interval && { interval: { low: interval.low * factor, high: interval.high * factor } }),
});
