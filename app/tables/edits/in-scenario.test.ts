import { expect, test } from 'vitest';
import { compileModel } from '../../../src/engine/compile/compile-model.ts';
import { FOLLOW_UP, MONITOR, scenarioOf, sitesOf } from '../../../src/engine/testing/scenarios.ts';
import { withTable, withValueTable } from '../../../src/scenario/edits/set-table.ts';
import { emptyScenario } from '../../../src/scenario/scenario.ts';
import { headerOf } from '../../../src/scenario/tables/columns.ts';
import { LAYERED } from '../../previews/figures/testing/layered.ts';
import { renameColumnIn } from './in-scenario.ts';
import { optionalColumns } from './optional-columns.ts';
import { addRateSource } from './rate-sources.ts';

const RATES = 'emissions.repairable_emissions.emissions_rate_source';

test('a renamed rate source is renamed in the world and in the tables', () => {
  const sites = sitesOf(2, { repairable_emissions_rate_source: (i) => ['leaks', 'one'][i], note: 'leaks' });
  const renamed = renameColumnIn(scenarioOf({ tables: { sites } }), 'emissions', 0, 'fugitives');
  expect(renamed.world.values[RATES]).toBe('fugitives');
  expect(renamed.tables.sites.rows.map((row) => row.slice(4))).toEqual([
    ['fugitives', 'leaks'],
    ['one', 'leaks'],
  ]);
});

test('a renamed component keeps its sources', () => {
  const renamed = renameColumnIn(scenarioOf(LAYERED), 'equipment', 3, 'gland');
  expect(renamed.tables.sources.rows.map(([component]) => component)).toEqual([
    'valve',
    'hatch',
    'gland',
    'gland',
  ]);
  expect(compileModel(renamed, { seed: 1 }).model).toBeDefined();
});

test('a removed table is no longer named by the world', () => {
  const scenario = scenarioOf({ world: { 'infrastructure.sources_file': 'sources.csv' } });
  expect(compileModel(scenario, { seed: 1 }).model).toBeUndefined();
  expect(compileModel(withTable(scenario, 'sources', undefined), { seed: 1 }).model).toBeDefined();
});

test('a table of values is added, then replaced by its name', () => {
  const table = (rows) => ({ file: 'costs.csv', columns: ['cost'], rows });
  const edited = withValueTable(withValueTable(emptyScenario(), table([['1']])), table([['2']]));
  expect(edited.valueTables).toEqual([table([['2']])]);
});

test('only the first rate source is given to repairable emissions', () => {
  const { tables, world } = addRateSource(addRateSource(emptyScenario(), 'leaks', 'dist'), 'vents', 'sample');
  expect(world.values).toEqual({ [RATES]: 'leaks' });
  expect(tables.emissions.rows).toEqual([
    ['dist', 'sample'],
    ['lognorm'],
    [],
    ['kilogram', 'kilogram'],
    ['hour', 'hour'],
  ]);
});

test('the columns on offer are those that the table lacks and that their method reads', () => {
  const sites = sitesOf(1, { 'fu deploy month': '' });
  const scenario = scenarioOf({ methods: { FU: FOLLOW_UP, mast: MONITOR }, tables: { sites } });
  const offered = optionalColumns(scenario, 'sites', scenario.tables.sites).map(headerOf);
  expect(offered).toEqual(expect.arrayContaining(['equipment', 'FU_survey_time', 'mast_site_baseline']));
  for (const header of ['lat', 'FU_deploy_months', 'FU_surveys_per_year', 'mast_survey_time', 'persistent']) {
    expect(offered).not.toContain(header);
  }
});
