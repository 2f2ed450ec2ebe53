import { isUnset, readValue } from '../parameters/read-value.ts';
import { methodName, type Scenario } from '../scenario.ts';
import type { Variable } from '../study.ts';
import { INFRASTRUCTURE_TABLES, type Table } from '../table.ts';
import { COLUMNS, headerIn, headerOf, identifyColumn, type InfrastructureTable } from '../tables/columns.ts';

/** Cells of one column that stand in for a parameter. */
export interface Override {
  name: InfrastructureTable;
  table: Table;
  column: number;
  rows: number[];
}

/** The cells that win over a parameter. It goes by their text, so that a form need not read whole tables. */
export function overridesOf(scenario: Scenario, { level, owner, key }: Variable): Override[] {
  const setting = COLUMNS.find(
    ({ inherits, perMethod }) => inherits === key && level === (perMethod ? 'methods' : 'world'),
  );
  if (!setting) return [];
  const methods = scenario.methods.map(methodName);
  return INFRASTRUCTURE_TABLES.flatMap((name) => {
    const table = scenario.tables[name];
    if (!table) return [];
    const header = headerIn(name, setting, headerOf({ column: setting, method: owner }));
    const matches = table.columns.map((each) => identifyColumn(each, methods, name));
    const column = matches.findIndex(
      (match) => match?.column.tables.includes(name) && headerOf(match) === header,
    );
    const kindAt = matches.findIndex((match) => match?.column.name === 'repairable');
    const kind = matches[kindAt]?.column.parameter;
    const isMeant = (row: string[]) =>
      (name !== 'sources' && name !== 'kinds') ||
      !setting.ofKind ||
      (kind && readValue(kind, row[kindAt])) === setting.ofKind.repairable;
    const rows =
      column < 0 ? [] : table.rows.flatMap((row, i) => (isUnset(row[column]) || !isMeant(row) ? [] : i));
    return rows.length > 0 ? { name, table, column, rows } : [];
  });
}

/** Whether a table overrides a parameter for some rows. `method` names whose it is, if not the world's. */
export const isSetInTables = (scenario: Scenario, key: string, method?: string): boolean =>
  overridesOf(scenario, { level: method === undefined ? 'world' : 'methods', owner: method, key }).length > 0;
