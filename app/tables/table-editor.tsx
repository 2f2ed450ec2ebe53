import { useEffect, useEffectEvent, useId, useState } from 'react';
import type { TableTarget } from '../../src/scenario/problem.ts';
import { Button } from '../controls/button.tsx';
import { EmptyState, Notice } from '../controls/states.tsx';
import { finishJump, useJump } from '../store/jump.ts';
import { Grid } from './grid/grid.tsx';
import { HEADER } from './grid/selection.ts';
import { useClipboard } from './grid/use-clipboard.ts';
import { useGrid } from './grid/use-grid.ts';
import { GridMenu } from './grid-menu.tsx';
import { NameDialog } from './name-dialog.tsx';
import type { Sheet, SheetExtras } from './sheets/sheet.ts';
import { addressKey, inTable, useProblems } from './sheets/use-problems.ts';
import { StatusLine } from './status-line.tsx';
import { Toolbar } from './toolbar.tsx';
import './tables.css';

/** The spreadsheet for any table. Give it a `key` that changes with the table, as it keeps a selection and a sort. */
export function TableEditor({ sheet, ...extras }: SheetExtras & { sheet: Sheet }) {
  const { table } = sheet;
  const grid = useGrid(sheet, extras);
  const problems = useProblems(sheet.address);
  const statusId = useId();
  const [renaming, setRenaming] = useState<number>();
  const isEmpty = table.rows.length === 0;
  const hasColumns = table.columns.length > 0;
  useClipboard(grid, isEmpty);

  const target = useJump(({ target }) => inTable(target, addressKey(sheet.address)));
  const arrive = useEffectEvent(({ row, column }: TableTarget) => {
    grid.show(row ?? (column === undefined ? 0 : HEADER), column ?? 0);
    finishJump();
  });
  useEffect(() => {
    if (target) arrive(target);
  }, [target]);

  return (
    <div className="table-editor">
      {hasColumns && <Toolbar grid={grid} {...extras} />}
      {(isEmpty ? [] : problems.at(HEADER, -1)).map(({ severity, message, remedy }) => (
        <Notice key={message} tone={severity}>{`${message} ${remedy}`}</Notice>
      ))}
      <div className="table-frame">
        {hasColumns && <Grid grid={grid} problems={problems} statusId={statusId} />}
        <div className="table-rest">
          {(isEmpty || !hasColumns) && extras.empty}
          {!isEmpty && hasColumns && grid.rows.length === 0 && (
            <EmptyState
              title="No row matches the filter"
              actions={
                <Button onClick={() => grid.changeView({ sort: grid.view.sort })}>Show every row</Button>
              }
            />
          )}
        </div>
        {hasColumns && <StatusLine grid={grid} problems={problems} id={statusId} />}
      </div>
      {grid.menu && hasColumns && (
        <GridMenu grid={grid} at={grid.menu} onRename={() => setRenaming(grid.selection.active.column)} />
      )}
      {renaming !== undefined && (
        <NameDialog
          title="Rename column"
          action="Rename"
          initial={table.columns[renaming]}
          refuse={(header) => sheet.refuseName(renaming, header)}
          onName={(header) => header !== table.columns[renaming] && sheet.rename(renaming, header)}
          onClose={() => {
            setRenaming(undefined);
            grid.show(HEADER, renaming);
          }}
        />
      )}
    </div>
  );
}
