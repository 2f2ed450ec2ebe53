import { useId, type ReactNode } from 'react';
import './field.css';

interface FieldProps {
  label: ReactNode;
  hint?: ReactNode;
  error?: ReactNode;
  /** Spread the argument on the control, which ties it to the label and the notes. */
  children: (control: { id: string; 'aria-describedby': string; 'aria-invalid': boolean }) => ReactNode;
}

/** `<Field label="Points">{(control) => <NumberInput {...control} value={n} onChange={setN} />}</Field>` */
export function Field({ label, hint, error, children }: FieldProps) {
  const id = useId();
  return (
    <div className="field">
      <label className="field-label" htmlFor={id}>
        {label}
      </label>
      {children({ id, 'aria-describedby': `${id}-notes`, 'aria-invalid': Boolean(error) })}
      <div id={`${id}-notes`} className="field-notes">
        {error && <p data-severity="error">{error}</p>}
        {hint && <p>{hint}</p>}
      </div>
    </div>
  );
}
