import { atLeast } from '../../common/rounding.ts';
import { KG_PER_HOUR_PER_GRAM_SECOND } from '../../common/units.ts';
import type { Curve } from '../model.ts';
import { subKey, uniform } from '../random/keyed.ts';
import { normalQuantile } from '../random/normal.ts';
import { tableChance } from './detection-table.ts';

/** Zimmerle's curve is in standard cubic feet of methane an hour. */
const SCFH_PER_GRAM_SECOND = 187;
const RAVIKUMAR_STEEPNESS = { mean: 4.9, spread: 0.3 };

export const logistic = (x: number) => 1 / (1 + Math.exp(-x));
const ravikumar = (rate: number, steepness: number, median: number) =>
  median > 0 ? logistic(steepness * Math.log10(rate / median)) : 1;

/** The chance of detecting `rate` g/s. For the camera whose constants vary, this is at their means. */
export function detectionChance(curve: Curve, rate: number, windMetresPerSecond = 0): number {
  if (rate <= 0 || !atLeast(rate, curve.floor)) return 0;
  switch (curve.type) {
    case 'threshold':
      return atLeast(rate, curve.a) ? 1 : 0;
    case 'zimmerle':
      return Math.min(1, curve.a * Math.exp(curve.b * Math.log(SCFH_PER_GRAM_SECOND * rate)));
    case 'ravikumar':
      return ravikumar(rate, RAVIKUMAR_STEEPNESS.mean, curve.a);
    case 'metec':
      return logistic(curve.b * KG_PER_HOUR_PER_GRAM_SECOND * rate - curve.a);
    case 'logLogistic':
      return logistic(curve.b * Math.log(rate / curve.a));
    case 'table':
      return curve.table ? tableChance(curve.table, rate, windMetresPerSecond) : 0;
  }
}

/** The Ravikumar camera's chance on one occasion, with its two constants drawn afresh. */
export function drawnCameraChance(curve: Curve, rate: number, key: number, salt: number): number {
  if (!atLeast(rate, curve.floor)) return 0;
  const steepness =
    RAVIKUMAR_STEEPNESS.mean + RAVIKUMAR_STEEPNESS.spread * normalQuantile(uniform(key, salt));
  return ravikumar(rate, steepness, curve.a + curve.b * normalQuantile(uniform(subKey(key, 0), salt)));
}
