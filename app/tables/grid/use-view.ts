import { useState } from 'react';
import type { Table } from '../../../src/scenario/table.ts';
import { indexRange } from '../edits/cells.ts';
import { visibleRows, type View } from '../edits/view.ts';

interface Shown {
  table: Table;
  view: View;
  rows: number[];
  /** A table on its way through the store, whose rows are to stay where they are. */
  held?: Table;
}

const show = (table: Table, view: View): Shown => ({ table, view, rows: visibleRows(table, view) });

function follow({ table: before, view, rows, held }: Shown, table: Table): Shown {
  const added = table.rows.length - before.rows.length;
  if (table === held && added >= 0) {
    return { table, view, rows: added === 0 ? rows : rows.concat(indexRange(before.rows.length, added)) };
  }
  // The sort and the match name their columns by index, which a removal shifts.
  const kept =
    before.columns.length === table.columns.length || before.columns.every((h, i) => h === table.columns[i]);
  return show(table, kept ? view : { search: view.search });
}

/** The rows in view. As in a spreadsheet, a row that is typed in neither jumps away nor vanishes. */
export function useView(table: Table) {
  const [stored, setShown] = useState(() => show(table, {}));
  const shown = stored.table === table ? stored : follow(stored, table);
  if (shown !== stored) setShown(shown);
  return {
    view: shown.view,
    rows: shown.rows,
    /** Gives the rows that come into view. */
    setView(view: View): number[] {
      const next = show(table, view);
      setShown(next);
      return next.rows;
    },
    hold: (held: Table) => setShown((latest) => ({ ...latest, held })),
  };
}
