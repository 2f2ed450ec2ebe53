export const FONT_SIZE = 12;
export const LINE_HEIGHT = 15;

function characterEms(character: string): number {
  if (character > '\u2e7f') return 1.05;
  if (/[ .,:;'|!ijlI()]/.test(character)) return 0.3;
  if (/[ftr1_-]/.test(character)) return 0.45;
  if (/[mwMW%@…]/.test(character)) return 0.95;
  return /[A-Z]/.test(character) ? 0.72 : 0.6;
}

const ASCII_EMS = Array.from({ length: 128 }, (_, code) => characterEms(String.fromCharCode(code)));

/** An estimate in pixels that errs on the wide side, since there may be no DOM to measure with. */
export function textWidth(text: string, size = FONT_SIZE): number {
  let ems = 0;
  for (const character of text) ems += ASCII_EMS[character.charCodeAt(0)] ?? characterEms(character);
  return ems * size;
}

/** How many of the characters fit, and at least one. */
function fitting(characters: string[], width: number, size: number): number {
  let count = 0;
  for (let used = 0; count < characters.length; count++) {
    used += textWidth(characters[count], size);
    if (used > width + 1e-6) break;
  }
  return Math.max(1, count);
}

/** Cuts from the middle, since long names tend to differ at their ends. */
export function shorten(text: string, width: number, size = FONT_SIZE): string {
  if (textWidth(text, size) <= width + 1e-6) return text;
  const characters = [...text];
  const half = (width - size) / 2;
  const head = characters.slice(0, fitting(characters, half, size));
  const tail = characters.slice(-fitting(characters.toReversed(), half, size));
  return `${head.join('')}…${tail.join('')}`;
}

/** Breaks after a space, underscore or hyphen where there is one. The last line allowed is shortened. */
export function wrap(text: string, width: number, mostLines = Infinity, size = FONT_SIZE): string[] {
  const lines: string[] = [];
  let rest = [...text];
  while (lines.length < mostLines - 1) {
    const count = fitting(rest, width, size);
    if (count >= rest.length) break;
    const end = rest.slice(0, count).findLastIndex((character) => ' _-'.includes(character)) + 1 || count;
    lines.push(rest.slice(0, end).join('').trimEnd());
    rest = rest.slice(end);
  }
  return [...lines, shorten(rest.join(''), width, size)];
}
