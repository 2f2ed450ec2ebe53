import { Pencil, Plus } from 'lucide-react';
import { safeFileNames } from '../../../src/formats/text/file-name.ts';
import { methodName, programName, type Scenario } from '../../../src/scenario/scenario.ts';
import { IconButton } from '../../controls/button.tsx';
import { Select, type Option } from '../../controls/select.tsx';
import { jumpTo } from '../../store/jump.ts';
import { useScenario } from '../../store/project.ts';
import type { ControlProps } from './form.ts';
import { toTyped } from './typed-values.ts';
import { VALUE_TABLES } from './value-tables.ts';

/** The names to choose from, with the current one even if nothing has that name. `none` labels the empty choice. */
export function optionsWith(current: string, names: readonly string[], none?: string): Option[] {
  const options = [...new Set(names)].filter(Boolean).map((name) => ({ value: name, label: name }));
  if (current && !names.includes(current)) options.push({ value: current, label: `${current} (not found)` });
  return none === undefined && current ? options : [{ value: '', label: none ?? 'Choose…' }, ...options];
}

function namesFor({ form, parameter }: ControlProps, scenario: Scenario): string[] {
  if (parameter.refersTo === 'program') return scenario.programs.map(programName);
  if (parameter.refersTo === 'method')
    return scenario.methods.filter((method) => method !== form.set).map(methodName);
  if (parameter.refersTo === 'valueTable') return scenario.valueTables.map(({ file }) => file);
  return scenario.tables.emissions?.columns.map((column) => column.trim()) ?? [];
}

/** A choice among the scenario's programs, methods, rate sources or tables of values. */
export function ReferenceControl(props: ControlProps) {
  const { parameter, raw, onChange, input } = props;
  const value = toTyped(raw ?? (parameter.kind === 'text' ? parameter.default : undefined)).trim();
  const none = parameter.whenUnset?.replace(/^./, (first) => first.toUpperCase());
  const options = optionsWith(value, namesFor(props, useScenario()), none);
  return (
    <Select {...input} value={value} options={options} onChange={(name) => onChange(name || undefined)} />
  );
}

export function ValueTableControl(props: ControlProps) {
  const { path, parameter, raw, onChange } = props;
  const files = useScenario().valueTables.map(({ file }) => file);
  const create = () => {
    const stems = files.map((file) => file.replace(/\.csv$/i, ''));
    const file = `${safeFileNames([VALUE_TABLES[path]?.stem ?? 'values'], stems)[0]}.csv`;
    onChange(file);
    jumpTo({ table: { file } });
  };
  return (
    <div className="control-row">
      <ReferenceControl {...props} parameter={{ ...parameter, refersTo: 'valueTable', whenUnset: 'none' }} />
      {raw === undefined ? (
        <IconButton
          variant="secondary"
          icon={Plus}
          label={`New table: ${parameter.label}`}
          onClick={create}
        />
      ) : (
        <IconButton
          variant="secondary"
          icon={Pencil}
          label={`Edit table: ${parameter.label}`}
          onClick={() => jumpTo({ table: { file: String(raw) } })}
        />
      )}
    </div>
  );
}
