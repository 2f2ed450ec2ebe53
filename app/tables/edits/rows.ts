import type { Table } from '../../../src/scenario/table.ts';
import { withRows } from './cells.ts';

export const insertRow = (table: Table, before: number): Table =>
  withRows(table, table.rows.toSpliced(before, 0, []));

export function deleteRows(table: Table, indexes: readonly number[]): Table {
  const doomed = new Set(indexes);
  const rows = table.rows.filter((_, index) => !doomed.has(index));
  return rows.length === table.rows.length ? table : withRows(table, rows);
}
