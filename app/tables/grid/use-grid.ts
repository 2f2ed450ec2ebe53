import { useState } from 'react';
import type { Table } from '../../../src/scenario/table.ts';
import { indexRange, writeCells, type Area } from '../edits/cells.ts';
import type { View } from '../edits/view.ts';
import type { Sheet, SheetExtras } from '../sheets/sheet.ts';
import { boxOf, HEADER, single, within, type Selection, type Spot } from './selection.ts';
import { useView } from './use-view.ts';

export interface Editing {
  text: string;
  /** Begun by typing over the cell, so that the arrow keys end it. */
  typed: boolean;
}

/** A menu that is open at a point of the window. */
export interface MenuAt {
  x: number;
  y: number;
}

/** The state of a table editor, which its toolbar, grid, menus and status line share. */
export function useGrid(sheet: Sheet, { onRow, onColumn }: SheetExtras) {
  const { table } = sheet;
  const { view, rows, setView, hold } = useView(table);
  const [chosen, setChosen] = useState(() => single({ row: 0, column: 0 }));
  /** Its identity changes each time that a cell is to be scrolled into view. */
  const [reveal, setReveal] = useState<{ spot: Spot; arrive?: boolean }>();
  const [editing, setEditing] = useState<Editing>();
  const [menu, setMenu] = useState<MenuAt>();
  const [element, setElement] = useState<HTMLDivElement | null>(null);

  const size = { rows: rows.length, columns: table.columns.length };
  const selection = { active: within(chosen.active, size), far: within(chosen.far, size) };
  const box = boxOf(selection);
  /** The row after the last is the one that typing adds. */
  const tableRow = (row: number) => rows[row] ?? table.rows.length;

  const select = (next: Selection, scrollTo: Spot | null = next.far) => {
    setChosen(next);
    if (scrollTo) setReveal({ spot: scrollTo });
    if (next.active.row in rows) onRow?.(rows[next.active.row]);
    onColumn?.(next.active.column);
  };
  /** For an edit that leaves every row where it is. */
  const saveCells = (edited: Table) => {
    if (edited === table) return;
    hold(edited);
    sheet.save(edited);
  };

  return {
    sheet,
    view,
    rows,
    size,
    selection,
    box,
    reveal,
    editing,
    menu,
    element,
    setEditing,
    setMenu,
    setElement,
    tableRow,
    select,
    saveCells,
    focus: () => element?.focus({ preventScroll: true }),
    /** The selected cells that the table has. */
    area: (): Area => ({
      rows: box.top === HEADER ? [] : rows.slice(box.top, box.bottom + 1),
      columns: indexRange(box.left, box.right - box.left + 1),
    }),
    write(text: string) {
      const [row, { column }] = [tableRow(selection.active.row), selection.active];
      const tidied = sheet.rules.tidy(text, table.columns[column], row);
      saveCells(writeCells(table, { rows: [row], columns: [column] }, () => tidied));
    },
    changeView(next: View) {
      setView(next);
      const spot = { row: Math.min(0, selection.active.row), column: selection.active.column };
      setChosen(single(spot));
      setReveal({ spot: { ...spot, row: 0 } });
    },
    /** Selects a cell of the table, dropping a filter that hides it. With `arrive`, it also takes the focus. */
    show(row: number, column: number, arrive = true) {
      const isHidden = row >= 0 && row < table.rows.length && !rows.includes(row);
      const shown = isHidden ? setView({ sort: view.sort }) : rows;
      const spot = {
        row: row < 0 ? HEADER : row < table.rows.length ? shown.indexOf(row) : shown.length,
        column,
      };
      setEditing(undefined);
      setChosen(single(spot));
      setReveal({ spot, arrive });
      if (row in table.rows) onRow?.(row);
      onColumn?.(column);
    },
  };
}

export type GridState = ReturnType<typeof useGrid>;
