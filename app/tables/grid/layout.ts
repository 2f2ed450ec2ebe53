import type { Sheet } from '../sheets/sheet.ts';
import type { Spot } from './selection.ts';

export const ROW_HEIGHT = 30;
export const HEADER_HEIGHT = 46;

const CHARACTER_WIDTH = 7.4;
const SAMPLED_ROWS = 40;
const WIDTH = { least: 96, most: 300, mostAdded: 110 };

/** Sizes in pixels. The row labels and the first column stay in view. */
export interface Layout {
  gutter: number;
  widths: number[];
  lefts: number[];
  total: number;
}

/** Columns are as wide as their headings and their first rows need, and share out some of the `room` to spare. */
export function layoutOf(sheet: Sheet, room: number): Layout {
  const { table, columns, fixedRows } = sheet;
  const gutter = fixedRows ? 112 : Math.max(44, 20 + 8 * String(table.rows.length + 2).length);
  const needs = columns.map(({ title, detail = '' }, column) => {
    const longest = table.rows
      .slice(0, SAMPLED_ROWS)
      .reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0);
    const needed = Math.max(
      title.length * CHARACTER_WIDTH + 42,
      detail.length * 6.2 + 42,
      longest * CHARACTER_WIDTH + 36,
      columns[column].width ?? WIDTH.least,
    );
    // In steps, so that typing seldom shifts the columns.
    return Math.min(WIDTH.most, Math.ceil(needed / 12) * 12);
  });
  const spare = room - needs.reduce((sum, width) => sum + width, gutter);
  const extra = Math.max(0, Math.min(WIDTH.mostAdded, Math.floor(spare / needs.length)));
  const widths = needs.map((width) => width + extra);
  let total = gutter;
  const lefts = widths.map((width) => (total += width) - width);
  return { gutter, widths, lefts, total };
}

/** Scrolls just enough for a cell to clear the header and the columns that stay in view. */
export function scrollTo(
  element: HTMLElement,
  { lefts, widths }: Layout,
  { row, column }: Spot,
  centre = false,
) {
  const clamp = (now: number, least: number, most: number) => Math.min(most, Math.max(least, now));
  const top = row * ROW_HEIGHT;
  const least = top + ROW_HEIGHT + HEADER_HEIGHT - element.clientHeight;
  const isOut = element.scrollTop < least || element.scrollTop > top;
  if (row >= 0 && isOut)
    element.scrollTop = centre ? (least + top) / 2 : clamp(element.scrollTop, least, top);
  const right = lefts[column] + widths[column];
  element.scrollLeft = column
    ? clamp(element.scrollLeft, right - element.clientWidth, lefts[column] - lefts[1])
    : 0;
}

/** The cell under a point of the window, which may lie outside the grid. */
export function spotAt(element: HTMLElement, { lefts }: Layout, clientX: number, clientY: number): Spot {
  const { left, top } = element.getBoundingClientRect();
  const [x, y] = [clientX - left, clientY - top];
  const scrolled = x < (lefts[1] ?? Infinity) && x >= lefts[0] ? x : x + element.scrollLeft;
  return {
    row: Math.floor((y + element.scrollTop - HEADER_HEIGHT) / ROW_HEIGHT),
    column: lefts.findLastIndex((start) => start <= scrolled),
  };
}
