import { randomBeta, randomGamma } from 'd3-random';
import { normalQuantile } from './normal.ts';

/** A SciPy distribution with loc 0 and scale 1. */
export type Family = {
  /** The shape parameters, in SciPy's order. */
  shapes: string[];
  /** Shapes must be above 0 unless this says otherwise. */
  allows?: { test(shape: number): boolean; inWords: string };
} & (
  | { quantile(p: number, shapes: Float64Array): number }
  // These two have no closed-form quantile.
  | { draw(source: () => number, shapes: Float64Array): number }
);

const exponential = (p: number) => -Math.log1p(-p);

export const FAMILIES = {
  lognorm: {
    shapes: ['σ'],
    allows: { test: (sigma) => sigma >= 0, inWords: '0 or more' },
    quantile: (p, shapes) => Math.exp(shapes[0] * normalQuantile(p)),
  },
  expon: { shapes: [], quantile: exponential },
  gamma: { shapes: ['a'], draw: (source, [a]) => randomGamma.source(source)(a)() },
  weibull_min: { shapes: ['c'], quantile: (p, shapes) => exponential(p) ** (1 / shapes[0]) },
  invweibull: { shapes: ['c'], quantile: (p, shapes) => (-Math.log(p)) ** (-1 / shapes[0]) },
  pareto: { shapes: ['b'], quantile: (p, shapes) => Math.exp(exponential(p) / shapes[0]) },
  lomax: { shapes: ['c'], quantile: (p, shapes) => Math.expm1(exponential(p) / shapes[0]) },
  genpareto: {
    shapes: ['c'],
    allows: { test: () => true, inWords: 'any number' },
    quantile: (p, [c]) => (c === 0 ? exponential(p) : Math.expm1(c * exponential(p)) / c),
  },
  fisk: { shapes: ['c'], quantile: (p, shapes) => (p / (1 - p)) ** (1 / shapes[0]) },
  burr12: { shapes: ['c', 'd'], quantile: (p, [c, d]) => Math.expm1(exponential(p) / d) ** (1 / c) },
  beta: { shapes: ['a', 'b'], draw: (source, [a, b]) => randomBeta.source(source)(a, b)() },
  uniform: { shapes: [], quantile: (p) => p },
  triang: {
    shapes: ['c'],
    allows: { test: (c) => c >= 0 && c <= 1, inWords: 'from 0 to 1' },
    quantile: (p, [c]) => (p < c ? Math.sqrt(c * p) : 1 - Math.sqrt((1 - c) * (1 - p))),
  },
  halfnorm: { shapes: [], quantile: (p) => -normalQuantile((1 - p) / 2) },
  rayleigh: { shapes: [], quantile: (p) => Math.sqrt(2 * exponential(p)) },
} satisfies Record<string, Family>;

export type FamilyName = keyof typeof FAMILIES;

export const FAMILY_NAMES = Object.keys(FAMILIES) as FamilyName[];

export function familyNamed(written: string): FamilyName | undefined {
  const name = written.trim().toLowerCase();
  return FAMILY_NAMES.find((known) => known === (name === 'lognormal' ? 'lognorm' : name));
}
