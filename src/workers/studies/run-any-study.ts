import type { AnyResult } from '../../reports/studies/files/study-files.ts';
import type { SetsStudy, Study } from '../../scenario/study.ts';
import type { Pool } from '../pool/pool.ts';
import { runSets, type SetsInputs } from './run-sets.ts';
import { runStudy } from './run-study.ts';
import type { StudyOptions, StudyOutcome } from './study-run.ts';

/** Runs a study or a sensitivity file of LDAR-Sim. */
export const runAnyStudy = (
  pool: Pool,
  inputs: SetsInputs,
  study: Study | SetsStudy,
  options: StudyOptions<AnyResult>,
): Promise<StudyOutcome<AnyResult>> =>
  study.kind === 'sets' ? runSets(pool, inputs, study, options) : runStudy(pool, inputs, study, options);
