import { isoDate } from '../../common/dates.ts';
import { Unreadable } from '../text/unreadable.ts';
import { checkExtent, cleanCell, type SheetCell } from './sheet.ts';
import { attribute, elements, firstElement, stringIn, unescapeXml, type Element } from './workbook-xml.ts';

/** How a style shows a number, where that changes what the number means. */
export type Display = 'date' | 'percent' | { digits: number } | undefined;

export interface Shared {
  strings: string[];
  displays: Display[];
}

/** Excel counts days from 1899-12-30. */
const EXCEL_DAY_OF_EPOCH = 25_569;
const LAST_EXCEL_DAY = 2_958_465;

function shown(value: number, display: Display): SheetCell {
  if (display === undefined) return value;
  // Excel makes a date of a list such as 5-6. As text it is refused where a number is needed.
  if (display === 'date')
    return value >= 0 && value <= LAST_EXCEL_DAY ? isoDate(value - EXCEL_DAY_OF_EPOCH) : value;
  if (display === 'percent') return `${Number((value * 100).toPrecision(15))}%`;
  return Number.isInteger(value) && value >= 0 ? String(value).padStart(display.digits, '0') : value;
}

function valueOf(cell: Element, row: number, { strings, displays }: Shared): SheetCell {
  const type = attribute(cell, 't') ?? 'n';
  if (type === 'inlineStr') return cleanCell(stringIn(cell.content));
  const value = firstElement(cell.content, 'v')?.content ?? '';
  if (value === '' && type !== 'str' && firstElement(cell.content, 'f')) {
    throw new Unreadable(
      `Cell ${attribute(cell, 'r') ?? ''} has a formula whose result was not saved.`,
      'Open the workbook in a spreadsheet program and save it.',
      { row },
    );
  }
  if (value === '') return '';
  if (type === 's') return strings[Number(value)] ?? '#REF!';
  if (type === 'b') return value === '0' ? 'FALSE' : 'TRUE';
  if (type !== 'n' || !Number.isFinite(Number(value))) return cleanCell(unescapeXml(value));
  return shown(Number(value), displays[Number(attribute(cell, 's') ?? 0)]);
}

function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = column * 26 + reference.charCodeAt(at) - 64;
  return column - 1;
}

/** A worksheet's rows. `used.cells` counts across a workbook's sheets. */
export function readWorksheet(xml: string, shared: Shared, used: { cells: number }): SheetCell[][] {
  const rows: SheetCell[][] = [];
  const blank: SheetCell[] = [];
  let number = 0;
  for (const element of elements(xml, 'row')) {
    number = Math.max(number + 1, Number(attribute(element, 'r')) || 0);
    const row: SheetCell[] = [];
    let column = -1;
    for (const cell of elements(element.content, 'c')) {
      column = Math.max(column + 1, columnOf(attribute(cell, 'r') ?? ''));
      const value = valueOf(cell, number, shared);
      if (value === '') continue;
      checkExtent({ columns: column + 1 });
      while (row.length < column) row.push('');
      row.push(value);
    }
    if (row.length === 0) continue;
    used.cells += Math.max(row.length, number - rows.length);
    checkExtent({ rows: number, cells: used.cells });
    while (rows.length < number - 1) rows.push(blank);
    rows.push(row);
  }
  return rows;
}
