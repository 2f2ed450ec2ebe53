/** The character before the decimals. */
export type Mark = '.' | ',';

/** What a number's text means under each decimal mark that it fits, as plain text such as `-1234.5`. */
export type Readings = Partial<Record<Mark, string>>;

const LONGEST = 60;
const CURRENCY = String.raw`(?:US|CA|C|AU|A)?\$|[€£]|USD|CAD|EUR`;
const PARTS = new RegExp(
  String.raw`^([+-]?)\s*(${CURRENCY})?\s*([+-]?)([\d.,](?:[\d.,'’\s]*[\d.,])?)(e[+-]?\d+)?\s*(${CURRENCY})?$`,
  'i',
);
/** How Excel's accounting format shows zero. */
const ACCOUNTING_ZERO = /^([$€£]\s*-|-\s*[$€£])$/;
const FORMS = {
  '.': /^(\d*|[1-9]\d{0,2}([,'’\s])\d{3}(?:\2\d{3})*)(?:\.(\d*))?$/,
  ',': /^(\d*|[1-9]\d{0,2}([.'’\s])\d{3}(?:\2\d{3})*)(?:,(\d+))?$/,
};

function digitsUnder(mark: Mark, digits: string): string | undefined {
  const [, whole, , decimals] = FORMS[mark].exec(digits) ?? [];
  if (!whole && !decimals) return undefined;
  return `${whole.replace(/\D/g, '') || '0'}${decimals ? `.${decimals}` : ''}`;
}

/** `1,5` fits one mark, `1,234` fits both with different values, and text that is no number fits neither. */
export function readingsOf(written: string): Readings {
  if (written.length > LONGEST) return {};
  const text = written
    .trim()
    .replace(/[−–]/g, '-')
    .replace(/^\((.*)\)$/, '-$1');
  if (ACCOUNTING_ZERO.test(text)) return { '.': '0', ',': '0' };
  const parts = PARTS.exec(text);
  if (!parts) return {};
  const [, outerSign, before, innerSign, digits, exponent = '', after] = parts;
  if ((outerSign && innerSign) || (before && after)) return {};
  const under = (mark: Mark) => {
    const plain = digitsUnder(mark, digits);
    return plain && `${outerSign + innerSign === '-' ? '-' : ''}${plain}${exponent}`;
  };
  const readings = { '.': under('.'), ',': under(',') };
  if (!isAmbiguous(readings)) return readings;
  // Scientific notation has no thousands, and prices such as $1,200 and 1.200 € have no third decimal.
  const separator: Mark = digits.includes(',') ? ',' : '.';
  if (exponent) return { [separator]: readings[separator] };
  if (separator === ',' && before && before !== '€') return { '.': readings['.'] };
  return separator === '.' && (before ?? after) === '€' ? { ',': readings[','] } : readings;
}

export const isAmbiguous = ({ '.': point, ',': comma }: Readings): boolean =>
  point !== undefined && comma !== undefined && point !== comma;

export const anyReading = (readings: Readings): string | undefined => readings['.'] ?? readings[','];

/**
 * One number as a person types it (`$1,200`, `0,5`, `1 234.5`), with a decimal point and no separators.
 * A lone point is a decimal point. `1,234` and text that is no number stay as typed, for checking to report.
 */
export function normaliseTypedNumber(text: string): string {
  const readings = readingsOf(text);
  return (isAmbiguous(readings) && text.includes(',') ? undefined : anyReading(readings)) ?? text.trim();
}
