import { isUnset } from '../parameters/read-value.ts';
import type { Scenario } from '../scenario.ts';
import { TABLE_DESCRIPTIONS, type Table, type TableName } from '../table.ts';
import { withValue } from './set-value.ts';

/** Undefined removes the table, with the parameter that names its file. */
export function withTable(scenario: Scenario, name: TableName, table: Table | undefined): Scenario {
  if (table && table === scenario.tables[name]) return scenario;
  const { parameter } = TABLE_DESCRIPTIONS[name];
  if (table) {
    // The parameters of a run would otherwise say nothing of these emissions, and load without them.
    const isUnnamed = name === 'kinds' && isUnset(scenario.world.values[parameter]);
    const world = isUnnamed ? withValue(scenario.world, parameter, table.file) : scenario.world;
    return { ...scenario, world, tables: { ...scenario.tables, [name]: table } };
  }
  const { [name]: removed, ...tables } = scenario.tables;
  return {
    ...scenario,
    tables,
    world: withValue(scenario.world, parameter, undefined),
  };
}

export function withValueTable(scenario: Scenario, table: Table): Scenario {
  const { valueTables } = scenario;
  const index = valueTables.findIndex(({ file }) => file === table.file);
  if (valueTables[index] === table) return scenario;
  return { ...scenario, valueTables: index < 0 ? [...valueTables, table] : valueTables.with(index, table) };
}
