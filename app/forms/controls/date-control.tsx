import { isoDate } from '../../../src/common/dates.ts';
import { DraftInput } from '../../controls/inputs.tsx';
import type { ControlProps } from './form.ts';

/** Kept as `[year, month, day]`, the form that LDAR-Sim reads. */
export function DateControl({ form, path, onChange, input }: ControlProps) {
  return (
    <DraftInput
      {...input}
      type="date"
      min="1900-01-01"
      max="2300-12-31"
      value={isoDate(Number(form.values[path]))}
      onChange={(text) => onChange(text ? text.split('-').map(Number) : undefined)}
    />
  );
}
