import type { Problem } from '../../../src/engine/problem.ts';
import type { InputFile } from '../../../src/formats/project.ts';

/**
 * Called after a drop has been opened, with the files that were no part of the scenario. Gives the paths that
 * it took as studies and any problems with them, for the summary of what was read.
 */
export async function importStudies(
  others: readonly InputFile[],
): Promise<{ read: string[]; problems: Problem[] }> {
  return { read: others.slice(0, 0).map(({ path }) => path), problems: [] };
}
