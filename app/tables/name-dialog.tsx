import { useId, useState, type ReactNode } from 'react';
import { Button } from '../controls/button.tsx';
import { Dialog } from '../controls/dialog.tsx';
import { Field } from '../controls/field.tsx';
import { TextInput } from '../controls/inputs.tsx';

interface NameDialogProps {
  title: string;
  /** The word on the button. */
  action: string;
  initial?: string;
  hint?: string;
  refuse(name: string): string | undefined;
  onName(name: string): void;
  onClose(): void;
  /** Further fields. */
  children?: ReactNode;
}

/** Asks for the name of a column. */
export function NameDialog({
  title,
  action,
  initial = '',
  hint,
  refuse,
  onName,
  onClose,
  children,
}: NameDialogProps) {
  const form = useId();
  const [text, setText] = useState(initial);
  const name = text.trim();
  const refusal = name === '' ? undefined : refuse(name);
  return (
    <Dialog
      title={title}
      onClose={onClose}
      actions={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button variant="primary" type="submit" form={form} disabled={name === '' || refusal !== undefined}>
            {action}
          </Button>
        </>
      }
    >
      <form
        id={form}
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          onName(name);
          onClose();
        }}
      >
        <Field label="Name" hint={hint} error={refusal}>
          {(control) => <TextInput {...control} value={text} onChange={setText} />}
        </Field>
        {children}
      </form>
    </Dialog>
  );
}
