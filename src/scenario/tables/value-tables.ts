import { didYouMean, listNames, quote } from '../../common/suggest.ts';
import type { Parameter } from '../parameters/parameter.ts';
import { BadValue, readValue } from '../parameters/read-value.ts';
import { type Place, type ProblemList, placeInTable } from '../problem.ts';
import type { Table } from '../table.ts';

type Bounds = Pick<Parameter, 'min' | 'max'>;

export function reportMissingFile(file: string, namedAt: Place, problems: ProblemList): void {
  problems.error(
    namedAt,
    `The file ${quote(file)} is missing or unreadable.`,
    'Add it, or correct its name.',
  );
}

export function findValueTable(
  tables: readonly Table[],
  file: string,
  namedAt: Place,
  problems: ProblemList,
): Table | undefined {
  const table = tables.find((candidate) => candidate.file === file);
  if (!table) reportMissingFile(file, namedAt, problems);
  return table;
}

/** A header's index, or -1. Letter case decides only between headers that differ in nothing else. */
export function columnIndex({ columns }: Table, header: string): number {
  const exact = columns.findIndex((column) => column.trim() === header);
  return exact >= 0
    ? exact
    : columns.findIndex((column) => column.trim().toLowerCase() === header.toLowerCase());
}

export function requireColumn(table: Table, header: string, namedAt: Place, problems: ProblemList): number {
  const index = columnIndex(table, header);
  if (index < 0) {
    problems.error(
      namedAt,
      `${table.file} has no column ${quote(header)}.`,
      didYouMean(header, table.columns, `Its columns are ${listNames(table.columns) || 'none'}.`),
    );
  }
  return index;
}

/** One cell as a number: undefined if it is empty, and NaN, with a problem, if it is wrong. */
export function numberIn(
  cell: string | undefined,
  { min, max }: Bounds,
  place: () => Place,
  problems: ProblemList,
): number | undefined {
  const value = readValue({ kind: 'number', label: '', help: '', group: '', min, max }, cell);
  if (!(value instanceof BadValue)) return value as number | undefined;
  problems.error(place(), value.message, value.remedy);
  return NaN;
}

/** The numbers of a column, to draw from. Blank cells are passed over, since columns may differ in length. */
export function numbersIn(
  table: Table,
  header: string,
  bounds: Bounds,
  namedAt: Place,
  problems: ProblemList,
): Float64Array | undefined {
  const index = requireColumn(table, header, namedAt, problems);
  if (index < 0) return undefined;
  const place = (row?: number) => placeInTable(table, { file: table.file }, row, index);
  const values = table.rows
    .map((cells, row) => numberIn(cells[index], bounds, () => place(row), problems))
    .filter((value) => value !== undefined);
  if (values.length === 0)
    problems.error(place(), `The column ${quote(header)} is empty.`, 'Add values to it.');
  return values.length === 0 || values.some(Number.isNaN) ? undefined : Float64Array.from(values);
}
