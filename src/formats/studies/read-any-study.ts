import { ProblemList, type Problem } from '../../scenario/problem.ts';
import type { SetsStudy, Study } from '../../scenario/study.ts';
import type { OtherFile } from '../parameters/read-parameter-file.ts';
import { faultsOf, isMapping } from './mapping.ts';
import { readSets } from './sensitivity-file.ts';
import { readStudy } from './study-file.ts';

/** Reads a study file or a sensitivity file of LDAR-Sim. There is no study if there is an error. */
export function readAnyStudy({ file, kind, data }: OtherFile): {
  study?: Study | SetsStudy;
  problems: Problem[];
} {
  const problems = new ProblemList();
  const study = (kind === 'study' ? readStudy : readSets)(
    isMapping(data) ? data : {},
    faultsOf(file, problems),
  );
  return { study: problems.hasErrors ? undefined : study, problems: problems.toArray() };
}
