import { Plus } from 'lucide-react';
import { useMemo, useState } from 'react';
import { RATE_SETTINGS } from '../../../src/scenario/table.ts';
import { Button } from '../../controls/button.tsx';
import { Segmented } from '../../controls/select.tsx';
import { jumpTo } from '../../store/jump.ts';
import { editScenario, useProject } from '../../store/project.ts';
import { freeHeader } from '../../tables/edits/columns.ts';
import { addRateSource } from '../../tables/edits/rate-sources.ts';
import { NameDialog } from '../../tables/name-dialog.tsx';
import { ratesSheet } from '../../tables/sheets/rates-sheet.ts';
import type { Sheet } from '../../tables/sheets/sheet.ts';
import { TableEditor } from '../../tables/table-editor.tsx';
import { EmptyTable, ImportButton, TableMenuItems } from '../../tables/table-files.tsx';

const USES = [
  { value: 'dist', label: 'A distribution' },
  { value: 'sample', label: 'Measured rates' },
] as const;

function NewRateSource({ sheet, onClose }: { sheet: Sheet; onClose(): void }) {
  const [use, setUse] = useState<'dist' | 'sample'>('dist');
  const { columns } = sheet.table;
  return (
    <NameDialog
      title="Add a rate source"
      action="Add"
      initial={freeHeader(columns, 'leaks')}
      hint="Emissions take their sizes from it by this name."
      refuse={(name) => sheet.refuseName(-1, name)}
      onName={(name) => {
        editScenario((scenario) => addRateSource(scenario, name, use));
        jumpTo({ table: 'emissions', row: RATE_SETTINGS.length, column: columns.length });
      }}
      onClose={onClose}
    >
      <div>
        <Segmented label="Drawn from" options={USES} value={use} onChange={setUse} />
      </div>
    </NameDialog>
  );
}

export function RatesEditor({ onColumn }: { onColumn(column: number): void }) {
  const table = useProject(({ scenario }) => scenario.tables.emissions);
  const sheet = useMemo(() => ratesSheet(table), [table]);
  const [adding, setAdding] = useState(false);
  return (
    <>
      <TableEditor
        sheet={sheet}
        onColumn={onColumn}
        tools={() => (
          <>
            <Button size="small" icon={Plus} aria-label="Add rate source" onClick={() => setAdding(true)}>
              Rate source
            </Button>
            <ImportButton size="small">Import</ImportButton>
          </>
        )}
        menu={<TableMenuItems name="emissions" />}
        empty={
          <EmptyTable
            name="emissions"
            title="No emission rates yet"
            actions={
              <Button variant="primary" icon={Plus} onClick={() => setAdding(true)}>
                Add rate source
              </Button>
            }
          >
            A rate source says how large emissions are: a fitted distribution, or a list of measured rates.
            Add one, or paste or drop an emissions table.
          </EmptyTable>
        }
      />
      {adding && <NewRateSource sheet={sheet} onClose={() => setAdding(false)} />}
    </>
  );
}
