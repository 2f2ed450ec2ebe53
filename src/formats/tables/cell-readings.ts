import { anyReading, isAmbiguous, readingsOf, type Mark, type Readings } from '../text/written-number.ts';
import type { NumberColumn } from './number-columns.ts';

/** Digits and commas only, which in a column of costs or delays may be a list. */
export const BARE_COMMAS = /^[\d.]+(,[\d.]+)+$/;

const shifted = (plain: string | undefined) => plain && String(Number((Number(plain) / 100).toPrecision(15)));

/** What a cell can mean as one number, given what its column allows. */
export function cellReadings(text: string, { max = Infinity, listOf }: NumberColumn): Readings {
  if (max === 1 && text.endsWith('%')) {
    const percent = cellReadings(text.slice(0, -1), { index: 0, header: '', max: 100 });
    return { '.': shifted(percent['.']), ',': shifted(percent[',']) };
  }
  // As one repair, 100 200 or 100,200,300 would be absurd.
  if (listOf && /^\d{3}( \d{3})+$|^\d+(,\d+){2,}$/.test(text)) return {};
  const readings = readingsOf(text);
  if (!isAmbiguous(readings)) return readings;
  const separator: Mark = text.includes(',') ? ',' : '.';
  const asThousands = Math.abs(Number(readings[separator === ',' ? '.' : ',']));
  return asThousands > max && !listOf ? { [separator]: readings[separator] } : readings;
}

/** The decimal mark that a number shows beyond doubt. */
export function markShown(readings: Readings): Mark | undefined {
  if (anyReading(readings) === undefined || (readings['.'] && readings[','])) return undefined;
  return readings['.'] ? '.' : ',';
}

/** No list item is written with a leading zero or with cents, so `1,050` and `1,200.50` are single numbers. */
export const couldBeList = (text: string): boolean =>
  BARE_COMMAS.test(text) && !/,0\d|^\d{1,2},\d{3}\.\d\d$|^\d{1,3}\.\d{3},\d\d$/.test(text);
