import { useState } from 'react';
import { Button } from '../../controls/button.tsx';
import { Dialog } from '../../controls/dialog.tsx';
import { Field } from '../../controls/field.tsx';
import { TextInput } from '../../controls/inputs.tsx';
import { renameSaved } from '../../storage/library.ts';
import { reportFailure } from '../../storage/session.ts';

export function RenameDialog({
  scenario,
  onClose,
}: {
  scenario: { id: string; name: string };
  onClose: () => void;
}) {
  const [name, setName] = useState(scenario.name);
  const actions = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" type="submit" form="rename" disabled={name.trim() === ''}>
        Rename
      </Button>
    </>
  );
  return (
    <Dialog title="Rename the scenario" actions={actions} onClose={onClose}>
      <form
        id="rename"
        onSubmit={(event) => {
          event.preventDefault();
          renameSaved(scenario.id, name.trim()).catch(reportFailure('renamed'));
          onClose();
        }}
      >
        <Field label="Name">
          {(control) => <TextInput {...control} maxLength={120} value={name} onChange={setName} />}
        </Field>
      </form>
    </Dialog>
  );
}
