import { toNumber } from '../../../src/scenario/parameters/read-value.ts';
import type { Table } from '../../../src/scenario/table.ts';
import { cellAt, indexRange, isBlank } from './cells.ts';

export interface Sort {
  column: number;
  descending: boolean;
}

/** How a table is looked at. The table itself keeps its rows and their order. */
export interface View {
  sort?: Sort;
  /** Words that a row must all hold, in any cells and any letter case. */
  search?: string;
  /** Keeps the rows whose cell in a column is exactly this. */
  match?: { column: number; text: string };
}

/** Compares as text in the natural order. A collator would do the same, but takes a second for 100,000 names. */
const sortKey = (text: string) =>
  text
    .normalize('NFD')
    .toLowerCase()
    .replace(/\d+/g, (digits) => digits.padStart(16, '0'));

/** Numbers, then text with `site 9` before `site 10`, then empty cells, which stay last in both directions. */
function sorted(table: Table, rows: number[], { column, descending }: Sort): number[] {
  const texts = table.rows.map((cells) => cells[column]?.trim() ?? '');
  const numbers = texts.map(toNumber);
  const sign = descending ? -1 : 1;
  const numeric = rows.filter((row) => !Number.isNaN(numbers[row]));
  const worded = rows.filter((row) => Number.isNaN(numbers[row]) && texts[row] !== '');
  numeric.sort((a, b) => sign * (numbers[a] - numbers[b]));
  for (const row of worded) texts[row] = sortKey(texts[row]);
  worded.sort((a, b) => (texts[a] < texts[b] ? -sign : texts[a] > texts[b] ? sign : 0));
  const empty = rows.filter((row) => texts[row] === '');
  return descending ? worded.concat(numeric, empty) : numeric.concat(worded, empty);
}

/** The indexes of the rows to show, in order. A blank row passes every filter, so that a new one can be filled. */
export function visibleRows(table: Table, { sort, search = '', match }: View): number[] {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const passes = (row: number) => {
    if (match && cellAt(table, row, match.column).trim() !== match.text) return false;
    const text = words.length > 0 ? table.rows[row].join('\n').toLowerCase() : '';
    return words.every((word) => text.includes(word));
  };
  const rows = indexRange(0, table.rows.length).filter((row) => passes(row) || isBlank(table.rows[row]));
  return sort ? sorted(table, rows, sort) : rows;
}
