import { toNumber } from '../../../src/scenario/parameters/read-value.ts';
import type { RawValue } from '../../../src/scenario/scenario.ts';

/** Twelve digits are more than any input has, and drop the noise of a change of unit. */
const DIGITS = 12;

const withoutThousands = (text: string) =>
  /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(text) ? text.replaceAll(',', '') : text;

export const withThousands = (text: string): string =>
  text.replace(/^[1-9]\d{3,}(?=(\.\d*)?$)/, (whole) => BigInt(whole).toLocaleString('en-US'));

/** What was typed, divided by `factor` if it is a number. Other text is kept, for the check to report. */
export function fromTyped(typed: string, factor = 1): RawValue | undefined {
  const text = typed.trim();
  if (text === '') return undefined;
  const value = toNumber(withoutThousands(text));
  return Number.isNaN(value) ? text : value / factor;
}

/** Such as `100,200,300`, which as one cost or time would be absurd. */
const LIKE_ITEMS = /^[1-9]\d\d(,[1-9]\d\d)+$/;

/** Items are parted by a semicolon or a comma, but `1,500` and `250,000` with no space are one number each. */
export function listFromTyped(typed: string, factor = 1): RawValue | undefined {
  const parts = typed
    .trim()
    .replace(/^\[|\]$/g, '')
    .split(/;|,\s+|,$/)
    .flatMap((part) => (LIKE_ITEMS.test(part.trim()) ? part : withoutThousands(part.trim())).split(','));
  const items = parts.flatMap((part) => fromTyped(part, factor) ?? []);
  return items.length > 0 ? items : undefined;
}

export function toTyped(raw: RawValue | undefined, factor = 1): string {
  if (Array.isArray(raw)) return raw.map((item) => toTyped(item, factor)).join(', ');
  const value = toNumber(raw ?? null);
  return factor === 1 || Number.isNaN(value)
    ? String(raw ?? '')
    : String(Number((value * factor).toPrecision(DIGITS)));
}
