import { bareName } from '../../src/formats/scenario/paths.ts';
import type { ReadResult } from '../../src/formats/scenario/read-project.ts';
import type { Problem } from '../../src/scenario/problem.ts';

/**
 * The errors of the files that are left out of a scenario, after another reading. Nothing else would show that a
 * program, or all the settings, are missing from it. Giving a file of the same name again clears its errors.
 */
export function unreadAfter(
  before: readonly Problem[],
  { read, problems }: Pick<ReadResult, 'read' | 'problems'>,
): Problem[] {
  const given = new Set(read.map(({ file }) => bareName(file)));
  const used = new Set(read.filter((line) => line.used).map(({ file }) => file));
  return [
    ...before.filter(({ file = '' }) => !given.has(bareName(file))),
    ...problems.filter(
      ({ severity, file = '', target }) => severity === 'error' && !target && !used.has(file),
    ),
  ];
}
