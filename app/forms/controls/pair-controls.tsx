import type { RawValue } from '../../../src/scenario/scenario.ts';
import { DraftInput } from '../../controls/inputs.tsx';
import { Select } from '../../controls/select.tsx';
import { useProject } from '../../store/project.ts';
import type { ControlProps } from './form.ts';
import { optionsWith, ValueTableControl } from './reference-controls.tsx';
import { fromTyped, listFromTyped, toTyped } from './typed-values.ts';

const itemsOf = (raw: RawValue | undefined): RawValue[] =>
  [(typeof raw === 'string' ? listFromTyped(raw) : raw) ?? []].flat();

export function RangeControl({ parameter, raw, onChange, input }: ControlProps) {
  const defaults = itemsOf(parameter.default);
  const bounds = defaults.map((_, end) => itemsOf(raw)[end]);
  const type = (end: number, text: string) => {
    const typed = bounds.with(end, fromTyped(text) ?? defaults[end]);
    onChange(typed.map((bound, at) => bound ?? defaults[at]));
  };
  const box = (end: number, name: string) => (
    <DraftInput
      {...input}
      id={end === 0 ? input.id : undefined}
      aria-label={`${parameter.label}, ${name}`}
      unit={parameter.unit}
      placeholder={toTyped(defaults[end])}
      value={toTyped(bounds[end])}
      onChange={(text) => type(end, text)}
    />
  );
  return (
    <div className="control-row">
      {box(0, 'from')}
      <span className="muted">to</span>
      {box(1, 'to')}
    </div>
  );
}

/** Two bounds, or for errors drawn from a table, the table and its column. */
export function ErrorSourceControl(props: ControlProps) {
  const { form, parameter, raw, onChange } = props;
  const tables = useProject((project) => project.scenario.valueTables);
  if (form.values['sensor.quantification_error.quantification_type'] !== 'sample')
    return <RangeControl {...props} />;
  const [file, column = ''] = itemsOf(raw).filter((item) => typeof item === 'string');
  const columnsOf = (name: RawValue) => tables.find((table) => table.file === name)?.columns;
  return (
    <>
      <ValueTableControl
        {...props}
        raw={file}
        onChange={(name) => onChange(name && [name, columnsOf(name)?.[0] ?? 'percent'])}
      />
      {file && (
        <Select
          aria-label={`${parameter.label}, column`}
          value={column}
          options={optionsWith(column, columnsOf(file) ?? [])}
          onChange={(name) => onChange([file, name])}
        />
      )}
    </>
  );
}
