import { methodName, type Scenario } from '../scenario.ts';
import type { Table } from '../table.ts';
import { headerOf, identifyColumn } from '../tables/columns.ts';

function editTable(table: Table, known: string[], method: string, names: readonly string[]): Table {
  const kept = table.columns.flatMap((header, from) => {
    const match = identifyColumn(header, known);
    if (match?.method !== method) return [{ header, from }];
    return names.map((name) => ({
      header: name === method ? header : headerOf({ ...match, method: name }),
      from,
    }));
  });
  const columns = kept.map(({ header }) => header);
  if (kept.length !== table.columns.length) {
    return { ...table, columns, rows: table.rows.map((row) => kept.map(({ from }) => row[from] ?? '')) };
  }
  return columns.every((header, index) => header === table.columns[index]) ? table : { ...table, columns };
}

/** The tables with each `{method}_…` column written once for each of `names`: none deletes it, two copy it. */
export function withMethodColumns(
  scenario: Scenario,
  method: string,
  names: readonly string[],
): Scenario['tables'] {
  const known = scenario.methods.map(methodName);
  const tables = Object.entries(scenario.tables).map(([name, table]) => [
    name,
    name === 'emissions' || !table ? table : editTable(table, known, method, names),
  ]);
  return Object.fromEntries(tables) as Scenario['tables'];
}
