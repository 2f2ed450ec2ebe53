import { isUnset, readValue } from '../parameters/read-value.ts';
import { methodName, type Scenario } from '../scenario.ts';
import { identifyColumn, type InfrastructureTable } from '../tables/columns.ts';
import { INFRASTRUCTURE_TABLES, type Table } from '../table.ts';
import type { Variable } from '../study.ts';

/** Cells of one column that stand in for a parameter. */
export interface Override {
  name: InfrastructureTable;
  table: Table;
  column: number;
  rows: number[];
}

/** The table columns whose cells win over a parameter. */
export function overridesOf(scenario: Scenario, { level, owner, key }: Variable): Override[] {
  if (level !== 'world' && level !== 'methods') return [];
  const methods = scenario.methods.map(methodName);
  return INFRASTRUCTURE_TABLES.flatMap((name) => {
    const table = scenario.tables[name];
    if (!table) return [];
    const matches = table.columns.map((header) => identifyColumn(header, methods));
    // The sources table has one column for both kinds of emission, and says in each row which is meant.
    const byKind = name === 'sources' && key.startsWith('emissions.');
    const inherits = byKind ? key.replace('non_repairable', 'repairable') : key;
    const kindColumn = matches.findIndex((match) => match?.column.name === 'repairable');
    const kindParameter = matches[kindColumn]?.column.parameter;
    const isMeant = (row: string[]) =>
      !byKind || (kindParameter && readValue(kindParameter, row[kindColumn])) === (inherits === key);
    return matches.flatMap((match, column) => {
      if (match?.column.inherits !== inherits || match.method !== owner) return [];
      if (!match.column.tables.includes(name)) return [];
      const rows = table.rows.flatMap((row, i) => (isUnset(row[column]) || !isMeant(row) ? [] : i));
      return rows.length > 0 ? { name, table, column, rows } : [];
    });
  });
}
