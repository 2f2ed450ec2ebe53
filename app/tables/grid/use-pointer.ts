import { useEffect, useEffectEvent, useState, type MouseEvent } from 'react';
import { selectColumns, selectRows } from './commands.ts';
import { openEditor, openMenuUnder } from './keys.ts';
import { spotAt, type Layout } from './layout.ts';
import { contains, HEADER, single, within } from './selection.ts';
import type { GridState } from './use-grid.ts';

const LABELS = -1;
const SCROLL_EVERY_MS = 50;

/** The cell of an event. The column of row labels is -1. */
function hit({ target }: MouseEvent) {
  const isOwn = target instanceof Element && !target.closest('.cell-editor');
  const cell = isOwn ? target.closest<HTMLElement>('[data-column]') : null;
  const row = cell?.closest<HTMLElement>('[data-row]')?.dataset.row;
  return cell && { cell, spot: { row: Number(row), column: Number(cell.dataset.column) } };
}

/** Mouse handlers for the whole grid, which spares its cells from having any. */
export function usePointer(grid: GridState, layout: Layout) {
  const [dragging, setDragging] = useState<'cells' | 'rows'>();

  const dragTo = useEffectEvent(({ clientX, clientY }: globalThis.MouseEvent) => {
    const { element, selection, size } = grid;
    if (!element) return;
    const spot = within(spotAt(element, layout, clientX, clientY), size, 0);
    const far = dragging === 'rows' ? { row: spot.row, column: size.columns - 1 } : spot;
    if (far.row === selection.far.row && far.column === selection.far.column) return;
    grid.select({ active: selection.active, far }, dragging === 'rows' ? { ...spot, column: 0 } : spot);
  });
  useEffect(() => {
    if (!dragging) return undefined;
    let latest: globalThis.MouseEvent | undefined;
    const stop = new AbortController();
    const { signal } = stop;
    const move = (event: globalThis.MouseEvent) => {
      if (event.buttons === 0) setDragging(undefined);
      else dragTo((latest = event));
    };
    addEventListener('mousemove', move, { signal });
    addEventListener('mouseup', () => setDragging(undefined), { signal });
    // A pointer held beyond an edge goes on scrolling.
    const timer = setInterval(() => latest && dragTo(latest), SCROLL_EVERY_MS);
    return () => {
      stop.abort();
      clearInterval(timer);
    };
  }, [dragging]);

  return {
    onMouseDown(event: MouseEvent) {
      const { spot } = hit(event) ?? {};
      if (!spot) return;
      event.preventDefault();
      // Taking the focus ends an edit, before the selection moves.
      grid.focus();
      const { active } = grid.selection;
      const extend = event.shiftKey && active.row !== HEADER;
      if (event.button !== 0 && contains(grid.box, { ...spot, column: Math.max(0, spot.column) })) return;
      if (spot.column === LABELS && spot.row === HEADER) return selectColumns(grid, 0, grid.size.columns - 1);
      if (spot.row === HEADER) return grid.select(single(spot));
      if (spot.column === LABELS) selectRows(grid, extend ? active.row : spot.row, spot.row);
      else grid.select({ active: extend ? active : spot, far: spot });
      if (event.button === 0) setDragging(spot.column === LABELS ? 'rows' : 'cells');
    },
    onClick(event: MouseEvent) {
      const { cell, spot } = hit(event) ?? {};
      if (!spot || spot.column === LABELS) return;
      if (spot.row === HEADER) openMenuUnder(grid, cell);
      else if ((event.target as Element).closest('.cell-opener')) openEditor(grid, spot);
    },
    onDoubleClick(event: MouseEvent) {
      const { spot } = hit(event) ?? {};
      if (spot && spot.row !== HEADER && spot.column !== LABELS) openEditor(grid, spot);
    },
    onContextMenu(event: MouseEvent) {
      if (grid.editing) return;
      event.preventDefault();
      if (hit(event)) grid.setMenu({ x: event.clientX, y: event.clientY });
    },
  };
}
