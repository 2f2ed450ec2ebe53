import { deleteMethod, duplicateMethod } from '../../../src/scenario/edits/methods.ts';
import { copyProgram, deleteProgram } from '../../../src/scenario/edits/programs.ts';
import { methodName, programName, type Scenario } from '../../../src/scenario/scenario.ts';
import { jumpTo } from '../../store/jump.ts';
import { editScenario, useProject } from '../../store/project.ts';
import { useRoute } from '../../store/route.ts';

export const SETS = {
  methods: {
    noun: 'method',
    nameKey: 'method_name',
    nameOf: methodName,
    copy: duplicateMethod,
    remove: deleteMethod,
  },
  programs: {
    noun: 'program',
    nameKey: 'program_name',
    nameOf: programName,
    copy: copyProgram,
    remove: deleteProgram,
  },
};
export type SetLevel = keyof typeof SETS;

/** Makes an edit that adds a method or program last, and puts the cursor in its name. */
export function addAndShow(level: SetLevel, add: (scenario: Scenario) => Scenario): void {
  editScenario(add);
  jumpTo({ level, index: useProject.getState().scenario[level].length - 1, key: SETS[level].nameKey });
}

/** The index that the address names (it counts from 1), or the nearest that exists. */
export function useChosenIndex(count: number): number {
  const written = Math.floor(Number(useRoute().parts[0])) || 1;
  return Math.max(0, Math.min(count, written) - 1);
}
