import { METHOD_PARAMETERS } from '../../../src/scenario/parameters/method.ts';
import { resolveValues } from '../../../src/scenario/parameters/resolve.ts';
import { methodName, type Scenario } from '../../../src/scenario/scenario.ts';
import type { Table } from '../../../src/scenario/table.ts';
import {
  COLUMNS,
  headerOf,
  type ColumnMatch,
  type InfrastructureTable,
} from '../../../src/scenario/tables/columns.ts';
import { columnIdentity } from './headers.ts';

/** The columns that a table lacks and that would have an effect in it: first its own, then each method's. */
export function optionalColumns(scenario: Scenario, name: InfrastructureTable, table: Table): ColumnMatch[] {
  const methodNames = scenario.methods.map(methodName);
  const possible = COLUMNS.filter(({ tables }) => tables.includes(name));
  const own = possible.filter(({ perMethod }) => !perMethod).map((column) => ({ column }));
  const ofMethods = scenario.methods.filter(methodName).flatMap((set) => {
    const values = resolveValues(METHOD_PARAMETERS, set);
    return possible
      .filter(({ perMethod, parameter }) => perMethod && parameter.applies?.(values) !== false)
      .map((column) => ({ column, method: methodName(set) }));
  });
  const taken = new Set(table.columns.map((header) => columnIdentity(header, methodNames)));
  // Adding each to the set leaves out the columns of a second method with the same name.
  return [...own, ...ofMethods].filter((match) => !taken.has(headerOf(match)) && taken.add(headerOf(match)));
}
