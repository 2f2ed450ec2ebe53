import { beforeEach, expect, it } from 'vitest';
import { setValue } from '../../src/scenario/edits/set-value.ts';
import { starterProject } from '../intake/starter.ts';
import { edit, editScenario, replaceProject, travel, useProject } from './project.ts';
import { sameInputs } from './same-inputs.ts';

const rename = (name, field) => edit((project) => ({ ...project, name }), field);
const nameAfter = (direction) => {
  travel(direction);
  return useProject.getState().name;
};

beforeEach(() => replaceProject({ ...starterProject(), name: '' }));

it('undoes a run of keystrokes in one field as one step', () => {
  rename('a', 'name');
  rename('ab', 'name');
  rename('other');
  expect(['undo', 'undo', 'undo', 'redo', 'redo'].map(nameAfter)).toEqual(['ab', '', '', 'ab', 'other']);
});

it('starts a new step after an undo, and drops what could be redone', () => {
  rename('a', 'name');
  travel('undo');
  rename('b', 'name');
  expect(['redo', 'undo'].map(nameAfter)).toEqual(['b', '']);
});

it('holds results out of date only while an input differs', () => {
  const before = useProject.getState();
  const set = (level, path, value) => editScenario((scenario) => setValue(scenario, { level }, path, value));
  rename('Another name');
  set('outputs', 'Program Outputs.Program Timeseries', false);
  set('settings', 'simulation_count', undefined);
  expect(sameInputs(before, useProject.getState())).toBe(false);
  set('settings', 'simulation_count', 100);
  expect(sameInputs(before, useProject.getState())).toBe(true);

  const { scenario } = before;
  const emissions = { ...scenario.tables.emissions, rows: scenario.tables.emissions.rows.with(2, ['400']) };
  expect(
    sameInputs(before, { ...before, scenario: { ...scenario, tables: { ...scenario.tables, emissions } } }),
  ).toBe(false);
  expect(sameInputs(before, { ...before, weatherFiles: [{ path: 'a.nc', blob: new Blob() }] })).toBe(false);
});
