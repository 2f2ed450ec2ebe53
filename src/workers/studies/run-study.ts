import { checkStudy } from '../../analysis/studies/check-study.ts';
import type { StudyResult } from '../../analysis/studies/results.ts';
import { describeVariable } from '../../analysis/studies/variable.ts';
import { grouped, messageOf } from '../../common/wording.ts';
import { hasErrors } from '../../scenario/problem.ts';
import type { Study } from '../../scenario/study.ts';
import type { Pool } from '../pool/pool.ts';
import { PointRunner } from './point-runner.ts';
import { searchCheapest } from './search.ts';
import { sampleSizeNotes, type StudyInputs, type StudyOptions, type StudyOutcome } from './study-run.ts';

/** Runs a study on the pool with the seed of `inputs.model`. Its results do not depend on the workers. */
export async function runStudy(
  pool: Pool,
  inputs: StudyInputs,
  study: Study,
  options: StudyOptions<StudyResult> = {},
): Promise<StudyOutcome<StudyResult>> {
  const { scenario, model } = inputs;
  const { modelVersion, seed, baseline, reference, programs, marginPercent } = model.info;
  const { signal } = options;
  const isSearch = study.kind === 'search';
  const blank: StudyResult = {
    modelVersion,
    study: { ...study, seed },
    variables: study.axes.map(({ variable }) => describeVariable(scenario, variable)),
    baseline,
    referenceName: reference === undefined ? undefined : programs[reference].name,
    marginPercent,
    notes: [...checkStudy(scenario, study), ...sampleSizeNotes(study.simulations, model)],
    points: [],
    confirmations: [],
    complete: false,
  };
  if (hasErrors(blank.notes)) return { result: blank, status: 'refused' };
  const runner = new PointRunner(pool, inputs, blank, options);
  try {
    const points = [...runner.entries.keys()];
    const stage = `Running ${grouped(points.length)} ${isSearch ? 'candidates' : 'points'}`;
    await runner.run(points, study.simulations, stage);
    if (isSearch) await searchCheapest({ pool, inputs, runner, signal });
    return { result: { ...runner.result, complete: true }, status: 'done' };
  } catch (error) {
    if (signal?.aborted) return { result: runner.result, status: 'cancelled' };
    return {
      result: runner.result,
      status: 'failed',
      error: messageOf(error),
    };
  }
}
