import { withTable } from '../../../src/scenario/edits/set-table.ts';
import { setValue } from '../../../src/scenario/edits/set-value.ts';
import type { Scenario } from '../../../src/scenario/scenario.ts';
import { TABLE_DESCRIPTIONS, TABLE_NAMES, type TableName } from '../../../src/scenario/table.ts';
import { DraftInput } from '../../controls/inputs.tsx';
import { editScenario, useScenario } from '../../store/project.ts';
import type { ControlProps } from './form.ts';
import { toTyped } from './typed-values.ts';

function withFileName(scenario: Scenario, name: TableName, typed: string): Scenario {
  const { parameter, file } = TABLE_DESCRIPTIONS[name];
  const table = scenario.tables[name];
  const named = setValue(scenario, { level: 'world' }, parameter, typed || undefined);
  return table ? withTable(named, name, { ...table, file: typed || file }) : named;
}

/** The name that a table goes by in problems and is exported under. */
export function TableFileControl({ path, raw, input }: ControlProps) {
  const { tables } = useScenario();
  const name = TABLE_NAMES.find((table) => TABLE_DESCRIPTIONS[table].parameter === path) ?? 'sites';
  return (
    <DraftInput
      {...input}
      placeholder={tables[name]?.file ?? 'no table'}
      value={toTyped(raw)}
      onChange={(text) => editScenario((scenario) => withFileName(scenario, name, text.trim()), input.id)}
    />
  );
}
