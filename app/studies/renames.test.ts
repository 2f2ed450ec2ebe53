import { expect, test } from 'vitest';
import { OGI, scenarioOf } from '../../src/engine/testing/scenarios.ts';
import { copyMethod, deleteMethod, renameMethod } from '../../src/scenario/edits/methods.ts';
import { renameProgram } from '../../src/scenario/edits/programs.ts';
import { renameBetween, renamedIn } from './renames.ts';

const scenario = scenarioOf({ methods: { ogi: OGI, other: OGI }, programs: { ogi: ['ogi'] } });
const at = (level, owner) => ({ variable: { level, owner, key: 'any' }, values: [1] });
const grid = (program, method) => ({
  kind: 'grid',
  program,
  axes: [at('programs', program), at('methods', method)],
});

test('a rename reaches only its own level of a study', () => {
  const after = (edited) => renamedIn(grid('ogi', 'ogi'), renameBetween(scenario, edited));
  expect(after(renameMethod(scenario, 0, 'camera'))).toEqual(grid('ogi', 'camera'));
  expect(after(renameProgram(scenario, 1, 'Quarterly'))).toEqual(grid('Quarterly', 'ogi'));
});

test('a rename reaches the sets of a sensitivity file', () => {
  const rename = renameBetween(scenario, renameMethod(scenario, 0, 'camera'));
  expect(renamedIn({ kind: 'sets', sets: [[at('methods', 'ogi')]] }, rename).sets).toEqual([
    [at('methods', 'camera')],
  ]);
});

test('adding, deleting and reordering are no renames', () => {
  const edits = [
    copyMethod(scenario, 0),
    deleteMethod(scenario, 1),
    { ...scenario, methods: scenario.methods.toReversed() },
  ];
  expect(edits.map((edited) => renameBetween(scenario, edited))).toEqual([undefined, undefined, undefined]);
});
