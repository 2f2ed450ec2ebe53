import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatCopiedCells, parsePastedCells } from './paste.ts';

test.each([
  [
    'a range from Excel',
    '007\t1,5\r\n\t\r\nb \t"two\nlines"\r\n',
    [
      ['007', '1,5'],
      ['', ''],
      ['b', 'two\nlines'],
    ],
  ],
  ['one cell that holds a list', '5,6,7', [['5,6,7']]],
  ['a column with a blank and decimal commas', 'sample\n\n1,5\n', [['sample'], [''], ['1,5']]],
  [
    'a stray quotation mark',
    '"6 inch\t2\nb\t3',
    [
      ['"6 inch', '2'],
      ['b', '3'],
    ],
  ],
  [
    'the text of a CSV file',
    'site_ID,lat,lon\na,1,2\n',
    [
      ['site_ID', 'lat', 'lon'],
      ['a', '1', '2'],
    ],
  ],
  ['an empty cell', '\r\n', [['']]],
])('pasting %s', (_, text, cells) => expect(parsePastedCells(text)).toEqual(cells));

test('a copied formula is text to a spreadsheet, and a negative number is a number', () => {
  expect(formatCopiedCells([['=1+1', '-1.5', '@a']])).toBe("'=1+1\t-1.5\t'@a\n");
});

test('a copied range pastes back cell for cell', () => {
  const cell = fc
    .string({ unit: fc.constantFrom(...'a1 ,;"\'=+-@\t\n'), maxLength: 5 })
    .map((text) => text.trim());
  const range = fc
    .integer({ min: 1, max: 3 })
    .chain((width) =>
      fc.array(fc.array(cell, { minLength: width, maxLength: width }), { minLength: 1, maxLength: 4 }),
    );
  fc.assert(
    fc.property(range, (rows) => void expect(parsePastedCells(formatCopiedCells(rows))).toEqual(rows)),
    { seed: 1, numRuns: 2000 },
  );
});
