import { expect, test } from 'vitest';
import { OGI, scenarioOf } from '../../../src/engine/testing/scenarios.ts';
import { countableColumns } from '../edits/counts.ts';
import { renameColumnIn } from '../edits/in-scenario.ts';
import { infrastructureSheet } from './infrastructure-sheet.ts';

const tables = {
  sites: `site_ID,lat,lon,site_type,Wells,owner,repairable_repair_cost
    a,32,-102,pad,,Acme,
    b,32,-102,battery,5,Acme,700
    c,32,-102,battery,1,Acme,900`,
  siteTypes: 'site_type,wells,OGI_spatial\npad,2,0.6\nbattery,,',
  kinds: `kind,site_type,per_year,for_each,emissions_rate_source,repairable,duration,lifetime,share_emitting,repair_cost,OGI_spatial
    leaks,,3,WELLS,one,TRUE,0.5,,,,
    leaks,battery,1,,one,TRUE,20,,,,
    vents,,1,,leaks,FALSE,20,,,,`,
};
const scenario = scenarioOf({ methods: { OGI }, tables });

test('a kind’s empty cells show their defaults, and what its own sites hand down', () => {
  const sheet = infrastructureSheet(scenario, 'kinds');
  const shown = (row) => sheet.columns.flatMap((_, column) => sheet.cell(row, column).placeholder ?? []);
  expect(shown(0)).toEqual(['everywhere', 'fixed', 'the steady state', '200', '0.6']);
  expect(shown(1)).toEqual(['site', 'fixed', 'the steady state', 'varies', '1']);
  expect(shown(2).slice(-2)).toEqual(['not used', '0.6 to 1']);
  expect(sheet.cell(0, 6)).toEqual({});
  expect(sheet.choices(0, 3).options).toEqual([{ value: 'site' }, { value: 'Wells' }]);
});

test('a counted column is known, takes numbers, and inherits from the type', () => {
  const sheet = infrastructureSheet(scenario, 'sites');
  expect(sheet.columns.slice(4, 6)).toMatchObject([{ detail: 'count' }, { detail: 'not used' }]);
  expect(sheet.cell(0, 4)).toMatchObject({ placeholder: '2', tag: 'type' });
  expect(sheet.rules.tidy('1 200', 'Wells', 0)).toBe('1200');
  expect(countableColumns(scenario.tables)).toEqual(['Wells']);
});

test('a renamed count or rate source follows into the kinds', () => {
  const { tables: renamed } = renameColumnIn(
    renameColumnIn(scenario, 'sites', 4, 'heads'),
    'emissions',
    1,
    'unit',
  );
  expect(renamed.siteTypes.columns[1]).toBe('heads');
  expect(renamed.kinds.rows.map((row) => row.slice(3, 5))).toEqual([
    ['heads', 'unit'],
    ['', 'unit'],
    ['', 'leaks'],
  ]);
});
