import { didYouMean, listNames, quote } from '../../common/suggest.ts';
import type { ProgramParameters } from '../../scenario/parameters/program.ts';
import type { Section } from '../../scenario/parameters/resolve.ts';
import type { Settings } from '../../scenario/parameters/settings.ts';
import type { ProblemList } from '../../scenario/problem.ts';

export function checkUnique<K extends string>(
  sections: Section<Record<K, string>>[],
  key: K,
  problems: ProblemList,
): void {
  const first = new Map<string, Section<Record<K, string>>>();
  for (const section of sections) {
    const name = section.values[key];
    const earlier = first.get(name);
    if (name === undefined) continue;
    if (!earlier) first.set(name, section);
    else {
      const message = `The ${key} ${quote(name)} is a duplicate of the one in ${earlier.place(key).file}.`;
      problems.error(section.place(key), message, 'Rename or remove one of them.');
    }
  }
}

/** The index of the program that a setting names: undefined if it is not set, and -1 if there is no such program. */
export function programNamedBy(
  key: 'baseline_program' | 'reference_program',
  settings: Section<Settings>,
  programs: Section<ProgramParameters>[],
  problems: ProblemList,
): number | undefined {
  const name = settings.values[key];
  if (name === undefined) return undefined;
  const names = programs.map(({ values }) => values.program_name);
  if (!names.includes(name)) {
    const otherwise =
      names.length > 0
        ? `Add it, or choose one of ${listNames(names)}.`
        : 'Add it, and the programs to compare.';
    const message = `The ${key} ${quote(name)} is not among the programs.`;
    problems.error(settings.place(key), message, didYouMean(name, names, otherwise));
  }
  return names.indexOf(name);
}
