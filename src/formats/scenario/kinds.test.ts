import { expect, test } from 'vitest';
import { scenarioOf, tableOf } from '../../engine/testing/scenarios.ts';
import { withTable } from '../../scenario/edits/set-table.ts';
import { writeResolvedParameters } from '../parameters/write-resolved.ts';
import { readProject } from './read-project.ts';
import { workbookOf } from './testing/archives.ts';
import { fileOf, filesOf } from './testing/files.ts';
import { writeProject } from './write-project.ts';

const KINDS =
  'Kind;Site type;Per year;For each;Emissions rate source;Repairable;Duration;Share emitting\nVents;pad;1,5;Wells;one;FALSCH;0,02;25%\n';
const SITES =
  'site_ID;lat;lon;site_type;wells;permit\na;32,5;-102,5;pad;1.200;1.200\nb;32,5;-102,5;pad;2,5;7\n';
const ROW = ['Vents', 'pad', '1.5', 'Wells', 'one', 'FALSE', '0.02', '0.25'];
const base = { scenario: scenarioOf(), weatherFiles: [] };
const tablesOf = async (files, options) => (await readProject(files, options)).project.scenario.tables;

test.each([
  ['loose', {}],
  [
    'named',
    {
      'world.yaml':
        'parameter_level: virtual_world\ninfrastructure: {sites_file: a.csv}\nemissions: {kinds_file: z.csv}',
    },
  ],
])(
  'a %s table of kinds has its numbers read, and so has the column that it counts by, but no other',
  async (_, more) => {
    const { kinds, sites } = await tablesOf(filesOf({ 'a.csv': SITES, 'z.csv': KINDS, ...more }), { base });
    expect(kinds.rows).toEqual([ROW]);
    expect(sites.rows.map((row) => row.slice(4))).toEqual([
      ['1200', '1.200'],
      ['2.5', '7'],
    ]);
  },
);

test('a sheet of kinds is told from one of site types', async () => {
  const book = await workbookOf({
    One: [KINDS.split('\n')[0].split(';'), ROW],
    Two: [
      ['site_type', 'wells'],
      ['pad', '3'],
    ],
  });
  const { kinds, siteTypes } = await tablesOf([fileOf('book.xlsx', book)], { base });
  expect([kinds.rows, siteTypes.rows]).toEqual([[ROW], [['pad', '3']]]);
});

test('a table of kinds that was typed in comes back from an export and from a run’s parameters', async () => {
  const typed = tableOf(
    'kinds.csv',
    'Kind,Per year,emissions_rate_source,repairable,DURATION\nVents,1.5,one,FALSE,0.02',
  );
  const scenario = withTable(base.scenario, 'kinds', typed);
  const { files, notes } = await writeProject({ ...base, scenario });
  expect(notes).toContainEqual(
    expect.stringMatching(/kinds of emission in kinds.csv.*leave these emissions out/),
  );
  const written = files.map(({ path, chunks }) => fileOf(path, Buffer.concat([...chunks])));
  const back = { ...typed, columns: ['kind', 'per_year', 'emissions_rate_source', 'repairable', 'duration'] };
  expect((await tablesOf(written)).kinds).toEqual(back);
  const resolved = fileOf(
    'parameters.yaml',
    writeResolvedParameters(scenario, { seed: 1, simulations: 1, modelVersion: 2 }),
  );
  expect((await tablesOf([resolved, ...written.filter(({ path }) => path.endsWith('.csv'))])).kinds).toEqual(
    back,
  );
});
