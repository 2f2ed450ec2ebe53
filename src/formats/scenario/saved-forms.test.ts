import { describe, expect, test } from 'vitest';
import { grouped } from '../../common/wording.ts';
import { workbookOf, zipOf } from './testing/archives.ts';
import {
  CLEAN,
  csvOf,
  mapValues,
  PARAMETERS,
  resultsOf,
  scenarioIn,
  TABLES,
} from './testing/clean-scenario.ts';

const clean = await scenarioIn(CLEAN);
const expected = resultsOf(clean);

const NUMBER = /^-?\d+(\.\d+)?$/;
const eachCell = (table, change) => table.map((row, r) => row.map((cell, c) => change(cell, r, table[0][c])));
const eachNumber = (table, change) =>
  eachCell(table, (cell, _, header) =>
    header !== 'site_ID' && NUMBER.test(cell) ? change(cell, header) : cell,
  );
const grouped = (table, separator, mark) =>
  eachNumber(table, (cell) => {
    const [whole, decimals] = cell.split('.');
    return whole.replace(/\B(?=(\d{3})+$)/g, separator) + (decimals ? mark + decimals : '');
  });
const utf16 = (text) => Buffer.from(text, 'utf16le');
const windows1252 = (text) => Buffer.from(text.replace('€', '\x80'), 'latin1');
const blankRow = (table) => table[0].map(() => '');

/** Each gives the very cells of the clean file. */
const SAME_CELLS = {
  'UTF-8 with a mark': (table) => `\ufeff${csvOf(table)}`,
  'UTF-16 with tabs, as Excel saves Unicode text': (table) => utf16(`\ufeff${csvOf(table, '\t', '\r\n')}`),
  'big-endian UTF-16': (table) => utf16(`\ufeff${csvOf(table)}`).swap16(),
  'UTF-16 without a mark': (table) => utf16(csvOf(table)),
  'Windows-1252': (table) => windows1252(csvOf(table)),
  'decomposed accents': (table) => csvOf(table).normalize('NFD'),
  semicolons: (table) => csvOf(table, ';'),
  tabs: (table) => csvOf(table, '\t'),
  'a sep= line': (table) => `sep=;\r\n${csvOf(table, ';')}`,
  'a sep= line with an unusual delimiter': (table) => `sep=^\n${csvOf(table, '^')}`,
  'decimal commas with semicolons': (table) => csvOf(grouped(table, '', ','), ';'),
  'decimal commas in quotation marks': (table) => csvOf(grouped(table, '', ',')),
  'commas between thousands': (table) => csvOf(grouped(table, ',', '.')),
  'points between thousands': (table) => csvOf(grouped(table, '.', ','), ';'),
  'narrow spaces between thousands': (table) => csvOf(grouped(table, '\u202f', ','), ';'),
  'apostrophes between thousands': (table) => csvOf(grouped(table, "'", '.'), ';'),
  'dollar signs': (table) =>
    csvOf(
      eachNumber(table, (cell, header) =>
        header.endsWith('cost') ? `$${Number(cell).toLocaleString('en-US')} ` : cell,
      ),
    ),
  'typographic minus signs': (table) => csvOf(eachNumber(table, (cell) => cell.replace('-', '−'))),
  'Windows line ends': (table) => csvOf(table, ',', '\r\n'),
  'old Mac line ends': (table) => csvOf(table, ',', '\r'),
  'doubled line ends': (table) => csvOf(table, ',', '\r\r\n'),
  'mixed line ends': (table) => csvOf(table).replace('\n', '\r\n'),
  'no last line end': (table) => csvOf(table).trimEnd(),
  'title rows': (table) => `Inputs, as of March\nExported by finance; draft\n\n${csvOf(table)}`,
  'a title padded to the width of the table': (table) =>
    csvOf([blankRow(table).with(0, 'Equipment'), blankRow(table), ...table], ';'),
  'a blank line after every row': (table) => csvOf(table, ',', '\n\n'),
  'rows of bare delimiters': (table) =>
    csvOf([...table.toSpliced(2, 0, blankRow(table)), blankRow(table), blankRow(table)]),
  'empty columns on both sides': (table) => csvOf(table.map((row) => ['', ...row, '', ''])),
  'stray spaces': (table) => csvOf(eachCell(table, (cell) => ` ${cell}\u00a0`)),
  'no-break spaces between words': (table) => csvOf(table).replaceAll(' ', '\u00a0'),
  'a space after each comma': (table) =>
    table.map((row) => row.map((cell) => `"${cell}"`).join(', ')).join('\n'),
  'German truth values': (table) => csvOf(table).replaceAll('TRUE', 'WAHR').replaceAll('FALSE', 'FALSCH'),
  'IDs wrapped as formulas': (table) => csvOf(table).replace('007', '="007"'),
  'a workbook under the name of a CSV file': (table) => workbookOf({ Sheet1: table }),
};

