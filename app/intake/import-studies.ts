import type { OtherFile } from '../../src/formats/parameters/read-parameter-file.ts';
import type { Problem } from '../../src/scenario/problem.ts';
import { addStudy, changeStudy, savedStudies } from '../store/saved-studies.ts';

/**
 * Called once dropped files are in the open scenario, with those that describe studies. Gives their problems, for
 * the summary of what was read.
 */
export async function importStudies(others: readonly OtherFile[]): Promise<Problem[]> {
  if (others.length === 0) return [];
  const { readAnyStudy } = await import('../../src/formats/studies/read-any-study.ts');
  const earlier = savedStudies();
  return others.flatMap((other): Problem[] => {
    const { file } = other;
    const { study, problems } = readAnyStudy(other);
    if (!study) return problems;
    // Every study file that the app writes has the same name, so only a sensitivity file is known by its name.
    const same = earlier.find(
      (saved) => saved.file === file && saved.study.kind === 'sets' && study.kind === 'sets',
    );
    if (same) changeStudy(same.id, { study });
    else addStudy(study, file);
    const message = same ? 'This study was brought up to date.' : 'This study was added.';
    return [{ severity: 'notice', file, message, remedy: 'Run it from the Sensitivity screen.' }];
  });
}
