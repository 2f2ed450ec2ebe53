import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffectEvent, useId, useLayoutEffect, useMemo, useRef } from 'react';
import { useSize } from '../../controls/use-size.ts';
import type { CellProblems } from '../sheets/use-problems.ts';
import { CellEditor } from './cell-editor.tsx';
import { BodyRow, cellId, HeaderRow } from './grid-rows.tsx';
import { handleKey } from './keys.ts';
import { HEADER_HEIGHT, layoutOf, ROW_HEIGHT, scrollTo } from './layout.ts';
import { HEADER, single, type Spot } from './selection.ts';
import type { GridState } from './use-grid.ts';
import { usePointer } from './use-pointer.ts';
import './grid.css';

const rowHeight = () => ROW_HEIGHT;

/** The active cell is always drawn, as a screen reader and an open editor need. */
const including = (indexes: number[], ...more: number[]) =>
  [...new Set([...indexes, ...more])].filter((index) => index >= 0).sort((a, b) => a - b);

/** Where an edit that ends with a key leaves the selection. Enter returns to where a run of Tabs began. */
function after({ row, column }: Spot, key: string, back: boolean, columns: number, runStart = column): Spot {
  if (key === 'Enter')
    return back ? { row: Math.max(0, row - 1), column } : { row: row + 1, column: runStart };
  if (key === 'Tab' && !back && column === columns - 1) return { row: row + 1, column: 0 };
  const across = key === 'ArrowRight' ? 1 : key === 'ArrowLeft' ? -1 : key === 'Tab' ? (back ? -1 : 1) : 0;
  const down = key === 'ArrowDown' ? 1 : key === 'ArrowUp' ? -1 : 0;
  return { row: Math.max(0, row + down), column: Math.max(0, Math.min(columns - 1, column + across)) };
}

export function Grid({
  grid,
  problems,
  statusId,
}: {
  grid: GridState;
  problems: CellProblems;
  statusId: string;
}) {
  const { sheet, size, box, element, editing, reveal, setElement } = grid;
  const { active } = grid.selection;
  const gridId = useId();
  const { width } = useSize(element);
  const layout = useMemo(() => layoutOf(sheet, width), [sheet, width]);
  const pointer = usePointer(grid, layout);
  const tabRun = useRef<{ start: number; reached: Spot }>(undefined);

  // eslint-disable-next-line react-hooks/incompatible-library -- nothing that it returns is memoised
  const down = useVirtualizer({
    count: size.rows + 1,
    getScrollElement: () => element,
    estimateSize: rowHeight,
    paddingStart: HEADER_HEIGHT,
    overscan: 8,
  });
  const across = useVirtualizer({
    horizontal: true,
    count: size.columns,
    getScrollElement: () => element,
    estimateSize: (column) => layout.widths[column],
    paddingStart: layout.gutter,
    overscan: 3,
  });
  useLayoutEffect(() => across.measure(), [across, layout]);
  const drawn = (virtualiser: typeof down) => virtualiser.getVirtualItems().map(({ index }) => index);
  const columnList = including(drawn(across), 0, active.column).join();
  const columns = useMemo(() => columnList.split(',').map(Number), [columnList]);

  const bringIntoView = useEffectEvent(({ spot, arrive }: NonNullable<typeof reveal>, grid: HTMLElement) => {
    scrollTo(grid, layout, { ...spot, column: Math.min(spot.column, size.columns - 1) }, arrive);
    if (!arrive) return;
    grid.parentElement?.scrollIntoView({ block: 'nearest' });
    grid.focus({ preventScroll: true });
  });
  useLayoutEffect(() => {
    if (reveal && element) bringIntoView(reveal, element);
  }, [reveal, element]);

  const editor = editing && (
    <CellEditor
      label={sheet.columns[active.column].title}
      start={editing}
      choices={sheet.choices(grid.tableRow(active.row), active.column)}
      onEnd={(text, ending) => {
        if (text !== undefined) grid.write(text);
        grid.setEditing(undefined);
        if (!ending) return;
        const { reached, start } = tabRun.current ?? {};
        const runStart = reached?.row === active.row && reached.column === active.column ? start : undefined;
        const next = after(active, ending.key, ending.shiftKey, size.columns, runStart);
        const runsOn = ending.key === 'Tab' && next.row === active.row;
        tabRun.current = runsOn ? { start: runStart ?? active.column, reached: next } : undefined;
        grid.select(single(next));
        grid.focus();
      }}
    />
  );
  const propsOf = (place: number) => {
    const isSelected = place >= box.top && place <= box.bottom;
    return {
      ...{ gridId, sheet, layout, problems, columns },
      left: isSelected ? box.left : -1,
      right: isSelected ? box.right : -1,
      active: place === active.row ? active.column : -1,
    };
  };
  return (
    <div
      ref={setElement}
      role="grid"
      className="grid"
      tabIndex={0}
      aria-label={sheet.label}
      aria-describedby={statusId}
      aria-rowcount={size.rows + 2}
      aria-colcount={size.columns + 1}
      aria-multiselectable
      aria-activedescendant={cellId(gridId, active.row, active.column)}
      data-labelled={Boolean(sheet.fixedRows)}
      data-range={box.top !== box.bottom || box.left !== box.right}
      onKeyDown={(event) => handleKey(grid, event)}
      {...pointer}
    >
      <div role="rowgroup" className="grid-body" style={{ width: layout.total, height: down.getTotalSize() }}>
        <HeaderRow {...propsOf(HEADER)} view={grid.view} />
        {including(drawn(down), active.row).map((place) => (
          <BodyRow
            key={place}
            {...propsOf(place)}
            place={place}
            row={grid.tableRow(place)}
            editor={place === active.row ? editor : undefined}
          />
        ))}
      </div>
    </div>
  );
}
