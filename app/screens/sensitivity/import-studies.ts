import type { Problem } from '../../../src/engine/problem.ts';
import type { OtherFile } from '../../../src/formats/parameters/read-parameter-file.ts';

/**
 * Called once dropped files are in the open scenario, with those that describe studies. Gives their problems, for
 * the summary of what was read.
 */
export async function importStudies(others: readonly OtherFile[]): Promise<Problem[]> {
  return others.map(({ file }) => ({
    severity: 'notice',
    file,
    message: 'This study was not added.',
    remedy: '',
  }));
}
