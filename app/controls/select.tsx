import { useId, type ComponentProps } from 'react';
import './field.css';

export interface Option<Value extends string = string> {
  value: Value;
  label: string;
}

interface ChoiceProps<Value extends string> {
  value: Value;
  options: readonly Option<Value>[];
  onChange: (value: Value) => void;
}

export function Select<Value extends string>({
  options,
  onChange,
  ...rest
}: ChoiceProps<Value> & Omit<ComponentProps<'select'>, 'value' | 'onChange'>) {
  return (
    <select className="select" onChange={(event) => onChange(event.target.value as Value)} {...rest}>
      {options.map(({ value, label }) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </select>
  );
}

/** A few short options side by side. */
export function Segmented<Value extends string>(props: ChoiceProps<Value> & { label: string }) {
  const name = useId();
  return (
    <div className="segmented" role="radiogroup" aria-label={props.label}>
      {props.options.map(({ value, label }) => (
        <label key={value}>
          <input
            type="radio"
            name={name}
            checked={value === props.value}
            onChange={() => props.onChange(value)}
          />
          {label}
        </label>
      ))}
    </div>
  );
}
