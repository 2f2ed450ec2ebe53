import { quote } from '../../common/suggest.ts';
import type { ProblemList } from '../../scenario/problem.ts';
import { formatOf } from './content.ts';
import { Unreadable } from './unreadable.ts';

/** Bytes 0x80 to 0x9F. Some releases of Node decode them as Latin-1, which loses the euro sign and dashes. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const SAVE_AS_UTF8 = 'Save it again as UTF-8 (in Excel, "CSV UTF-8").';

/** By its mark, or else by the zero bytes that Latin letters have in UTF-16. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if ((a === 0xff && b === 0xfe && c === 0 && d === 0) || (a === 0 && b === 0 && c === 0xfe && d === 0xff)) {
    throw new Unreadable('The file is UTF-32 text, which is not read.', SAVE_AS_UTF8);
  }
  if (a === 0xff && b === 0xfe) return 'utf-16le';
  if (a === 0xfe && b === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, 200);
  const zeros = (parity: number) => start.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zeros(1) > start.length / 4 && zeros(0) === 0) return 'utf-16le';
  return zeros(0) > start.length / 4 && zeros(1) === 0 ? 'utf-16be' : undefined;
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

const lineAt = (text: string, index: number) => text.slice(0, index).split('\n').length;

/** UTF-8 with a few stray bytes would turn every accented letter into two others. */
function refuseMixture(bytes: Uint8Array): void {
  const text = new TextDecoder().decode(bytes);
  const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
  if (count(/[\xc0-\u017f]/g) <= count(/\ufffd/g)) return;
  throw new Unreadable(
    'The file is UTF-8, but this line has a character in another encoding.',
    `Type that character again. ${SAVE_AS_UTF8}`,
    { line: lineAt(text, text.indexOf('\ufffd')) },
  );
}

function decodeWindows1252(bytes: Uint8Array, file: string, problems: ProblemList): string {
  refuseMixture(bytes);
  const text = new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]);
  const first = text.search(/[\x80-\uffff]/);
  const example = /^[^\r\n,;\t]*/.exec(text.slice(first, first + 20))?.[0] ?? '';
  const before = /[^\r\n,;\t]*$/.exec(text.slice(Math.max(0, first - 20), first))?.[0] ?? '';
  problems.notice(
    { file, line: lineAt(text, first) },
    `The file is not UTF-8, so it was read as Windows-1252, which gives ${quote(before + example)}.`,
    `If that looks wrong: ${SAVE_AS_UTF8}`,
  );
  return text;
}

/**
 * A file's text with composed accents, so that names match between files from different
 * systems. `expected` names what the file should be, as in "a table".
 */
export function decodeText(bytes: Uint8Array, expected: string, file: string, problems: ProblemList): string {
  const format = formatOf(bytes);
  if (format) {
    throw new Unreadable(
      `The file is ${format}, not ${expected}.`,
      'Check that it is the right file. Save a table as .csv or .xlsx, and parameters as plain text.',
    );
  }
  const encoding = markedEncoding(bytes);
  const decoded = decodeStrictly(bytes, encoding ?? 'utf-8');
  if (encoding && decoded === undefined) {
    throw new Unreadable(
      `The file is truncated or damaged: it is not valid ${encoding.toUpperCase()}.`,
      SAVE_AS_UTF8,
    );
  }
  if (decoded?.includes('\0') ?? bytes.includes(0)) {
    throw new Unreadable(`The file holds binary data: it is damaged, or is not ${expected}.`, SAVE_AS_UTF8);
  }
  const text = (decoded ?? decodeWindows1252(bytes, file, problems)).replace(/^\ufeff+/, '');
  // Old Windows programs end a file with Ctrl-Z.
  const whole = text.endsWith('\x1a') ? text.slice(0, -1) : text;
  return whole.normalize();
}

export const withPlainLineEnds = (text: string): string => text.replace(/\r\r\n|\r\n?/g, '\n');
