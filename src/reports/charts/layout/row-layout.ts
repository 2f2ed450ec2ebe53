import type { RowChart } from '../chart.ts';
import { ruleLabelHeight, ruleShapes, ruleValues, textLines, titleBelow, type Layout } from './frame.ts';
import { arranged, LANE_HEIGHT, rowMarks } from './row-marks.ts';
import { fitAxis, placeAxis } from './scale.ts';
import type { Shape } from './shapes.ts';
import { LINE_HEIGHT, textWidth, wrap } from './text.ts';

/** Below this width, labels go above their rows. */
const NARROW = 480;
const GAP = 12;

const widest = (texts: string[]) =>
  Math.ceil(texts.reduce((most, text) => Math.max(most, textWidth(text)), 0));

function valuesOf(chart: RowChart): number[] {
  return arranged(chart).flatMap(({ mark, items }) =>
    items.flatMap(({ value, from = mark === 'bars' ? 0 : NaN, low = NaN, high = NaN }) => [
      value,
      from,
      low,
      high,
    ]),
  );
}

export function layOutRows(chart: RowChart, width: number): Layout {
  const isNarrow = width < NARROW;
  const labelWidth = isNarrow ? 0 : Math.min(width * 0.36, widest(chart.rows.map((row) => row.label)));
  const noteWidth = isNarrow ? 0 : widest(chart.rows.map((row) => row.note ?? ''));
  const tickCount = Math.min(8, (width - labelWidth - noteWidth) / 80);
  const fitted = fitAxis(chart.x, [valuesOf(chart), ruleValues(chart.rules, 'x')], tickCount);
  const overhang = (end: number) => Math.max(6, textWidth(fitted.ticks.at(end)?.label ?? '') / 2);
  const left = Math.ceil(Math.max(overhang(0), labelWidth && labelWidth + GAP));
  const right = Math.floor(width - Math.max(overhang(-1), noteWidth && noteWidth + GAP));

  const lanes = chart.arrangement === 'grouped' ? chart.series.length : 1;
  const padding = isNarrow || chart.rows.length > 12 ? 10 : 20;
  const top = 4 + ruleLabelHeight(chart.rules);
  const labels: Shape[] = [];
  let y = top;
  const rows = chart.rows.map(({ label, group, note = '' }, i): [number, number] => {
    if (group !== undefined && group !== chart.rows[i - 1]?.group) {
      y += i > 0 ? 26 : 18;
      labels.push(
        ...textLines(wrap(group, width * 0.95, 1), { x: 0, y: y - 4, fill: 'ink', fontWeight: 600 }),
      );
    }
    const lines = wrap(label, isNarrow ? width - textWidth(note) - GAP : labelWidth, isNarrow ? 2 : 3);
    const textHeight = lines.length * LINE_HEIGHT;
    const markHeight = lanes * LANE_HEIGHT + padding;
    const start = isNarrow ? y + textHeight + 2 : y;
    const end = start + (isNarrow ? markHeight : Math.max(markHeight, textHeight + 6));
    const textTop = isNarrow ? y + 4 : (start + end - textHeight) / 2;
    const place = isNarrow ? { x: 0 } : ({ x: left - GAP, textAnchor: 'end' } as const);
    labels.push(...textLines(lines, { ...place, y: textTop + 11.5, fill: 'ink' }));
    const noteBaseline = isNarrow ? textTop + textHeight - 3.5 : (start + end) / 2 + 4;
    if (note) labels.push({ text: note, x: width - 1, y: noteBaseline, fill: 'ink', textAnchor: 'end' });
    y = end;
    return [start, end];
  });

  const area = { left, right, top, bottom: Math.ceil(y) + 2 };
  const x = placeAxis(fitted, [left, right], textWidth);
  const { height, shapes: title } = titleBelow(chart.x, area, width);
  const frame = { width, height, area, x, rows, lines: [] };
  return {
    ...frame,
    shapes: [...ruleShapes(chart.rules, frame), ...rowMarks(chart, frame), ...labels, ...title],
  };
}
