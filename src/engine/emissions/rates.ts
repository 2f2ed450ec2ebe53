import { pick, subKey, uniform } from '../random/keyed.ts';
import { FAMILIES, type Family, type FamilyName } from '../random/families.ts';

/** One column of the emissions table, in g/s. */
export interface RateDistribution {
  name: string;
  /** Absent for a sample. */
  family?: FamilyName;
  /** A sample's rates, or a family's shapes. */
  values: Float64Array;
  scale: number;
  /** A larger draw is clipped to this. */
  maximum: number;
}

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
