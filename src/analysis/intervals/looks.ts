import { LIMITS, ADVISED_SIMULATIONS } from '../../common/limits.ts';
import { advisedSimulations } from './sample-size.ts';

/** The simulation counts at which a run looks at its verdicts: the advised number, each doubling of it, and the cap. */
export function looksUpTo(cap: number, periodYears: number): number[] {
  const looks: number[] = [];
  for (let count = advisedSimulations(periodYears); count < cap; count *= 2) looks.push(count);
  return [...looks, cap];
}

/**
 * The chance of error is shared among as many looks as any run can have, and not only those under its cap. So
 * a run that ends undecided can go on to a higher cap.
 */
export const PLANNED_LOOKS = Math.ceil(Math.log2(LIMITS.simulations / ADVISED_SIMULATIONS)) + 1;
