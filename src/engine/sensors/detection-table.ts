import { bisectRight } from 'd3-array';
import { atLeast } from '../../common/rounding.ts';
import type { DetectionTable } from '../model.ts';

/** Linear between the points, and level beyond them. */
function interpolate(xs: number[], x: number, valueAt: (index: number) => number): number {
  const above = bisectRight(xs, x);
  if (above === 0) return valueAt(0);
  if (above === xs.length) return valueAt(above - 1);
  const share = (x - xs[above - 1]) / (xs[above] - xs[above - 1]);
  return share === 0 ? valueAt(above - 1) : valueAt(above - 1) * (1 - share) + valueAt(above) * share;
}

/** Under the lowest rate listed the chance is 0: no credit is taken for leaks smaller than any that were tested. */
export function tableChance(
  { winds, curves, holdsDays }: DetectionTable,
  rate: number,
  wind: number,
): number {
  const value = interpolate(winds, wind, (windIndex) => {
    const { rates, values } = curves[windIndex];
    if (!atLeast(rate, rates[0])) return holdsDays ? Infinity : 0;
    return interpolate(rates, rate, (index) => values[index]);
  });
  return holdsDays ? -Math.expm1(-1 / value) : value;
}
