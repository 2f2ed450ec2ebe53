import { quote } from '../../common/suggest.ts';
import type { Severity } from '../../scenario/problem.ts';
import { anyReading, isAmbiguous, type Mark } from '../text/written-number.ts';
import { cellReadings, couldBeList } from './cell-readings.ts';
import type { Evidence } from './evidence.ts';
import type { NumberColumn } from './number-columns.ts';

/** What is known when a cell can be read in two ways. */
export interface Doubt {
  column: NumberColumn;
  delimiter?: string;
  ofColumn: Evidence;
  ofFile: Evidence;
  /** At the cell. An error does not return. */
  report(severity: Severity, message: string, remedy: string): void;
}

/** The column's own numbers count first. */
function decimalMark({ ofColumn, ofFile }: Doubt): { mark?: Mark; shown: Evidence } {
  const shown = ofColumn['.'] || ofColumn[','] ? ofColumn : ofFile;
  return { shown, mark: !shown['.'] === !shown[','] ? undefined : shown['.'] ? '.' : ',' };
}

function settleNumber(text: string, doubt: Doubt): string {
  const readings = cellReadings(text, doubt.column);
  if (!isAmbiguous(readings)) return anyReading(readings) ?? text;
  const { mark, shown } = decimalMark(doubt);
  const hasComma = text.includes(',');
  // Checking refuses a comma that is left in a number, at the cell, where it can be mended.
  if (hasComma && !mark && !doubt.column.listOf) return text;
  if (!hasComma && !shown[',']) {
    if (!mark && doubt.delimiter === ';') {
      const message = `${quote(text)} was read as a decimal, but files with semicolons often mark thousands with a point.`;
      doubt.report('warning', message, 'If thousands are meant, remove the point.');
    }
    return readings['.'] ?? text;
  }
  // In a comma-separated file, one stray decimal comma must not turn every point into thousands.
  if (!mark || (!hasComma && doubt.delimiter === ',')) {
    const message = `${quote(text)} could be ${readings['.']} or ${readings[',']}, and the other numbers do not settle which.`;
    doubt.report('error', message, 'Use one decimal mark in the whole file, and no thousands separator.');
  } else if (!text.includes(mark)) {
    const message = `${quote(text)} was read as ${readings[mark]}, because ${quote(shown[mark] ?? '')} shows how this file marks decimals.`;
    doubt.report('notice', message, 'If it is a decimal, write it with the same mark.');
  }
  return readings[mark ?? '.'] ?? text;
}

/** For a repair cost or delay such as `7,14` or `1,200`, which may be a list of two. */
function settleListOrNumber(text: string, doubt: Doubt): string {
  const { column, ofColumn, delimiter, report } = doubt;
  const { mark } = decimalMark(doubt);
  const readings = cellReadings(text, column);
  const list = `[${text}]`;
  const chose = (value: string, reason: string) => {
    const remedy = `Write a list in square brackets, and a number with no comma, to be sure of it.`;
    report(
      'warning',
      `${quote(text)} was read as ${value === list ? 'a list of two values' : `the number ${value}`}, ${reason}.`,
      remedy,
    );
    return value;
  };
  if (mark === ',') {
    const isPrice = column.listOf === 'costs' && !ofColumn.list && /,\d\d?$/.test(text);
    if (isPrice && readings[',']) return chose(readings[','], 'because this file has decimal commas');
  } else if (readings['.'] === undefined) {
    if (mark === '.' || delimiter !== ';') return text;
  } else {
    if (ofColumn.list && !ofColumn.thousands) return list;
    if (ofColumn.thousands && !ofColumn.list) return settleNumber(text, doubt);
    if (column.listOf === 'days' || /^\d{3},/.test(text))
      return chose(list, 'because as one number it would be very large');
    if (mark && /^\d,/.test(text))
      return chose(readings['.'], 'because as a list it would hold a cost of a few dollars');
  }
  report(
    'error',
    `${quote(text)} could be one number or a list of two.`,
    `Write a list as ${list}, and a number with no comma, such as 1234.5.`,
  );
  return text;
}

/** The plain form of a cell that the survey of its column left open. */
export function settleCell(text: string, doubt: Doubt): string {
  if (!text.includes(';'))
    return (doubt.column.listOf && couldBeList(text) ? settleListOrNumber : settleNumber)(text, doubt);
  const items = text
    .replace(/^\[(.*)\]$/s, '$1')
    .split(';')
    .map((item) => item.trim());
  const plain = items.map((item) => settleNumber(item, doubt));
  return plain.some((item, at) => item !== items[at]) ? plain.join(';') : text;
}
