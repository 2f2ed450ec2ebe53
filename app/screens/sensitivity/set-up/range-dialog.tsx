import { useState } from 'react';
import type { VariableInfo } from '../../../../src/analysis/studies/variable.ts';
import { Button } from '../../../controls/button.tsx';
import { Dialog } from '../../../controls/dialog.tsx';
import { Field } from '../../../controls/field.tsx';
import { NumberInput } from '../../../controls/inputs.tsx';
import { Segmented } from '../../../controls/select.tsx';
import { spaced } from '../../../studies/ranges.ts';

const MOST_STEPS = 100;
const SPACINGS = [
  { value: 'steps', label: 'Equal steps' },
  { value: 'ratios', label: 'Equal ratios' },
] as const;

interface Props {
  info: VariableInfo;
  values: number[];
  onChange: (values: number[]) => void;
  onClose: () => void;
}

export function RangeDialog({ info, values, onChange, onClose }: Props) {
  const [typed, setTyped] = useState<Record<'from' | 'to' | 'count', number | undefined>>({
    from: values.at(0),
    to: values.at(-1),
    count: Math.max(2, values.length),
  });
  const [spacing, setSpacing] = useState<'steps' | 'ratios'>('steps');
  const { from = NaN, to = NaN, count = NaN } = typed;
  const logarithmic = spacing === 'ratios';
  let fault: string | undefined;
  if (!(from < to)) fault = 'Give a lower and a higher number.';
  else if (logarithmic && from <= 0) fault = 'Equal ratios must start above 0.';
  else if (!(Number.isInteger(count) && count >= 2 && count <= MOST_STEPS))
    fault = `Ask for 2 to ${MOST_STEPS} values.`;
  const filled = fault ? [] : spaced({ from, to, logarithmic }, count, info.whole);
  const field = (key: keyof typeof typed, label: string, unit?: string) => (
    <Field label={label}>
      {(control) => (
        <NumberInput
          {...control}
          unit={unit}
          value={typed[key]}
          onChange={(value) => setTyped({ ...typed, [key]: value })}
        />
      )}
    </Field>
  );
  const use = () => {
    onChange(filled);
    onClose();
  };
  return (
    <Dialog
      title="Fill from a range"
      description={info.title}
      onClose={onClose}
      actions={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button variant="primary" disabled={fault !== undefined} onClick={use}>
            Use these values
          </Button>
        </>
      }
    >
      <div className="range-fields">
        {field('from', 'From', info.unit)}
        {field('to', 'To', info.unit)}
        {field('count', 'How many')}
      </div>
      <div>
        <Segmented label="Spacing" value={spacing} options={SPACINGS} onChange={setSpacing} />
      </div>
      <p className="muted" role="status">
        {fault ?? filled.join(', ')}
      </p>
    </Dialog>
  );
}
