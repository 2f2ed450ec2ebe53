import { withTable } from '../edits/set-table.ts';
import type { Scenario } from '../scenario.ts';
import { TABLE_DESCRIPTIONS } from '../table.ts';
import { textsOf } from '../tables/columns.ts';

/** The types that the scenario's sites have, each once. */
export const siteTypesOf = ({ tables: { sites } }: Scenario): string[] =>
  [...new Set(textsOf(sites, 'site_type'))].filter(Boolean);

/** Sets a column of the site types table, which is made from the sites' types if there is none. */
export function withTypeColumn(
  scenario: Scenario,
  header: string,
  cellOf: (type: string) => string,
): Scenario {
  const table = scenario.tables.siteTypes ?? {
    file: TABLE_DESCRIPTIONS.siteTypes.file,
    columns: ['site_type'],
    rows: siteTypesOf(scenario).map((type) => [type]),
  };
  const columns = table.columns.includes(header) ? table.columns : [...table.columns, header];
  const rows = textsOf(table, 'site_type').map((type, row) =>
    columns.map((column, at) => (column === header && type ? cellOf(type) : (table.rows[row][at] ?? ''))),
  );
  return withTable(scenario, 'siteTypes', { ...table, columns, rows });
}
