import { afterAll } from 'vitest';
import { reviewed } from '../../../analysis/cautions/review.ts';
import { comparePrograms } from '../../../analysis/comparison/compare-programs.ts';
import { compileModel } from '../../../engine/compile/compile-model.ts';
import { simulateBatch } from '../../../engine/simulation/simulate-batch.ts';
import { localPool } from '../../testing/pools.ts';
import { runAnyStudy } from '../run-any-study.ts';

const SEED = 7;
const pool = localPool();
afterAll(() => pool.close());

export function study(scenario, definition, options = {}) {
  const prepare = async (each, seed) => compileModel(each, { seed });
  return runAnyStudy(
    pool,
    { scenario, prepare, ...compileModel(scenario, { seed: SEED }) },
    definition,
    options,
  );
}

export function ordinaryRun(scenario, count, first = 0) {
  const { model } = compileModel(scenario, { seed: SEED });
  return { info: reviewed(model), simulations: simulateBatch(model, first, count).simulations };
}

/** The programs of an ordinary run, in the shape that a study gives them. */
export function ordinary(scenario, count) {
  const { programs, cautions } = comparePrograms(ordinaryRun(scenario, count));
  return programs.map(({ role, ...program }, index) => ({
    ...program,
    cautions: [...cautions, ...program.cautions],
    index,
  }));
}
