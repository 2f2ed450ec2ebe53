import { meanOf, reach, TAIL, type Estimate, type Moments } from './interval.ts';
import { studentCritical } from './student.ts';

/** The moments of `top - (ratio + shift) × bottom` for any shift, from one pass over the pairs. */
function shiftedMoments(top: ArrayLike<number>, bottom: ArrayLike<number>, ratio: number) {
  const count = top.length;
  const bottomMean = meanOf(bottom);
  let [ee, eb, bb, eee, eeb, ebb, bbb] = [0, 0, 0, 0, 0, 0, 0];
  for (let i = 0; i < count; i++) {
    const e = top[i] - ratio * bottom[i];
    const b = bottom[i] - bottomMean;
    ee += e * e;
    eb += e * b;
    bb += b * b;
    eee += e * e * e;
    eeb += e * e * b;
    ebb += e * b * b;
    bbb += b * b * b;
  }
  return (shift: number): Moments => ({
    count,
    second: (ee - shift * (2 * eb - shift * bb)) / count,
    third: (eee - shift * (3 * eeb - shift * (3 * ebb - shift * bbb))) / count,
  });
}

/** Where `holds` turns false, going out from `inside` in steps that double. Undefined if it never does. */
function edge(holds: (value: number) => boolean, inside: number, firstStep: number): number | undefined {
  let outside: number | undefined;
  // Zero is tried first, so that the ratio's interval holds it exactly when the numerator's does.
  if (inside * firstStep < 0) {
    if (holds(0)) inside = 0;
    else outside = 0;
  }
  for (let step = firstStep, tries = 0; outside === undefined; step *= 2) {
    if (++tries > 40) return undefined;
    if (holds(inside + step)) inside += step;
    else outside = inside + step;
  }
  for (let step = 0; step < 50; step++) {
    const middle: number = (inside + outside) / 2;
    if (holds(middle)) inside = middle;
    else outside = middle;
  }
  return inside;
}

/**
 * The ratio of two means over the same simulations. By Fieller's argument, its interval is the ratios r for
 * which the interval of `top - r × bottom` holds zero, so it carries the uncertainty of both.
 */
export function estimateRatio(top: ArrayLike<number>, bottom: ArrayLike<number>, tail = TAIL): Estimate {
  const bottomMean = meanOf(bottom);
  if (!(bottomMean > 0)) return { mean: NaN };
  const mean = meanOf(top) / bottomMean;
  if (top.length < 2) return { mean };
  const momentsAt = shiftedMoments(top, bottom, mean);
  const standardError = Math.sqrt(momentsAt(0).second / top.length) / bottomMean;
  if (standardError <= 1e-14 * Math.abs(mean)) return { mean, interval: { low: mean, high: mean } };
  const critical = studentCritical(tail, top.length - 1);
  const [low, high] = ([-1, 1] as const).map((side) =>
    edge(
      (ratio) => Math.abs(ratio - mean) * bottomMean <= reach(momentsAt(ratio - mean), critical, side),
      mean,
      side * standardError,
    ),
  );
  return low === undefined || high === undefined ? { mean } : { mean, interval: { low, high } };
}
