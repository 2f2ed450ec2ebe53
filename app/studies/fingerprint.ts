import { studiedPrograms } from '../../src/analysis/studies/trials.ts';
import { sortedByKey } from '../../src/common/lists.ts';
import { keyOf } from '../../src/engine/random/keyed.ts';
import { methodsOf } from '../../src/scenario/edits/methods.ts';
import { rolesOf } from '../../src/scenario/edits/programs.ts';
import { methodName, type ParameterSet, type Scenario } from '../../src/scenario/scenario.ts';
import type { SetsStudy, Study } from '../../src/scenario/study.ts';
import { TABLE_NAMES, type Table } from '../../src/scenario/table.ts';
import { identifyColumn } from '../../src/scenario/tables/columns.ts';

const hashes = new WeakMap<Table, number[]>();

function columnHashes(table: Table): number[] {
  const known =
    hashes.get(table) ??
    table.columns.map((header, i) =>
      table.rows.reduce((key, row) => keyOf(row[i] ?? '', key), keyOf(header)),
    );
  hashes.set(table, known);
  return known;
}

const sorted = ({ values }: ParameterSet, unused: string[] = []) =>
  sortedByKey(Object.entries(values)).filter(([key]) => !unused.includes(key));

/**
 * Text that changes when the study does, or any input that its results rest on. Other programs and their methods
 * are left out, so that adding a search's winner does not date the search.
 */
export function fingerprint(scenario: Scenario, study: Study | SetsStudy): string {
  const isSets = study.kind === 'sets';
  const used = [
    ...studiedPrograms(scenario, isSets ? undefined : study.program),
    ...Object.values(rolesOf(scenario)),
  ];
  const programs = scenario.programs.filter((_, index) => used.includes(index));
  const names = scenario.methods.map(methodName);
  // A sensitivity file may give a program any method.
  const methods = isSets ? names : programs.flatMap(methodsOf);
  const isUsed = (method?: string) => method === undefined || methods.includes(method);
  // Studies that were saved before there was a table of kinds have no place for one.
  const tables = TABLE_NAMES.filter((name) => name !== 'kinds' || scenario.tables.kinds).map((name) => {
    const table = scenario.tables[name];
    const methodOf = (i: number) =>
      name === 'emissions' ? undefined : identifyColumn(table?.columns[i] ?? '', names, name)?.method;
    return table && columnHashes(table).filter((_, i) => isUsed(methodOf(i)));
  });
  return JSON.stringify([
    study,
    sorted(scenario.settings, [
      'processes_count',
      'output_directory',
      ...(isSets ? [] : ['simulation_count']),
    ]),
    [scenario.world, ...programs, ...scenario.methods.filter((set) => isUsed(methodName(set)))].map((set) =>
      sorted(set),
    ),
    tables,
    scenario.valueTables.map((table) => [table.file, columnHashes(table)]),
  ]);
}
