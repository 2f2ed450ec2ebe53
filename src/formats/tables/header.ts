import type { TableName } from '../../scenario/table.ts';
import { identifyColumn } from '../../scenario/tables/columns.ts';
import { anyReading, readingsOf } from '../text/written-number.ts';
import { hasCells, HEADER_ROWS, isFilled, type SheetCell } from './sheet.ts';

/** One of the main tables, or a table of values that a parameter names. */
export type TableKind = TableName | 'values';

export interface Header {
  /** Its index among the rows. */
  row: number;
  /** What the table looks like, if anything. */
  kind?: TableKind;
  /** How many cells were recognised. */
  known: number;
}

type Rows = readonly (readonly SheetCell[])[];

const RATE_USE = /^(samples?|dist(ribution)?)$/i;
/** A header's cells beyond these add nothing to recognising it. */
const MOST_CELLS = 200;

export const looksNumeric = (cell: SheetCell): boolean =>
  typeof cell === 'number' || anyReading(readingsOf(cell.replace(/\s?%$/, ''))) !== undefined;

function kindOf(names: ReadonlySet<string | undefined>): TableKind | undefined {
  if (names.has('site_ID') || (names.has('lat') && names.has('lon'))) return 'sites';
  if (names.has('component') && (names.has('source') || names.has('repairable'))) return 'sources';
  if (names.has('per_year') ? names.size > 1 : names.has('kind') && names.has('repairable')) return 'kinds';
  if (names.has('site_type')) return 'siteTypes';
  return names.has('equipment') ? 'equipment' : undefined;
}

/** The row with the most known columns. A title such as "Equipment" loses to the wider header under it. */
function infrastructureHeader(rows: Rows): Header | undefined {
  let best: (Header & { width: number }) | undefined;
  for (const [row, cells] of rows.entries()) {
    const filled = cells.slice(0, MOST_CELLS).filter(isFilled);
    const words = filled.filter((cell) => !looksNumeric(cell));
    const names = new Set(words.map((cell) => identifyColumn(String(cell), [])?.column.name));
    names.delete(undefined);
    const kind = kindOf(names);
    const beats = !best || names.size > best.known || (best.width === 1 && filled.length > 1);
    if (kind && beats) best = { row, kind, known: names.size, width: filled.length };
    // Titles end where the data begins.
    if (best && best.width > 1 && words.length < filled.length) break;
  }
  return best;
}

const filledRowBefore = (rows: Rows, row: number) => rows.slice(0, Math.max(0, row)).findLastIndex(hasCells);

/** The names of the rate sources stand above the row that says `sample` or `dist`. */
function emissionsHeader(rows: Rows): Header | undefined {
  const uses = rows.map((cells) => cells.filter((cell) => RATE_USE.test(String(cell))).length);
  const first = rows.findIndex(hasCells);
  const at = uses.findIndex(
    (count, row) => row > first && count > 0 && count * 2 >= rows[row].filter(isFilled).length,
  );
  return at < 0 ? undefined : { row: filledRowBefore(rows, at), kind: 'emissions', known: uses[at] };
}

/** The first row of words that has numbers under it. A title is narrower than the table. */
function valuesHeader(rows: Rows, isExpected: boolean): Header | undefined {
  const filled = [...rows.entries()].flatMap(([row, cells]) =>
    hasCells(cells) ? [{ row, cells: cells.filter(isFilled) }] : [],
  );
  const header = filled.find(({ cells }, at) => {
    const under = filled[at + 1]?.cells ?? [];
    const hasValues = isExpected ? under.some(looksNumeric) : under.length > 0 && under.every(looksNumeric);
    return hasValues && cells.length >= under.length && !cells.some(looksNumeric);
  });
  return header && { row: header.row, kind: 'values', known: 0 };
}

/** Finds the header under any titles. `expected` is what a parameter says the table is. */
export function findHeader(allRows: Rows, expected?: TableKind): Header {
  const rows = allRows.slice(0, HEADER_ROWS);
  const first = { row: Math.max(0, allRows.findIndex(hasCells)), known: 0 };
  if (expected === 'values') return valuesHeader(rows, true) ?? first;
  const [main, rates] = [infrastructureHeader(rows), emissionsHeader(rows)];
  const found = expected === 'emissions' ? (rates ?? main) : (main ?? rates);
  return found ?? (expected ? first : (valuesHeader(rows, false) ?? first));
}
