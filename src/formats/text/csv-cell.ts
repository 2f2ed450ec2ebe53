const FORMULA = /^'*\s*[=+\-@\t\r]/;
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Spreadsheets run a cell that starts like a formula. A signed number only looks like one. */
const needsGuard = (text: string) => FORMULA.test(text) && !NUMBER.test(text);

export const guardCell = (text: string): string => (needsGuard(text) ? `'${text}` : text);

/** A user's text as a CSV cell that a spreadsheet shows as text. */
export function textCell(text: string): string {
  const guarded = guardCell(text);
  return /[",;\t\r\n]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

/** Takes off the apostrophe that `textCell` puts before a formula, in a cell already parsed. */
export const unguardCell = (text: string): string =>
  text.startsWith("'") && needsGuard(text.slice(1)) ? text.slice(1) : text;

export type Cell = string | number | boolean | undefined;

/** Numbers keep every digit; one that does not exist is an empty cell. Booleans read as LDAR-Sim writes them. */
export function cell(value: Cell): string {
  if (typeof value === 'number') return Number.isFinite(value) ? String(value) : '';
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  return value === undefined ? '' : textCell(value);
}

export const csvLine = (cells: readonly Cell[]): string => `${cells.map(cell).join(',')}\n`;
