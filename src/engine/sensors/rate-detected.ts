import type { Curve } from '../model.ts';
import { detectionChance } from './curves.ts';

/** In g/s: from far below any sensor to far above any emission. */
const SEARCHED = { low: 1e-9, high: 1e7, steps: 640 };

/**
 * The smallest rate in g/s that is detected with at least this chance: 0 if every rate is, and undefined if
 * none is.
 */
export function rateDetectedWith(curve: Curve, chance: number, wind?: number): number | undefined {
  const reaches = (rate: number) => detectionChance(curve, rate, wind) >= chance - 1e-12;
  const { low, high, steps } = SEARCHED;
  if (reaches(low)) return 0;
  // A table may rise and fall again, so its own rates are tried too, and the first crossing is the one narrowed.
  const tried = Array.from({ length: steps + 1 }, (_, i) => low * (high / low) ** (i / steps))
    .concat(curve.table?.curves.flatMap(({ rates }) => rates) ?? [])
    .sort((a, b) => a - b);
  const first = tried.findIndex(reaches);
  if (first < 0) return undefined;
  let [under, over] = [tried[first - 1] ?? 0, tried[first]];
  for (let i = 0; i < 50; i++) {
    const middle = (under + over) / 2;
    if (reaches(middle)) over = middle;
    else under = middle;
  }
  return over;
}
