import Papa from 'papaparse';
import { guardCell } from '../text/csv-cell.ts';
import { withPlainLineEnds } from '../text/decode.ts';
import { cleanCell } from './sheet.ts';
import { findLayout, splitText } from './split-text.ts';

export { normaliseTypedNumber } from '../text/written-number.ts';

/** Text with no tab is one column, as `5,6,7` is one cell, unless it is a CSV file with a known header. */
function asKnownTable(text: string): string[][] | undefined {
  if (text.includes('\t') || !text.includes('\n') || findLayout(text).header.known < 2) return undefined;
  try {
    const { rows, endsMidLine } = splitText(text);
    return (endsMidLine ? rows : rows.slice(0, -1)).map((row) => row.map(String));
  } catch {
    return undefined;
  }
}

/** The cells of a range copied from a spreadsheet. Blank rows are kept, so that the range keeps its shape. */
export function parsePastedCells(pasted: string): string[][] {
  const text = withPlainLineEnds(pasted).replace(/\n$/, '');
  const table = asKnownTable(text);
  if (table) return table;
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: '\t', newline: '\n' });
  // Spreadsheets quote only cells with tabs or line breaks, so a stray quotation mark is part of the text.
  const rows = errors.length > 0 || text === '' ? text.split('\n').map((line) => line.split('\t')) : data;
  return rows.map((row) => row.map(cleanCell));
}

function copiedCell(text: string): string {
  const guarded = guardCell(text);
  return /^"|[\t\r\n]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

/** A range as text that a spreadsheet, or `parsePastedCells`, takes back cell for cell. */
export const formatCopiedCells = (rows: readonly (readonly string[])[]): string =>
  rows.map((row) => `${row.map(copiedCell).join('\t')}\n`).join('');
