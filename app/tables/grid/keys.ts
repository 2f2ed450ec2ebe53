import type { KeyboardEvent } from 'react';
import { cellAt } from '../edits/cells.ts';
import { clear, deleteSelectedRows, fill, insertRowAbove, selectColumns, selectRows } from './commands.ts';
import { HEADER_HEIGHT, ROW_HEIGHT } from './layout.ts';
import { afterKey, HEADER, single, type Spot } from './selection.ts';
import type { GridState } from './use-grid.ts';

export function openEditor(grid: GridState, { row, column }: Spot): void {
  grid.select(single({ row, column }));
  grid.setEditing({ text: cellAt(grid.sheet.table, grid.tableRow(row), column), typed: false });
}

export function openMenuUnder(grid: GridState, cell: Element | null | undefined): void {
  const { left = 0, bottom = 0 } = cell?.getBoundingClientRect() ?? {};
  grid.setMenu({ x: left, y: bottom });
}

/** What a key does while no cell is being edited. Undefined leaves it to the browser and the app. */
function actionOf(grid: GridState, event: KeyboardEvent): (() => void) | undefined {
  const { key, shiftKey, altKey } = event;
  const { selection, box, size } = grid;
  const { active } = selection;
  // AltGr, which types characters, reads as Ctrl with Alt.
  const far = (event.ctrlKey && !altKey) || event.metaKey;
  const openMenu = () => openMenuUnder(grid, grid.element?.querySelector('[data-active="true"]'));
  const opens = key === 'Enter' || key === 'F2' || (key === 'ArrowDown' && altKey);

  if (key === 'ContextMenu' || (key === 'F10' && shiftKey)) return openMenu;
  if (active.row === HEADER && (opens || key === ' ') && !far) return openMenu;
  if (opens && !far) return () => openEditor(grid, active);
  if (key === 'Tab') {
    // From either end of a row, Tab leaves the grid.
    const column = active.column + (shiftKey ? -1 : 1);
    return column >= 0 && column < size.columns
      ? () => grid.select(single({ ...active, column }))
      : undefined;
  }
  const page = Math.max(1, Math.floor(((grid.element?.clientHeight ?? 0) - HEADER_HEIGHT) / ROW_HEIGHT));
  const moved = altKey ? undefined : afterKey(selection, { key, far }, shiftKey, { ...size, page });
  if (moved) return () => grid.select(moved);
  if (far && key.toLowerCase() === 'a') return () => selectColumns(grid, 0, size.columns - 1);
  if (far && key === ' ') return () => selectColumns(grid, box.left, box.right);
  if (active.row === HEADER) return undefined;
  if (far) {
    const commands: Partial<Record<string, (grid: GridState) => void>> = {
      d: fill,
      '-': deleteSelectedRows,
      '+': insertRowAbove,
    };
    const command = commands[key.toLowerCase()];
    return command && (() => command(grid));
  }
  if (key === ' ' && shiftKey) return () => selectRows(grid, active.row, selection.far.row);
  if (key === ' ') return () => openEditor(grid, active);
  if (key === 'Delete' || key === 'Backspace') return () => clear(grid);
  if ([...key].length > 1 && key !== 'Dead' && key !== 'Process') return undefined;
  return () => {
    grid.select(single(active));
    grid.setEditing({ text: [...key].length > 1 ? '' : key, typed: true });
  };
}

export function handleKey(grid: GridState, event: KeyboardEvent): void {
  const action = event.target === event.currentTarget && !grid.editing ? actionOf(grid, event) : undefined;
  if (!action) return;
  // A key that begins a composed character must go on to the text box that it opens.
  if (event.key !== 'Dead' && event.key !== 'Process') event.preventDefault();
  action();
}
