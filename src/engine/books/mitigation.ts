import type { Tallied } from './tally.ts';

/**
 * What each emission that takes place under a program mitigates, in kg. Where a repair frees a source, the source's
 * later emissions differ from the baseline's. That difference counts toward the repair, so the total is the program's.
 */
export function mitigationByEmission({ state, tally }: Tallied, baseline: Tallied): Float64Array {
  const { emissions, active } = state;
  const kg = new Float64Array(emissions.count);
  const lastRepaired = new Int32Array(emissions.seatCount + 1).fill(-1);
  for (let e = 0; e < emissions.count; e++) {
    const seat = emissions.seat[e] ?? 0;
    const isInBoth = active.occurs(e) && baseline.state.active.occurs(e);
    kg[isInBoth ? e : lastRepaired[seat]] += baseline.tally.amountKg[e] - tally.amountKg[e];
    // Where only the baseline repairs, the source's first emission takes the difference.
    if (active.isTagged[e] || lastRepaired[seat] < 0) lastRepaired[seat] = e;
  }
  return kg;
}