const KEYWORDS = /^(dist|sample|lognorm|kilogram|cubic feet|hour)$/;
/** Each keeps its own spelling in the table, and gives the clean results. */
const SAME_RESULTS = {
  'upper-case headers': (table, name) =>
    csvOf(
      eachCell(table, (cell, row) =>
        row === 0 && name !== 'emissions.csv' && !/valve|hatch/.test(cell) ? cell.toUpperCase() : cell,
      ),
    ),
  'columns in another order': (table, name) =>
    csvOf(name === 'equipment.csv' ? table.map((row) => row.toReversed()) : table),
  'lower-case method prefixes': (table) => csvOf(table).replaceAll('OGI_', 'ogi_'),
  'upper-case units and keywords': (table) =>
    csvOf(eachCell(table, (cell) => (KEYWORDS.test(cell) ? cell.toUpperCase() : cell))),
  'latitude and longitude': (table) => csvOf(table).replace('lat,lon', 'Latitude,Longitude'),
  'yes and no': (table) => csvOf(table).replaceAll('TRUE', 'yes').replaceAll('FALSE', 'No'),
  '1 and 0': (table) => csvOf(table).replaceAll('TRUE', '1').replaceAll('FALSE', '0'),
  'shares as percentages': (table) => csvOf(table).replace('0.002', '0.2%'),
  'lists with semicolons or brackets': (table) =>
    csvOf(table).replace('"5,6,7"', '5;6;7').replace('[100,200,300]', '100,200,300'),
  'scientific notation': (table) => csvOf(grouped(table, '', ','), ';').replace('0,002', '2,000E-03'),
};

async function saved(save) {
  const tables = await Promise.all(
    Object.entries(TABLES).map(async ([name, table]) => [name, await save(table, name)]),
  );
  return scenarioIn({ ...PARAMETERS, ...Object.fromEntries(tables) });
}
const cellsOf = ({ tables, valueTables }) =>
  [...Object.values(tables), ...valueTables].map(({ columns, rows }) => [columns, ...rows]);

describe('tables as people save them', () => {
  test('the clean files are read cell for cell, and their results depend on the tables', () => {
    expect(cellsOf(clean)).toEqual(Object.values(TABLES));
    expect(expected.ids).toEqual(['007', 'Rivière €', '7', '1.10']);
    expect(expected.summaries.P_ogi.mitigatedKg).toBeGreaterThan(0);
    expect(expected.summaries.P_ogi.nonMitigableKg).toBeGreaterThan(0);
    // Four surveys at each pad, and two at the plant where the method is deployed.
    expect(expected.summaries.P_ogi.methods[0].cost).toBe(4 * 1250.5 + 4 * 2000 + 2 * 200);
  });

  test('UTF-8 with a stray byte of another encoding is refused at its line', async () => {
    const mixed = Buffer.concat([
      Buffer.from(`${csvOf(TABLES['sites.csv'])}Éloïse,31,-102,pad,,,,\n`),
      windows1252('Zoë,31,-102,pad,,,,\n'),
    ]);
    await expect(scenarioIn({ ...CLEAN, 'sites.csv': mixed })).rejects.toThrow(
      /sites.csv, line 7.*another encoding/,
    );
  });

  test.each(Object.entries(SAME_CELLS))('%s', async (_, save) => {
    const scenario = await saved(save);
    expect(cellsOf(scenario)).toEqual(Object.values(TABLES));
    expect(resultsOf(scenario)).toEqual(expected);
  });

  test.each(Object.entries(SAME_RESULTS))('%s', async (_, save) => {
    expect(mapValues(TABLES, save)).not.toEqual(mapValues(TABLES, (table) => csvOf(table)));
    expect(resultsOf(await saved(save))).toEqual(expected);
  });
});

