import { Plus } from 'lucide-react';
import { useState } from 'react';
import { Button } from '../controls/button.tsx';
import { addColumn } from './edits/columns.ts';
import { NameDialog } from './name-dialog.tsx';
import type { Sheet } from './sheets/sheet.ts';

interface Props {
  sheet: Sheet;
  /** What such a column is, in lower case. */
  noun: string;
  hint: string;
  initial?: string;
  show(row: number, column: number): void;
}

/** A button that adds a column whose name the user chooses. */
export function AddNamedColumn({ sheet, noun, hint, initial, show }: Props) {
  const [asking, setAsking] = useState(false);
  return (
    <>
      <Button size="small" icon={Plus} aria-label={`Add ${noun}`} onClick={() => setAsking(true)}>
        {noun[0].toUpperCase() + noun.slice(1)}
      </Button>
      {asking && (
        <NameDialog
          title={`Add a ${noun}`}
          action="Add"
          {...{ hint, initial }}
          refuse={(header) => sheet.refuseName(-1, header)}
          onName={(header) => {
            sheet.save(addColumn(sheet.table, header));
            show(0, sheet.table.columns.length);
          }}
          onClose={() => setAsking(false)}
        />
      )}
    </>
  );
}
