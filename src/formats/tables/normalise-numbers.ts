import type { Place, ProblemList } from '../../engine/problem.ts';
import { quote } from '../../engine/suggest.ts';
import { Unreadable } from '../text/unreadable.ts';
import { anyReading, isAmbiguous, type Mark, type Readings } from '../text/written-number.ts';
import { BARE_COMMAS, cellReadings, couldBeList, markShown } from './cell-readings.ts';
import type { TableKind } from './header.ts';
import { numberColumns, rowHoldsNumbers, type NumberColumn } from './number-columns.ts';
import type { SheetCell } from './sheet.ts';

export interface Cells {
  kind: TableKind;
  columns: string[];
  rows: SheetCell[][];
  delimiter?: string;
  place(row: number, key: string): Place;
}

/** A cell that shows each thing, to quote as the reason. */
type Evidence = Partial<Record<Mark | 'list' | 'thousands', string>>;

interface Survey {
  column: NumberColumn;
  evidence: Evidence;
  /** The rows whose cells depend on the evidence. */
  open: number[];
}

const WHOLE = /^-?\d+$/;
/** A decimal point that cannot be a thousands separator. */
const PLAIN_DECIMAL = /^-?(0\.\d+|\d{4,}\.\d+|\d+\.(\d\d?|\d{4,}))$/;
const WRITE_PLAINLY = 'Write it with a decimal point and no thousands separator, such as 1234.5.';

/** Rewrites the cells that have one meaning, and notes what they show. */
function survey({ rows, kind }: Cells, column: NumberColumn): Survey {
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
      if (column.mayList && BARE_COMMAS.test(text)) evidence.list ??= text;
      else if (column.mayList && text.includes(';')) open.push(row);
    } else if (isAmbiguous(readings) || (column.mayList && couldBeList(text))) open.push(row);
    else {
      const mark = markShown(readings);
      if (mark) evidence[mark] ??= text;
      if (mark === '.' && text.includes(',')) evidence.thousands ??= text;
      rows[row][column.index] = plain;
    }
  }
  return { column, evidence, open };
}

const onlyMark = ({ '.': point, ',': comma }: Evidence): Mark | undefined =>
  point && !comma ? '.' : comma && !point ? ',' : undefined;

/** Settles the open cells of one column. Each kind of decision is reported once, at its first cell. */
function settle(cells: Cells, { column, evidence, open }: Survey, ofFile: Evidence, problems: ProblemList) {
  const shown = evidence['.'] || evidence[','] ? evidence : ofFile;
  const mark = onlyMark(shown);
  const reported = new Set<string>();
  let place: Place = {};
  const report = (severity: 'notice' | 'warning', message: string, remedy: string) => {
    if (!reported.has(severity + remedy)) problems.add({ severity, ...place, message, remedy });
    reported.add(severity + remedy);
  };

  function number(text: string, readings: Readings): string {
    if (!isAmbiguous(readings)) return anyReading(readings) ?? text;
    const hasComma = text.includes(',');
    // Checking refuses a comma that is left in a number, at the cell, where it can be mended.
    if (hasComma && !mark && !column.mayList) return text;
    if (!hasComma && !shown[',']) {
      if (!mark && cells.delimiter === ';') {
        report(
          'warning',
          `${quote(text)} was read as a decimal, but files with semicolons often mark thousands with a point.`,
          'If thousands are meant, remove the point.',
        );
      }
      return readings['.'] ?? text;
    }
    // In a comma-separated file a point is a decimal point, whatever a stray cell suggests.
    if (!mark || (!hasComma && cells.delimiter === ',')) {
      throw new Unreadable(
        `${quote(text)} could be ${readings['.']} or ${readings[',']}, and the other numbers do not settle which.`,
        WRITE_PLAINLY,
        place,
      );
    }
    if (!text.includes(mark)) {
      report(
        'notice',
        `${quote(text)} was read as ${readings[mark]}, because ${quote(shown[mark] ?? '')} shows how this file marks decimals.`,
        'If it is a decimal, write it with the same mark.',
      );
    }
    return readings[mark] ?? text;
  }

  function listOrNumber(text: string, readings: Readings): string {
    const asList = `[${text}]`;
    const asNumber = readings[mark ?? '.'];
    if (asNumber === undefined && mark === '.') return text;
    if (asNumber === undefined && cells.delimiter !== ';') return text;
    if (mark !== ',' && evidence.list && !evidence.thousands) return asList;
    if (mark !== ',' && evidence.thousands && !evidence.list) return number(text, readings);
    if (mark === ',' && asNumber && !evidence.list && !/,\d{3}/.test(text)) {
      report(
        'warning',
        `${quote(text)} was read as the number ${asNumber}, because this file has decimal commas.`,
        `If it is a list, write it in square brackets.`,
      );
      return asNumber;
    }
    if (mark !== ',' && /^\d{3},\d{3}$/.test(text)) {
      report(
        'warning',
        `${quote(text)} was read as a list of two values.`,
        'If it is one number, remove the comma. Square brackets make a list certain.',
      );
      return asList;
    }
    throw new Unreadable(
      `${quote(text)} could be one number or a list of two.`,
      `Write a list as ${asList}, and a number with no comma, such as 1234.5.`,
      place,
    );
  }

  for (const row of open) {
    const text = String(cells.rows[row][column.index]);
    place = cells.place(row, column.header);
    const read = (part: string) => number(part, cellReadings(part, column));
    if (text.includes(';')) {
      const items = text.replace(/^\[(.*)\]$/s, '$1').split(';');
      const plain = items.map((item) => read(item.trim()));
      if (plain.some((item, at) => item !== items[at].trim()))
        cells.rows[row][column.index] = plain.join(';');
    } else {
      const isDoubtful = column.mayList && couldBeList(text);
      cells.rows[row][column.index] = isDoubtful
        ? listOrNumber(text, cellReadings(text, column))
        : read(text);
    }
  }
}

/**
 * Gives every number a decimal point and no separators, in place. Where `1,234` or `1.234` could be read
 * two ways, the other numbers of its column decide, or else those of the file.
 */
export function normaliseNumbers(cells: Cells, problems: ProblemList): void {
  const surveys = numberColumns(cells.columns, cells.kind).map((column) => survey(cells, column));
  const ofFile: Evidence = Object.assign({}, ...surveys.map(({ evidence }) => evidence));
  for (const column of surveys) settle(cells, column, ofFile, problems);
}
