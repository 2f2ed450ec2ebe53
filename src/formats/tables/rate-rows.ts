import { AMOUNT_UNITS, unitSize } from '../../common/units.ts';
import { RATE_SETTINGS } from '../../scenario/table.ts';
import { looksNumeric } from './header.ts';
import type { Sheet } from './sheet.ts';

/** Stands for a row of settings that the file leaves out. */
export const NO_ROW = -1;

/**
 * The rows of an emissions table, from those that are not blank. Its settings go by position, and the rows
 * of distributions and maxima may be blank, so the row of units tells those from mere spacing.
 */
export function rateRows({ rows }: Sheet, filled: number[]): number[] {
  const [use] = filled;
  if (use === undefined) return [];
  const units = filled
    .slice(0, RATE_SETTINGS.indexOf('amountUnit') + 1)
    .findIndex((row, at) => at > 0 && rows[row].some((cell) => unitSize(AMOUNT_UNITS, String(cell))));
  if (units < 0 || filled[units] === use + 3) {
    const settings = units < 0 ? RATE_SETTINGS.length : 3;
    const inPlace = Array.from({ length: Math.min(settings, rows.length - use) }, (_, at) => use + at);
    return [...inPlace, ...filled.filter((row) => row >= use + settings)];
  }
  const between = filled.slice(1, units);
  if (between.length === 1 && rows[between[0]].some(looksNumeric)) between.unshift(NO_ROW);
  const [distribution = NO_ROW, maximum = NO_ROW] = between;
  return [use, distribution, maximum, ...filled.slice(units)];
}
