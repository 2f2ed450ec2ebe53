import { Checkbox, DraftInput } from '../../controls/inputs.tsx';
import { Select } from '../../controls/select.tsx';
import { DateControl } from './date-control.tsx';
import type { ControlProps } from './form.ts';
import { MethodListControl } from './method-list-control.tsx';
import { MonthsControl } from './months-control.tsx';
import { NameControl } from './name-control.tsx';
import { CrewsControl, DetectionLimitControl, ListControl, NumberControl } from './number-controls.tsx';
import { ErrorSourceControl, RangeControl } from './pair-controls.tsx';
import { ReferenceControl, ValueTableControl } from './reference-controls.tsx';
import { TableFileControl } from './table-file-control.tsx';
import { toTyped } from './typed-values.ts';
import { WeatherControl } from './weather-control.tsx';

/** Chooses the control from the parameter's description. */
export function ParameterControl(props: ControlProps) {
  const { form, path, parameter, onChange, input } = props;
  switch (parameter.kind) {
    case 'boolean':
      return (
        <Checkbox
          {...input}
          label={parameter.label}
          title={parameter.help}
          checked={form.values[path] === true}
          onChange={onChange}
        />
      );
    case 'choice':
      return <ChoiceControl {...props} />;
    case 'number':
    case 'integer':
      return path === 'crew_count' ? <CrewsControl {...props} /> : <NumberControl {...props} />;
    case 'numbers':
    case 'amounts':
      return path === 'sensor.minimum_detection_limit' ? (
        <DetectionLimitControl {...props} />
      ) : (
        <ListControl {...props} />
      );
    case 'integers':
      return path === 'scheduling.deployment_months' ? (
        <MonthsControl {...props} />
      ) : (
        <ListControl {...props} />
      );
    case 'date':
      return <DateControl {...props} />;
    case 'range':
      return <RangeControl {...props} />;
    case 'errorSource':
      return <ErrorSourceControl {...props} />;
    case 'names':
      return parameter.refersTo === 'method' ? <MethodListControl {...props} /> : <ListControl {...props} />;
    case 'text':
      return <TextControl {...props} />;
  }
}

function ChoiceControl({ form, path, parameter, raw, onChange, input }: ControlProps) {
  // What follows a colon explains the choice, as the help does, and would not fit.
  const options = Object.entries(parameter.choices ?? {}).map(([value, label]) => ({
    value,
    label: label.split(':')[0],
  }));
  // A wrong value stays in view, so that choosing the default is a change that mends it.
  const value = input['aria-invalid'] && raw !== undefined ? String(raw) : String(form.values[path] ?? '');
  if (!options.some((option) => option.value === value))
    options.unshift({ value, label: value || 'Choose…' });
  return <Select {...input} value={value} options={options} onChange={onChange} />;
}

function TextControl(props: ControlProps) {
  const { path, parameter, raw, onChange, input } = props;
  if (path === 'method_name' || path === 'program_name') return <NameControl {...props} />;
  if (parameter.refersTo === 'weather') return <WeatherControl {...props} />;
  if (parameter.refersTo === 'table') return <TableFileControl {...props} />;
  if (parameter.refersTo === 'valueTable') return <ValueTableControl {...props} />;
  if (parameter.refersTo) return <ReferenceControl {...props} />;
  const placeholder = parameter.whenUnset ?? toTyped(parameter.default);
  return (
    <DraftInput
      {...input}
      placeholder={placeholder}
      value={toTyped(raw)}
      onChange={(text) => onChange(text || undefined)}
    />
  );
}
