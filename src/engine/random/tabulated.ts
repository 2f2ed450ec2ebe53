/** Draws read from tables, for the millions that a monitor makes. Each is within 4e-5 of its exact quantile. */
import { mix } from './keyed.ts';
import { normalQuantile } from './normal.ts';

const STEP_BITS = 20;
const STEPS = 4096;
/** So many steps at each end curve too much for a straight line, and are worked out in full. */
const TAIL_STEPS = 64;

function tabulated(quantile: (p: number) => number): (key: number, salt: number) => number {
  const values = new Float64Array(STEPS + 1);
  for (let step = TAIL_STEPS; step <= STEPS - TAIL_STEPS; step++) values[step] = quantile(step / STEPS);
  return (key, salt) => {
    const bits = mix(key ^ salt) ^ (1 << 31);
    const step = bits >>> STEP_BITS;
    if (step < TAIL_STEPS || step >= STEPS - TAIL_STEPS) return quantile(((bits >>> 0) + 0.5) * 2 ** -32);
    return values[step] + ((values[step + 1] - values[step]) * (bits & 0xfffff)) / 0x100000;
  };
}

/** `normalQuantile(uniform(key, salt))`. */
export const normal = tabulated(normalQuantile);

/** `-Math.log(uniform(key, salt))`. */
export const exponential = tabulated((p) => -Math.log(p));
