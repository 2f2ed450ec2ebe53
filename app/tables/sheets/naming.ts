import type { Table } from '../../../src/scenario/table.ts';

/** Refuses a name that another column has. */
export const refuseTwin = (table: Table, column: number, header: string): string | undefined =>
  table.columns.some((other, index) => index !== column && other.trim() === header)
    ? 'Another column has this name.'
    : undefined;
