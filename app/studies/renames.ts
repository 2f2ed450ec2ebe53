import { ownersAt } from '../../src/analysis/studies/variable.ts';
import type { Scenario } from '../../src/scenario/scenario.ts';
import type { SetsStudy, Study, Variable } from '../../src/scenario/study.ts';

export interface Rename {
  level: 'programs' | 'methods';
  from: string;
  to: string;
}

/** The rename that an edit made, if it changed the name of just one program or method, and added or removed none. */
export function renameBetween(before: Scenario, after: Scenario): Rename | undefined {
  for (const level of ['programs', 'methods'] as const) {
    const [old = [], now = []] = [ownersAt(before, level), ownersAt(after, level)];
    const changed = old.flatMap((from, i) => (from === now[i] ? [] : { level, from, to: now[i] }));
    if (old.length === now.length && changed.length === 1 && !now.includes(changed[0].from))
      return changed[0];
  }
  return undefined;
}

export function renamedIn(study: Study | SetsStudy, { level, from, to }: Rename): Study | SetsStudy {
  const renamed = <T extends { variable: Variable }>(part: T): T =>
    part.variable.level === level && part.variable.owner === from
      ? { ...part, variable: { ...part.variable, owner: to } }
      : part;
  if (study.kind === 'sets') return { ...study, sets: study.sets.map((changes) => changes.map(renamed)) };
  const isStudied = level === 'programs' && study.program === from;
  return { ...study, ...(isStudied && { program: to }), axes: study.axes.map(renamed) };
}
