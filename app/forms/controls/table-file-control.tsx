import { TABLE_DESCRIPTIONS, TABLE_NAMES } from '../../../src/engine/tables/table.ts';
import { DraftInput } from '../../controls/inputs.tsx';
import { useScenario } from '../../store/project.ts';
import type { ControlProps } from '../form.ts';
import { toTyped } from '../typed-values.ts';

/** The name that a table is exported under. */
export function TableFileControl({ path, raw, onChange, input }: ControlProps) {
  const { tables } = useScenario();
  const name = TABLE_NAMES.find((table) => TABLE_DESCRIPTIONS[table].parameter === path);
  const placeholder = (name && tables[name]?.file) ?? 'no table';
  return (
    <DraftInput
      {...input}
      placeholder={placeholder}
      value={toTyped(raw)}
      onChange={(text) => onChange(text || undefined)}
    />
  );
}
