import { methodName, type Scenario } from '../../../src/scenario/scenario.ts';
import { identifyColumn } from '../../../src/scenario/tables/columns.ts';
import { isColumnEmpty } from '../../tables/edits/columns.ts';
import { INFRASTRUCTURE_TABLES } from '../../../src/scenario/table.ts';

/** Whether a table overrides a parameter for some rows. `method` names whose it is, if not the world's. */
export function isSetInTables(scenario: Scenario, path: string, method?: string): boolean {
  const methodNames = scenario.methods.map(methodName);
  return INFRASTRUCTURE_TABLES.some((name) => {
    const table = scenario.tables[name];
    return table?.columns.some((header, index) => {
      const match = identifyColumn(header, methodNames);
      const overrides = match?.column.inherits === path && match.method === method;
      return overrides && match.column.tables.includes(name) && !isColumnEmpty(table, index);
    });
  });
}
