import { readRateTable } from '../compile/rate-table.ts';
import type { RateDistribution } from '../emissions/rates.ts';
import { ProblemList } from '../problem.ts';
import type { Table } from '../tables/table.ts';

const known = new WeakMap<Table, RateDistribution[]>();

/** The valid rate sources of a table. The same table gives the same objects, whose spectra are then kept. */
export function ratesOf(table: Table | undefined): RateDistribution[] {
  if (!table) return [];
  const rates = known.get(table) ?? readRateTable(table, new ProblemList());
  known.set(table, rates);
  return rates;
}
