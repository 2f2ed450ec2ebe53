import type { Scenario } from '../scenario.ts';
import { identifyColumn } from '../tables/columns.ts';
import { withTable } from '../../../app/tables/edits/in-scenario.ts';
import { TABLE_DESCRIPTIONS, type Table } from '../table.ts';

function typesIn({ columns, rows }: Table): string[] {
  const column = columns.findIndex((header) => identifyColumn(header, [])?.column.name === 'site_type');
  return rows.map((row) => row[column]?.trim() ?? '');
}

/** The types that the scenario's sites have, each once. */
export const siteTypesOf = ({ tables: { sites } }: Scenario): string[] =>
  sites ? [...new Set(typesIn(sites))].filter(Boolean) : [];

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
  const rows = typesIn(table).map((type, row) =>
    columns.map((column, at) => (column === header && type ? cellOf(type) : (table.rows[row][at] ?? ''))),
  );
  return withTable(scenario, 'siteTypes', { ...table, columns, rows });
}
