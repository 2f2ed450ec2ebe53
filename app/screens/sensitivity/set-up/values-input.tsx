import { useId, useState } from 'react';
import { TextInput } from '../../../controls/inputs.tsx';
import { listFromTyped } from '../../../forms/controls/typed-values.ts';

/** In rising order. Undefined unless every item is a number. */
function numbersIn(text: string): number[] | undefined {
  const items = [listFromTyped(text) ?? []].flat();
  return items.every((item) => typeof item === 'number')
    ? [...new Set(items)].sort((a, b) => a - b)
    : undefined;
}

interface Props {
  label: string;
  values: number[];
  onChange: (values: number[]) => void;
}

/** A list of numbers as text. Text that cannot be read stays in the box, and gives no values. */
export function ValuesInput({ label, values, onChange }: Props) {
  const id = useId();
  const [draft, setDraft] = useState<{ text: string; gave: number[] }>();
  const text = draft?.gave === values ? draft.text : values.join(', ');
  const isWrong = numbersIn(text) === undefined;
  const type = (typed: string) => {
    const gave = numbersIn(typed) ?? [];
    setDraft({ text: typed, gave });
    onChange(gave);
  };
  return (
    <div className="field">
      <TextInput
        aria-label={label}
        aria-invalid={isWrong}
        aria-describedby={id}
        value={text}
        onChange={type}
        onBlur={() => isWrong || setDraft(undefined)}
      />
      <div id={id} className="field-notes">
        {isWrong && <p data-severity="error">Write numbers with commas between them: 0.5, 2, 1000.</p>}
      </div>
    </div>
  );
}
