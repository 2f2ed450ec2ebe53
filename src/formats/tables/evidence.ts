import { anyReading, isAmbiguous, type Mark } from '../text/written-number.ts';
import { BARE_COMMAS, cellReadings, couldBeList, markShown } from './cell-readings.ts';
import type { TableKind } from './header.ts';
import { rowHoldsNumbers, type NumberColumn } from './number-columns.ts';
import type { SheetCell } from './sheet.ts';

/** A cell that shows each thing beyond doubt: a decimal mark, a list with commas, or commas between thousands. */
export type Evidence = Partial<Record<Mark | 'list' | 'thousands', string>>;

export interface Survey {
  column: NumberColumn;
  evidence: Evidence;
  /** The rows whose cells depend on the evidence. */
  open: number[];
}

const WHOLE = /^-?\d+$/;
/** A decimal point that cannot be a thousands separator. */
const PLAIN_DECIMAL = /^-?(0\.\d+|\d{4,}\.\d+|\d+\.(\d\d?|\d{4,}))$/;

/** Rewrites the cells of a column that have one meaning, and notes what they show. */
export function surveyColumn(rows: SheetCell[][], kind: TableKind, column: NumberColumn): Survey {
  const evidence: Evidence = {};
  const open: number[] = [];
  for (let row = 0; row < rows.length; row++) {
    const text = rows[row][column.index];
    if (typeof text !== 'string' || text === '' || WHOLE.test(text) || !rowHoldsNumbers(row, kind)) continue;
    if (PLAIN_DECIMAL.test(text)) {
      evidence['.'] ??= text;
      continue;
    }
    const readings = cellReadings(text, column);
    const plain = anyReading(readings);
    if (plain === undefined) {
      if (column.listOf && BARE_COMMAS.test(text)) evidence.list ??= text;
      else if (column.listOf && text.includes(';')) open.push(row);
    } else if (isAmbiguous(readings) || (column.listOf && couldBeList(text))) open.push(row);
    else {
      const mark = markShown(readings);
      if (mark) evidence[mark] ??= text;
      if (mark === '.' && text.includes(',')) evidence.thousands ??= text;
      rows[row][column.index] = plain;
    }
  }
  return { column, evidence, open };
}
