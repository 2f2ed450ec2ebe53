/** A cell by its place in the view. The header is row -1. */
export interface Spot {
  row: number;
  column: number;
}

/** `active` takes the typing, and `far` is the corner that Shift moves. */
export interface Selection {
  active: Spot;
  far: Spot;
}

export interface Box {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

export interface Bounds {
  /** The rows that hold the table. One more follows, in which to type a new row. */
  rows: number;
  columns: number;
  /** The rows that fit in view. */
  page: number;
}

export const HEADER = -1;

export const single = (spot: Spot): Selection => ({ active: spot, far: spot });

export const boxOf = ({ active, far }: Selection): Box => ({
  top: Math.min(active.row, far.row),
  bottom: Math.max(active.row, far.row),
  left: Math.min(active.column, far.column),
  right: Math.max(active.column, far.column),
});

export const contains = ({ top, bottom, left, right }: Box, { row, column }: Spot): boolean =>
  row >= top && row <= bottom && column >= left && column <= right;

export const within = ({ row, column }: Spot, bounds: Omit<Bounds, 'page'>, firstRow = HEADER): Spot => ({
  row: Math.max(firstRow, Math.min(bounds.rows, row)),
  column: Math.max(0, Math.min(bounds.columns - 1, column)),
});

interface Key {
  key: string;
  /** Ctrl, or Command on a Mac. */
  far: boolean;
}

function destination({ row, column }: Spot, { key, far }: Key, bounds: Bounds): Spot | undefined {
  const lastRow = Math.max(0, bounds.rows - 1);
  const lastColumn = bounds.columns - 1;
  const moves: Partial<Record<string, Spot>> = {
    ArrowUp: { row: far ? Math.min(0, row) : row - 1, column },
    ArrowDown: { row: far ? Math.max(lastRow, row) : row + 1, column },
    ArrowLeft: { row, column: far ? 0 : column - 1 },
    ArrowRight: { row, column: far ? lastColumn : column + 1 },
    PageUp: { row: Math.max(0, row - bounds.page), column },
    PageDown: { row: row + bounds.page, column },
    Home: { row: far ? 0 : row, column: 0 },
    End: { row: far ? lastRow : row, column: lastColumn },
  };
  return moves[key];
}

/** The selection after a key that moves or, with `extend`, stretches it. Undefined for any other key. */
export function afterKey(
  selection: Selection,
  key: Key,
  extend: boolean,
  bounds: Bounds,
): Selection | undefined {
  const stretches = extend && selection.active.row !== HEADER;
  const spot = destination(stretches ? selection.far : selection.active, key, bounds);
  if (!spot) return undefined;
  return stretches
    ? { active: selection.active, far: within(spot, bounds, 0) }
    : single(within(spot, bounds));
}
