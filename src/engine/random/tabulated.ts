/** Draws read from tables, for the millions that a monitor makes. Each is within 4e-5 of its exact quantile. */
import { mix, uniform } from './keyed.ts';
import { normalQuantile } from './normal.ts';

/** The top 12 bits of a draw choose a step, and the other 20 a place on it. */
const STEPS = 4096;

/** The 64 steps at each end curve too much for a straight line. They hold NaN, and are worked out in full. */
const tableOf = (quantile: (p: number) => number) =>
  new Float64Array(STEPS + 1).map((_, step) =>
    step < 64 || step > STEPS - 64 ? NaN : quantile(step / STEPS),
  );
const NORMALS = tableOf(normalQuantile);
const EXPONENTIALS = tableOf((p) => -Math.log(p));

/** It is kept short, since the compiler folds only so much code into a loop. */
function lookUp(table: Float64Array, bits: number): number {
  const step = (bits >> 20) + 2048;
  const low = table[step];
  return low + (table[step + 1] - low) * (bits & 0xfffff) * 2 ** -20;
}

/** `normalQuantile(uniform(key, salt))`. */
export function normal(key: number, salt: number): number {
  const value = lookUp(NORMALS, mix(key ^ salt));
  // Adding 0 tells the compiler that the rare call gives a number. Otherwise it boxes every draw.
  return Number.isNaN(value) ? normalQuantile(uniform(key, salt)) + 0 : value;
}

/** `-Math.log(uniform(key, salt))`. */
export function exponential(key: number, salt: number): number {
  const value = lookUp(EXPONENTIALS, mix(key ^ salt));
  return Number.isNaN(value) ? -Math.log(uniform(key, salt)) : value;
}
