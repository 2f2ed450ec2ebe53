import { gasValue, tonnesCo2e } from '../../engine/books/money.ts';
import type { ProgramInfo, ProgramSummary } from '../../engine/summary.ts';
import { estimateMean, scaled, TAIL, type Estimate } from '../intervals/interval.ts';
import { estimateRatio } from '../intervals/ratio.ts';

export const OUTCOME_KEYS = ['emittedKg', 'mitigatedKg', 'cost', 'extraCost', 'netPresentValue'] as const;

/** One program's totals, with a value for each simulation. */
export type Outcomes = Record<(typeof OUTCOME_KEYS)[number], Float64Array>;

/** Builds each of the columns in the same way. */
export const outcomesBy = (column: (key: keyof Outcomes) => Float64Array): Outcomes =>
  Object.fromEntries(OUTCOME_KEYS.map((key) => [key, column(key)])) as Outcomes;

export const outcomesOf = (summaries: readonly ProgramSummary[]): Outcomes =>
  outcomesBy((key) => new Float64Array(summaries.map((summary) => summary[key])));

/** Means over simulations. Tonnes are of methane, except in the cost per tonne. */
export interface Measures {
  emittedTonnesPerYear: Estimate;
  mitigationTonnesPerYear: Estimate;
  /** Mean mitigation over the baseline's mean emissions. */
  mitigationPercent: Estimate;
  /** Methods plus program repairs. */
  costPerYear: Estimate;
  /** Mean cost above the baseline's, over mean mitigation. */
  costPerTonneCo2e: Estimate;
  /** Cost above the baseline's, less the value of the gas saved. Negative when the program pays for itself. */
  netCostPerYear: Estimate;
  /** Over the whole period. */
  netPresentValue: Estimate;
}

export const tonnesPerYear = (kg: Float64Array, periodYears: number): Float64Array =>
  kg.map((value) => value / 1000 / periodYears);

export function measure(
  outcomes: Outcomes,
  program: ProgramInfo,
  periodYears: number,
  tail = TAIL,
): Measures {
  const { emittedKg, mitigatedKg, cost, extraCost, netPresentValue } = outcomes;
  const baselineKg = emittedKg.map((kg, i) => kg + mitigatedKg[i]);
  const netCost = extraCost.map((dollars, i) => dollars - gasValue(mitigatedKg[i], program));
  return {
    emittedTonnesPerYear: estimateMean(tonnesPerYear(emittedKg, periodYears), tail),
    mitigationTonnesPerYear: estimateMean(tonnesPerYear(mitigatedKg, periodYears), tail),
    mitigationPercent: scaled(estimateRatio(mitigatedKg, baselineKg, tail), 100),
    costPerYear: scaled(estimateMean(cost, tail), 1 / periodYears),
    costPerTonneCo2e: scaled(estimateRatio(extraCost, mitigatedKg, tail), 1 / tonnesCo2e(1, program)),
    netCostPerYear: scaled(estimateMean(netCost, tail), 1 / periodYears),
    netPresentValue: estimateMean(netPresentValue, tail),
  };
}
