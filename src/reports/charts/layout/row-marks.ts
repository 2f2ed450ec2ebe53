import type { RowChart, RowItem, RowSeries } from '../chart.ts';
import type { Layout } from './frame.ts';
import { circle, diamond, filled, rectangle, segment, type Shape } from './shapes.ts';

export const LANE_HEIGHT = 14;

/** The series with stacked bars moved to where they stand. */
export function arranged({ series, rows, arrangement }: RowChart): RowSeries[] {
  if (arrangement !== 'stacked') return series;
  const ends = rows.map(() => 0);
  const stack = (item: RowItem) => ({
    ...item,
    from: ends[item.row],
    value: (ends[item.row] += item.value || 0),
  });
  return series.map((one) => (one.mark === 'bars' ? { ...one, items: one.items.map(stack) } : one));
}

/** The middle of a series' marks in a row. */
export function laneMiddle(chart: RowChart, [top, bottom]: [number, number], series: number): number {
  const offset = chart.arrangement === 'grouped' ? (series - (chart.series.length - 1) / 2) * LANE_HEIGHT : 0;
  return (top + bottom) / 2 + offset;
}

export function rowMarks(chart: RowChart, { x, rows, area }: Pick<Layout, 'x' | 'rows' | 'area'>): Shape[] {
  const half = chart.arrangement === 'grouped' ? LANE_HEIGHT / 2 - 1 : 8;
  const at = (value: number) => Math.max(area.left, Math.min(area.right, x.at(value)));

  function itemShapes({ mark, style, colour: shared }: RowSeries, item: RowItem, y: number): Shape[] {
    const { value, from = 0, low = NaN, high = NaN, quartiles, colour = shared } = item;
    if (!Number.isFinite(value)) return [];
    const box = (a: number, b: number) => rectangle(at(a), y - half, at(b), y + half);
    const upright = (place: number, reach: number) => segment(at(place), y - reach, at(place), y + reach);
    const whisker = (end: number, start: number) =>
      Number.isFinite(end) ? segment(at(start), y, at(end), y) + upright(end, 3.5) : '';
    const [left, right] = quartiles ?? [value, value];
    const whiskers = { d: whisker(low, left) + whisker(high, right), stroke: colour, strokeWidth: 1.5 };
    if (mark === 'bars') {
      const bar = filled(value === from ? '' : box(from, value), colour, style);
      return [bar, { ...whiskers, stroke: 'ink', strokeWidth: 1.25 }];
    }
    if (mark === 'boxes') {
      const median = { d: upright(value, half), stroke: colour, strokeWidth: 2.5 };
      return [whiskers, filled(box(left, right), colour, 'pale'), median];
    }
    const isInView = Math.abs(at(value) - x.at(value)) < 0.5;
    const d = mark === 'dots' ? circle(at(value), y, 4.5) : diamond(at(value), y, 5.5);
    // The paper behind a dot keeps it apart from a bar or a neighbour.
    const behind = { d, fill: 'paper', stroke: 'paper', strokeWidth: 2 } as const;
    return isInView ? [whiskers, behind, filled(d, colour, style)] : [];
  }

  return arranged(chart).flatMap((series, index) =>
    series.items.flatMap((item) => itemShapes(series, item, laneMiddle(chart, rows[item.row], index))),
  );
}
