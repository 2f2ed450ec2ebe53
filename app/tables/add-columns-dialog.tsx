import { Plus } from 'lucide-react';
import { useState } from 'react';
import { counted } from '../../src/common/wording.ts';
import { methodName } from '../../src/scenario/scenario.ts';
import { headerOf, type ColumnMatch, type InfrastructureTable } from '../../src/scenario/tables/columns.ts';
import { Button } from '../controls/button.tsx';
import { Dialog } from '../controls/dialog.tsx';
import { Checkbox } from '../controls/inputs.tsx';
import { useScenario } from '../store/project.ts';
import { addColumn } from './edits/columns.ts';
import { optionalColumns } from './edits/optional-columns.ts';
import { columnOwner, columnTitle } from './sheets/infrastructure-columns.ts';
import type { Sheet } from './sheets/sheet.ts';

interface Props {
  name: InfrastructureTable;
  sheet: Sheet;
  show(row: number, column: number): void;
}

function headingOf(match: ColumnMatch): string {
  const owner = columnOwner(match);
  if (match.method !== undefined) return `Method: ${match.method}`;
  return owner ? `${owner} emissions` : 'General';
}

function ColumnsDialog({ name, sheet, show, onClose }: Props & { onClose(): void }) {
  const scenario = useScenario();
  const [chosen, setChosen] = useState<string[]>([]);
  const offered = optionalColumns(scenario, name, sheet.table);
  const add = () => {
    sheet.save(chosen.reduce(addColumn, sheet.table));
    show(0, sheet.table.columns.length);
    onClose();
  };
  return (
    <Dialog
      wide
      title={`Add columns to ${sheet.label.toLowerCase()}`}
      description="A column lets some rows differ. Its empty cells go on inheriting."
      onClose={onClose}
      actions={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button variant="primary" disabled={chosen.length === 0} onClick={add}>
            Add {chosen.length > 0 ? counted(chosen.length, 'column') : 'columns'}
          </Button>
        </>
      }
    >
      <div className="column-choices">
        {[...new Set(offered.map(headingOf))].map((heading) => (
          <fieldset key={heading}>
            <legend>{heading}</legend>
            {offered
              .filter((match) => headingOf(match) === heading)
              .map((match) => {
                const header = headerOf(match);
                return (
                  <Checkbox
                    key={header}
                    label={
                      <span title={`${header}: ${match.column.parameter.help}`}>{columnTitle(match)}</span>
                    }
                    checked={chosen.includes(header)}
                    onChange={(on) =>
                      setChosen(on ? [...chosen, header] : chosen.filter((other) => other !== header))
                    }
                  />
                );
              })}
          </fieldset>
        ))}
      </div>
      {offered.length === 0 && <p className="muted">The table has every column that it can use.</p>}
      {!scenario.methods.some(methodName) && (
        <p className="muted small">Each method that you add will offer columns of its own here.</p>
      )}
    </Dialog>
  );
}

/** A button that offers the optional columns of an infrastructure table. */
export function AddColumns(props: Props) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button size="small" icon={Plus} aria-label="Add columns" onClick={() => setOpen(true)}>
        Columns
      </Button>
      {open && <ColumnsDialog {...props} onClose={() => setOpen(false)} />}
    </>
  );
}
