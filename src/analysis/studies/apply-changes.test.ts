import { expect, test } from 'vitest';
import { fingerprint } from '../../../app/studies/fingerprint.ts';
import { compileModel } from '../../engine/compile/compile-model.ts';
import { simulateBatch } from '../../engine/simulation/simulate-batch.ts';
import { sitesOf } from '../../engine/testing/scenarios.ts';
import { RELATIVE } from '../../scenario/study.ts';
import { addCandidate } from './add-candidate.ts';
import { applyChanges } from './apply-changes.ts';
import { field, LEAK_RATE, ofMethod, OGI_SURVEYS, PLANE_LIMIT, PLANE_SURVEYS } from './testing/field.ts';

const LIMIT = 'sensor.minimum_detection_limit';
const changed = (variable, value, scenario = field()) => applyChanges(scenario, [{ variable, value }]);

test('a rate in kg/h goes into its list in g/s', () => {
  expect(changed(PLANE_LIMIT, 9).methods[1].values[LIMIT]).toEqual([2.5]);
});

test('changing one number of a camera keeps its usual constants for the others', () => {
  expect(changed(ofMethod('ogi', LIMIT, { item: 1 }), 0.5).methods[0].values[LIMIT]).toEqual([0.24, 0.5]);
  expect(changed(ofMethod('ogi', LIMIT, { item: 3 }), 0.1).methods[0].values[LIMIT]).toEqual([
    0.24, 0.39, 0, 0.1,
  ]);
});

test('a percentage scales lists and table cells, rounds counts, and leaves the scenario as it was', () => {
  const scenario = field({
    world: { 'repairs.cost.values': [100, 300] },
    tables: { sites: sitesOf(3, { ogi_surveys_per_year: (i) => ['', 3, 4][i], plane_surveys_per_year: 6 }) },
  });
  const before = structuredClone(scenario);
  const costs = changed({ level: 'world', key: 'repairs.cost.values', unit: RELATIVE }, 150, scenario);
  expect(costs.world.values['repairs.cost.values']).toEqual([150, 450]);
  const surveys = changed({ ...OGI_SURVEYS, unit: RELATIVE }, 150, scenario);
  expect(surveys.methods[0].values.surveys_per_year).toBe(3);
  expect(surveys.tables.sites.rows.map((row) => row.slice(4).join())).toEqual([',6', '5,6', '6,6']);
  expect(scenario).toEqual(before);
});

test('a percentage of the leak rate leaves the vents of the sources table alone', () => {
  const sources =
    'component,source,repairable,emissions_production_rate\nvalve,leak,TRUE,0.001\nvalve,vent,FALSE,0.002';
  const scenario = field({ tables: { sources } });
  const rates = (variable) =>
    changed({ ...variable, unit: RELATIVE }, 300, scenario).tables.sources.rows.map((row) => row[3]);
  expect(rates(LEAK_RATE)).toEqual(['0.003', '0.002']);
  expect(rates({ ...LEAK_RATE, key: LEAK_RATE.key.replace('.repairable', '.non_repairable') })).toEqual([
    '0.001',
    '0.006',
  ]);
});

const withColumns = field({
  methods: { plane: { 'follow_up.preferred_method': 'follow' } },
  tables: { sites: sitesOf(12, { ogi_survey_time: (i) => 30 + i }) },
});
const changes = [
  { variable: OGI_SURVEYS, value: 3 },
  { variable: ofMethod('follow', 'crew_count'), value: 2 },
];

test('a candidate is added with copies of its changed methods and their columns, and changes no other program', () => {
  const added = addCandidate(withColumns, 'Both', changes);
  expect(added.programs.at(-1).values).toEqual({
    program_name: 'Both_tuned',
    method_labels: ['ogi_tuned', 'plane_tuned', 'follow_tuned'],
  });
  expect(added.methods.slice(3).map(({ values }) => values)).toMatchObject([
    { method_name: 'ogi_tuned', surveys_per_year: 3 },
    { method_name: 'follow_tuned', crew_count: 2 },
    { method_name: 'plane_tuned', 'follow_up.preferred_method': 'follow_tuned' },
  ]);
  expect(added.tables.sites.columns.slice(4)).toEqual(['ogi_survey_time', 'ogi_tuned_survey_time']);
  const run = (scenario) =>
    simulateBatch(compileModel(scenario, { seed: 1 }).model, 0, 1).simulations[0].programs;
  expect(run(added).slice(0, -1)).toEqual(run(withColumns));
});

test('a method whose values stay as they are is shared, and so keeps its luck', () => {
  const added = addCandidate(field(), 'Both', [
    { variable: OGI_SURVEYS, value: 2 },
    { variable: PLANE_SURVEYS, value: 1 },
  ]);
  expect(added.programs.at(-1).values.method_labels).toEqual(['ogi', 'plane_tuned', 'follow']);
});

test('a fingerprint changes with what a study rests on, and not with an added candidate', () => {
  const study = { kind: 'search', program: 'Air', simulations: 5, axes: [] };
  const same = (scenario, other = study) => fingerprint(scenario, other) === fingerprint(withColumns, study);
  expect(same(addCandidate(withColumns, 'Both', changes))).toBe(true);
  expect(same(structuredClone(withColumns))).toBe(true);
  expect(same(changed(OGI_SURVEYS, 5, withColumns))).toBe(false);
  expect(same(changed(ofMethod('ogi', 'survey_time', { unit: RELATIVE }), 100.5, { ...withColumns }))).toBe(
    false,
  );
  expect(same({ ...withColumns, tables: field().tables })).toBe(false);
  expect(same(withColumns, { ...study, simulations: 6 })).toBe(false);
});
