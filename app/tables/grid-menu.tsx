import {
  ArrowDown,
  ArrowDownToLine,
  ArrowUp,
  BetweenHorizontalStart,
  Columns3,
  Copy,
  Eraser,
  Filter,
  ListRestart,
  Pencil,
  Trash2,
} from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import { counted } from '../../src/common/wording.ts';
import { MenuHeading, MenuItem, MenuSeparator } from '../controls/menu.tsx';
import { offerUndo, showToast } from '../store/toasts.ts';
import { cellAt } from './edits/cells.ts';
import { removeColumn } from './edits/columns.ts';
import * as commands from './grid/commands.ts';
import { HEADER } from './grid/selection.ts';
import type { GridState, MenuAt } from './grid/use-grid.ts';

function ColumnItems({ grid, onRename }: { grid: GridState; onRename(): void }) {
  const { sheet, view } = grid;
  const { column } = grid.selection.active;
  const { title, required } = sheet.columns[column];
  const sortBy = (descending: boolean) => grid.changeView({ ...view, sort: { column, descending } });
  const remove = () => {
    sheet.save(removeColumn(sheet.table, column));
    offerUndo(`Removed the column ${title}.`);
  };
  return (
    <>
      <MenuHeading>
        <code>{sheet.table.columns[column]}</code>
      </MenuHeading>
      {!sheet.fixedRows && (
        <>
          <MenuItem icon={ArrowUp} onSelect={() => sortBy(false)}>
            Sort ascending
          </MenuItem>
          <MenuItem icon={ArrowDown} onSelect={() => sortBy(true)}>
            Sort descending
          </MenuItem>
          {view.sort && (
            <MenuItem icon={ListRestart} onSelect={() => grid.changeView({ ...view, sort: undefined })}>
              Original order
            </MenuItem>
          )}
          <MenuSeparator />
        </>
      )}
      <MenuItem icon={Columns3} onSelect={() => commands.selectColumns(grid, column, column)}>
        Select column
      </MenuItem>
      <MenuItem icon={Pencil} disabled={required} onSelect={onRename}>
        Rename…
      </MenuItem>
      <MenuItem
        icon={Trash2}
        disabled={required}
        hint={required ? 'The table needs it' : undefined}
        onSelect={remove}
      >
        Remove column
      </MenuItem>
    </>
  );
}

async function copy(grid: GridState): Promise<void> {
  try {
    await navigator.clipboard.writeText(commands.copiedText(grid));
  } catch {
    showToast({ tone: 'warning', message: 'The browser did not allow copying from a menu. Press Ctrl+C.' });
  }
}

function CellItems({ grid }: { grid: GridState }) {
  const { sheet, view, box } = grid;
  const { row, column } = grid.selection.active;
  const text = cellAt(sheet.table, grid.tableRow(row), column).trim();
  const rowCount = commands.deletableRows(grid).length;
  return (
    <>
      <MenuItem icon={Copy} onSelect={() => void copy(grid)}>
        Copy
      </MenuItem>
      <MenuItem icon={Eraser} onSelect={() => commands.clear(grid)}>
        Clear
      </MenuItem>
      <MenuItem icon={ArrowDownToLine} disabled={box.top === box.bottom} onSelect={() => commands.fill(grid)}>
        Fill down
      </MenuItem>
      {!sheet.fixedRows && (
        <MenuItem icon={Filter} onSelect={() => grid.changeView({ ...view, match: { column, text } })}>
          Show only rows with this value
        </MenuItem>
      )}
      <MenuSeparator />
      <MenuItem
        icon={BetweenHorizontalStart}
        disabled={!commands.canInsertRow(grid)}
        onSelect={() => commands.insertRowAbove(grid)}
      >
        Insert row above
      </MenuItem>
      <MenuItem icon={Trash2} disabled={rowCount === 0} onSelect={() => commands.deleteSelectedRows(grid)}>
        Delete {rowCount > 1 ? counted(rowCount, 'row') : 'row'}
      </MenuItem>
    </>
  );
}

/** The menu of the active header, or of the selected cells. */
export function GridMenu({ grid, at, onRename }: { grid: GridState; at: MenuAt; onRename(): void }) {
  const isHeader = grid.selection.active.row === HEADER;
  return (
    <DropdownMenu.Root open modal={false} onOpenChange={() => grid.setMenu(undefined)}>
      <DropdownMenu.Trigger
        className="grid-menu-anchor"
        tabIndex={-1}
        aria-label={isHeader ? 'Column' : 'Cells'}
        style={{ left: at.x, top: at.y }}
      />
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className="menu"
          align="start"
          collisionPadding={8}
          onCloseAutoFocus={(event) => {
            event.preventDefault();
            if (document.activeElement === document.body) grid.focus();
          }}
        >
          {isHeader ? <ColumnItems grid={grid} onRename={onRename} /> : <CellItems grid={grid} />}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
