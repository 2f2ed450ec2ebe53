import { toNumber } from '../../parameters/read-value.ts';
import type { Table } from '../table.ts';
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

const collator = new Intl.Collator('en', { numeric: true, sensitivity: 'base' });

/** Numbers, then text with `site 9` before `site 10`, then empty cells, which stay last in both directions. */
function sorted(table: Table, rows: number[], { column, descending }: Sort): number[] {
  const textOf = (row: number) => cellAt(table, row, column).trim();
  const texts = table.rows.map((_, row) => textOf(row));
  const numbers = Float64Array.from(texts, toNumber);
  const sign = descending ? -1 : 1;
  const numeric = rows.filter((row) => !Number.isNaN(numbers[row]));
  const worded = rows.filter((row) => Number.isNaN(numbers[row]) && texts[row] !== '');
  numeric.sort((a, b) => sign * (numbers[a] - numbers[b]));
  worded.sort((a, b) => (texts[a] === texts[b] ? 0 : sign * collator.compare(texts[a], texts[b])));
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
