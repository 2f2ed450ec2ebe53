import { reviewed } from '../../analysis/cautions/review.ts';
import { comparePrograms, isSettled } from '../../analysis/comparison/compare-programs.ts';
import { looksUpTo, PLANNED_LOOKS } from '../../analysis/intervals/looks.ts';
import { emptyResults } from '../../analysis/runs/run-results.ts';
import type { Model } from '../../engine/model.ts';
import type { Pool } from '../pool/pool.ts';
import { runSimulations, type RunOptions, type RunOutcome } from './run-simulations.ts';

export interface SettleOptions extends Omit<RunOptions, 'count'> {
  /** The most simulations that the results may hold in the end. */
  cap: number;
}

/**
 * Adds simulations until no verdict is undecided, or the cap is reached. It looks only at planned counts, and
 * marks the results so that every interval made from them allows for those looks. Progress is toward the next look.
 */
export async function runUntilSettled(pool: Pool, model: Model, options: SettleOptions): Promise<RunOutcome> {
  const { cap, previous = emptyResults(reviewed(model)), ...rest } = options;
  const had = previous.simulations.length;
  let outcome: RunOutcome = { results: previous, status: 'done' };
  for (const count of looksUpTo(cap, model.info.periodYears).filter((look) => look > had)) {
    const marked = { ...outcome.results, info: { ...previous.info, plannedLooks: PLANNED_LOOKS } };
    outcome = await runSimulations(pool, model, { ...rest, count, previous: marked });
    if (outcome.status !== 'done' || isSettled(comparePrograms(outcome.results))) break;
  }
  // Stopped before anything was added, the results have had no further look.
  return outcome.results.simulations.length > had ? outcome : { ...outcome, results: previous };
}
