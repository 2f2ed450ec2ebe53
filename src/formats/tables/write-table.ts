import type { Table } from '../../scenario/table.ts';
import { csvLine } from '../text/csv-cell.ts';
import { BARE_COMMAS } from './cell-readings.ts';
import type { TableKind } from './header.ts';
import { numberColumns } from './number-columns.ts';

const ROWS_PER_CHUNK = 10_000;

/** A table as CSV in UTF-8, with the mark by which Excel knows the encoding where it matters. */
export function writeTable({ columns, rows }: Table, kind: TableKind): Uint8Array<ArrayBuffer>[] {
  const lists = new Set(
    numberColumns(columns, kind)
      .filter(({ listOf }) => listOf)
      .map(({ index }) => index),
  );
  // Without its brackets, a list such as 50,100 could be read back as one number.
  const cellOf = (row: string[], at: number) =>
    lists.has(at) && BARE_COMMAS.test(row[at] ?? '') ? `[${row[at]}]` : row[at];
  const pieces = [csvLine(columns)];
  for (let start = 0; start < rows.length; start += ROWS_PER_CHUNK) {
    const lines = rows
      .slice(start, start + ROWS_PER_CHUNK)
      .map((row) => csvLine(columns.map((_, at) => cellOf(row, at))));
    pieces.push(lines.join(''));
  }
  if (pieces.some((piece) => /[\x80-\uffff]/.test(piece))) pieces.unshift('\ufeff');
  return pieces.map((piece) => new TextEncoder().encode(piece));
}
