import { looksNumeric } from '../../../src/formats/tables/header.ts';
import type { Scenario } from '../../../src/scenario/scenario.ts';
import { fold, identifyColumn } from '../../../src/scenario/tables/columns.ts';
import { isEachSite } from '../../../src/scenario/tables/kinds.ts';

/** The first filled cells of a column are enough to tell numbers from words. */
const CELLS_TRIED = 50;

/** The columns of the sites and their types that a kind could count by: the analyst's own, with numbers or nothing yet. */
export function countableColumns({ sites, siteTypes }: Scenario['tables']): string[] {
  const found = new Map<string, string>();
  for (const { columns, rows } of [siteTypes, sites].filter((table) => table !== undefined)) {
    columns.forEach((header, column) => {
      if (isEachSite(header) || identifyColumn(header, [])) return;
      const cells: string[] = [];
      for (const row of rows) if (row[column]?.trim() && cells.push(row[column]) === CELLS_TRIED) break;
      if (2 * cells.filter(looksNumeric).length >= cells.length) found.set(fold(header), header.trim());
    });
  }
  return [...found.values()];
}
