import type { Parameter } from '../parameters/parameter.ts';
import { isUnset, readValue } from '../parameters/read-value.ts';
import { methodName, type Scenario } from '../scenario.ts';
import { type Variable, RELATIVE } from '../study.ts';
import { INFRASTRUCTURE_TABLES, type Table } from '../table.ts';
import { COLUMNS, headerIn, headerOf, identifyColumn, type InfrastructureTable } from '../tables/columns.ts';

/** Cells of one column that stand in for a parameter. */
export interface Override {
  name: InfrastructureTable;
  table: Table;
  column: number;
  /** How its cells are read. */
  parameter: Parameter;
  rows: number[];
}

/** A percentage of how often or how long reaches the kinds of the table too, though they inherit neither. */
const SCALED_ALIKE: Partial<Record<string, string>> = {
  emissions_production_rate: 'per_year',
  duration: 'duration',
};

/** The cells that win over a parameter. It goes by their text, so that a form need not read whole tables. */
export function overridesOf(scenario: Scenario, { level, owner, key, unit }: Variable): Override[] {
  const setting = COLUMNS.find(
    ({ inherits, perMethod }) => inherits === key && level === (perMethod ? 'methods' : 'world'),
  );
  if (!setting) return [];
  const methods = scenario.methods.map(methodName);
  return INFRASTRUCTURE_TABLES.flatMap((name) => {
    const table = scenario.tables[name];
    if (!table) return [];
    const alike =
      name === 'kinds' && unit === RELATIVE ? SCALED_ALIKE[setting.ofKind?.inSources ?? ''] : undefined;
    const header = alike ?? headerIn(name, setting, headerOf({ column: setting, method: owner }));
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
    return rows.length > 0
      ? { name, table, column, parameter: (matches[column]?.column ?? setting).parameter, rows }
      : [];
  });
}

/** Whether a table overrides a parameter for some rows. `method` names whose it is, if not the world's. */
export const isSetInTables = (scenario: Scenario, key: string, method?: string): boolean =>
  overridesOf(scenario, { level: method === undefined ? 'world' : 'methods', owner: method, key }).length > 0;

/** Whether it is a setting of one of LDAR-Sim's two kinds, and nothing gives that kind a chance. */
export function isOfAbsentKind(scenario: Scenario, { key }: Variable): boolean {
  if (!key.includes('repairable_emissions.')) return false;
  const rate = key.replace(/\w+$/, 'emissions_production_rate');
  return !Number(scenario.world.values[rate]) && !isSetInTables(scenario, rate);
}