describe('workbooks and zips', () => {
  const sheets = {
    Notes: [['Made in March']],
    ...Object.fromEntries(Object.entries(TABLES).map(([name, table]) => [name.replace('.csv', ''), table])),
  };
  const renamed = (name) => mapValues(PARAMETERS, (text) => text.replace(/(\w+)\.csv/g, name));

  test.each([
    ['one workbook that every parameter names', renamed('book.xlsx')],
    [
      'sheets named after the workbook',
      { ...renamed('book.xlsx#$1'), 'M_ogi.yaml': renamed('book.xlsx')['M_ogi.yaml'] },
    ],
    ['a workbook in place of the CSV files that are named', PARAMETERS],
  ])('%s', async (_, parameters) => {
    expect(resultsOf(await scenarioIn({ ...parameters, 'book.xlsx': await workbookOf(sheets) }))).toEqual(
      expected,
    );
  });

  test('a workbook saved over the CSV file of its name', async () => {
    const { 'sites.csv': _, ...others } = CLEAN;
    expect(
      resultsOf(await scenarioIn({ ...others, 'sites.xlsx': await workbookOf({ A: TABLES['sites.csv'] }) })),
    ).toEqual(expected);
  });

  test('a zip made on a Mac, inside another zip', async () => {
    const inFolder = Object.fromEntries(
      Object.entries(CLEAN).flatMap(([name, text]) => [
        [`run/${name}`, text],
        [`__MACOSX/run/._${name}`, '\0\x05\x16\x07'],
      ]),
    );
    expect(
      resultsOf(await scenarioIn({ 'mail.zip': zipOf({ 'run.zip': zipOf(inFolder) }, { level: 0 }) })),
    ).toEqual(expected);
  });
});

describe('parameter files as people save them', () => {
  test.each(
    Object.entries({
      'UTF-16': (text) => utf16(`\ufeff${text}`),
      'a mark and Windows line ends': (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
      'old Mac line ends': (text) => text.replaceAll('\n', '\r'),
      'a comment in Windows-1252': (text) => windows1252(`# café\n${text}`),
      'no-break spaces from a web page': (text) =>
        text.replaceAll('  ', '\u00a0\u00a0').replaceAll(': ', ':\u00a0'),
      'dates with hyphens': (text) =>
        text.replace('[2023, 1, 1]', '2023-01-01').replace('[2023, 12, 31]', '"2023-12-31"'),
      'dates with leading zeros': (text) => text.replace('[2023, 1, 1]', '[2023,01,01]'),
      'upper-case keys and keywords': (text) =>
        text.replace(/^ *\w+:|mobile|component|methods|virtual_world/gm, (word) => word.toUpperCase()),
      'the singular levels and name of the manual': (text) =>
        text.replace(/(program|method)s\n/, '$1\n').replace('program_name', 'name'),
      'yes for true': (text) => text.replace('true', 'yes'),
      'a price with a sign and a comma': (text) => text.replace('1500', '$1,500'),
      'a number with an underscore': (text) => text.replace('1500', '1_500'),
      'a quoted decimal comma': (text) => text.replace('[0.01]', '["0,01"]'),
      'a lone value for a list': (text) => text.replace('[0.01]', '1e-2').replace('[OGI]', 'OGI'),
      'anchors and merged keys': (text) =>
        text.replace(
          'per_site: 1500',
          '<<: &usual {per_site: 1, per_day: &none 0}\n  per_site: 1500\n  upfront: *none',
        ),
    }),
  )('%s', async (_, save) => {
    expect(mapValues(PARAMETERS, save)).not.toEqual(PARAMETERS);
    expect(resultsOf(await scenarioIn({ ...CLEAN, ...mapValues(PARAMETERS, save) }))).toEqual(expected);
  });

  test('JSON indented with tabs, YAML documents in one file, and a name that Notepad gave', async () => {
    const {
      'P_ogi.yaml': _,
      'P_none.yaml': none,
      'settings.yaml': settings,
      'M_ogi.yaml': method,
      ...others
    } = CLEAN;
    const program = JSON.stringify(
      { parameter_level: 'programs', program_name: 'P_ogi', method_labels: ['OGI'] },
      null,
      '\t',
    );
    const scenario = await scenarioIn({
      ...others,
      'p.json': program,
      'two.yml': `${none}---\n${settings}`,
      'm.yaml.txt': method,
    });
    expect(resultsOf(scenario)).toEqual(expected);
  });
});
