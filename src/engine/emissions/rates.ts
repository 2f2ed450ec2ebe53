import type { RateDistribution } from '../model.ts';
import { FAMILIES, type Family } from '../random/families.ts';
import { pick, subKey, uniform } from '../random/keyed.ts';

export type RateDraw = (key: number, salt: number) => number;

export function rateDraw({ family: name, values, scale, maximum }: RateDistribution): RateDraw {
  if (name === undefined) return (key, salt) => Math.min(maximum, pick(values, key, salt));
  const family: Family = FAMILIES[name];
  if ('quantile' in family) {
    return (key, salt) => Math.min(maximum, scale * family.quantile(uniform(key, salt), values));
  }
  return (key, salt) => {
    let draws = 0;
    return Math.min(maximum, scale * family.draw(() => uniform(subKey(key, draws++), salt), values));
  };
}
