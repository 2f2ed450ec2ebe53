import { LIMITS } from '../../../src/common/limits.ts';
import { grouped } from '../../../src/common/wording.ts';
import type { Table } from '../../../src/scenario/table.ts';
import { indexRange, writeCells, type Area } from './cells.ts';
import { freeHeader } from './columns.ts';

/** What pasting needs to know about a kind of table. */
export interface PasteRules {
  /** If the first pasted row is a header: for each of its cells, the header that it stands for. */
  readHeader(table: Table, cells: string[][]): string[] | undefined;
  /** A cell's text as the table keeps it, such as a number without its thousands separators. */
  tidy(text: string, header: string, row: number): string;
  /** The rows under a pasted header start at the top, not at the selection. */
  headerStartsAtTop?: boolean;
}

export interface PasteTarget {
  /** The rows in view, from the selection's first to the last of the table. */
  rows: readonly number[];
  column: number;
  /** The size of the selection, which a smaller block repeats to fill. */
  height: number;
  width: number;
}

export type Pasted = { table: Table; area: Area; hadHeader: boolean } | { refusal: string };

const repeatedTo = (selected: number, pasted: number) => (selected % pasted === 0 ? selected : pasted);

/** The column for each header, which is added to `headers` if it is new. Twins get a column each. */
function placeHeaders(headers: string[], pasted: readonly string[]): number[] {
  const placed: number[] = [];
  for (const header of pasted) {
    const existing = headers.indexOf(header);
    const isNew = existing < 0 || placed.includes(existing);
    placed.push(isNew ? headers.push(freeHeader(headers, header || 'column')) - 1 : existing);
  }
  return placed;
}

function refusalOf(rows: number, columns: number): string | undefined {
  const sizes = [
    [rows, LIMITS.tableRows, 'rows'],
    [columns, LIMITS.tableColumns, 'columns'],
    [rows * columns, LIMITS.tableCells, 'cells'],
  ] as const;
  const [size, limit, noun] = sizes.find(([size, limit]) => size > limit) ?? [];
  if (!size || !limit) return undefined;
  const [wanted, most] = [size, limit].map((count) => grouped(count));
  return `Nothing was pasted: the table would have ${wanted} ${noun}, and the limit is ${most}.`;
}

/** Pastes a block of cells, growing the table to hold it. Under a header, cells go to their columns by name. */
export function pasteCells(table: Table, cells: string[][], target: PasteTarget, rules: PasteRules): Pasted {
  const blockWidth = cells.reduce((most, row) => Math.max(most, row.length), 0);
  if (blockWidth === 0) return { refusal: 'Nothing was pasted: the clipboard has no cells.' };
  const tooWide = refusalOf(0, blockWidth);
  if (tooWide) return { refusal: tooWide };

  const header = rules.readHeader(table, cells);
  const block = header ? cells.slice(1) : cells;
  const headers = [...table.columns];
  const columns = header
    ? placeHeaders(
        headers,
        indexRange(0, blockWidth).map((i) => header[i] ?? ''),
      )
    : indexRange(target.column, repeatedTo(target.width, blockWidth));
  while (headers.length <= Math.max(...columns)) headers.push(freeHeader(headers, 'column'));

  const height = header ? block.length : repeatedTo(target.height, block.length);
  const inView = header && rules.headerStartsAtTop ? indexRange(0, table.rows.length) : target.rows;
  const added = Math.max(0, height - inView.length);
  const refusal = refusalOf(table.rows.length + added, headers.length);
  if (refusal) return { refusal };

  const rows = inView.slice(0, height).concat(indexRange(table.rows.length, added));
  const widened = headers.length > table.columns.length ? { ...table, columns: headers } : table;
  const written = writeCells(widened, { rows, columns }, (down, across) => {
    const text = block[down % block.length][across % blockWidth] ?? '';
    return rules.tidy(text, headers[columns[across]], rows[down]);
  });
  return { table: written, area: { rows, columns }, hadHeader: header !== undefined };
}
