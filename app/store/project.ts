import { temporal } from 'zundo';
import { create } from 'zustand';
import type { Problem } from '../../src/scenario/problem.ts';
import type { Project } from '../../src/scenario/project.ts';
import { emptyScenario, type Scenario } from '../../src/scenario/scenario.ts';

export interface NamedProject extends Project {
  name: string;
  /** The errors of files that were dropped but left out. They stop a run until the user waives them. */
  unread?: Problem[];
}

const MOST_UNDO_STEPS = 200;
const TYPING_PAUSE_MS = 1500;

/**
 * The open project. Read it with a selector, as in `useProject((project) => project.scenario.tables.sites)`,
 * and change it only through `edit` or `editScenario`. Keep every object and row that an edit does not touch:
 * checking and saving go by identity, and skip what is the same.
 */
export const useProject = create<NamedProject>()(
  temporal((): NamedProject => ({ name: '', scenario: emptyScenario(), weatherFiles: [] }), {
    limit: MOST_UNDO_STEPS,
  }),
);

export const useScenario = (): Scenario => useProject((project) => project.scenario);

let typing: { field: string; at: number } | undefined;

/** One step to undo. Edits in quick succession that name the same `field`, as keystrokes do, make one step. */
export function edit(change: (project: NamedProject) => NamedProject, field?: string): void {
  const before = useProject.getState();
  const after = change(before);
  if (after === before) return;
  const history = useProject.temporal.getState();
  const at = performance.now();
  if (typing && typing.field === field && at - typing.at < TYPING_PAUSE_MS) history.pause();
  typing = field === undefined ? undefined : { field, at };
  useProject.setState(after, true);
  history.resume();
}

export function editScenario(change: (scenario: Scenario) => Scenario, field?: string): void {
  edit((project) => {
    const scenario = change(project.scenario);
    return scenario === project.scenario ? project : { ...project, scenario };
  }, field);
}

export function travel(direction: 'undo' | 'redo'): void {
  typing = undefined;
  useProject.temporal.getState()[direction]();
}

/** Puts another project in place, with no history. */
export function replaceProject(project: NamedProject): void {
  typing = undefined;
  useProject.setState(project, true);
  useProject.temporal.getState().clear();
}
