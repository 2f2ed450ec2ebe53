import { area, line } from 'd3-shape';
import { emptyMessage, legendName, legendOf, type Chart } from '../chart.ts';
import { TICK_LABEL_DROP, type Layout } from '../layout/frame.ts';
import { bandOpacity, layOut } from '../layout/lay-out.ts';
import { lineStroke, segment, swatch, SWATCH_WIDTH, type Shape } from '../layout/shapes.ts';
import { LINE_HEIGHT, shorten, textWidth } from '../layout/text.ts';
import type { ThinLine } from '../layout/thin.ts';
import { type Block, paragraph, svgDocument, type SvgOptions } from './svg-document.ts';

function legendBlock(chart: Chart, width: number): Block {
  let [x, y] = [0, 12];
  const shapes = legendOf(chart).flatMap((series): Shape[] => {
    const text = shorten(legendName(series), width - SWATCH_WIDTH - 6);
    const length = SWATCH_WIDTH + 6 + textWidth(text);
    if (x > 0 && x + length > width) [x, y] = [0, y + LINE_HEIGHT + 3];
    const left = x;
    x += length + 14;
    return [swatch(series, left, y), { text, x: left + SWATCH_WIDTH + 6, y: y + 4, fill: 'ink' }];
  });
  return { shapes, height: shapes.length > 0 ? y + 18 : 4 };
}

function axisShapes({ area: { left, right, top, bottom }, x, y }: Layout): Shape[] {
  const across = x.ticks.map(({ position, label }) => ({ at: x.pixelOf(position), text: label }));
  const down = y?.ticks.map(({ position, label }) => ({ at: y.pixelOf(position), text: label })) ?? [];
  const grid = [
    ...across.map(({ at }) => segment(at, top, at, bottom)),
    ...down.map(({ at }) => segment(left, at, right, at)),
  ];
  return [
    { d: grid.join(''), stroke: 'grid' },
    { d: segment(left, bottom, right, bottom), stroke: 'muted' },
    ...across.map(({ at, text }): Shape => ({
      text,
      x: at,
      y: bottom + TICK_LABEL_DROP,
      fill: 'muted',
      textAnchor: 'middle',
    })),
    ...down.map(({ at, text }): Shape => ({
      text,
      x: left - 8,
      y: at + 4,
      fill: 'muted',
      textAnchor: 'end',
    })),
  ];
}

function lineShapes(layout: Layout): Shape[] {
  const { x, y, lines } = layout;
  if (!y) return [];
  const path = line<ThinLine['points'][number]>(
    (p) => x.at(p.x),
    (p) => y.at(p.y),
  ).digits(1);
  const band = area<ThinLine['band'][number]>(
    (p) => x.at(p.x),
    (p) => y.at(p.low),
    (p) => y.at(p.high),
  ).digits(1);
  return [
    ...lines.map((one) => ({
      d: band(one.band) ?? '',
      fill: one.series.colour,
      fillOpacity: bandOpacity(layout),
    })),
    ...lines.map((one) => ({ d: path(one.points) ?? '', ...lineStroke(one.series) })),
  ].filter(({ d }) => d !== '');
}

function bodyBlocks(chart: Chart, width: number): Block[] {
  const message = emptyMessage(chart);
  if (message)
    return [{ shapes: [], height: 16 }, paragraph(message, width, 'ink', 13), { shapes: [], height: 16 }];
  const layout = layOut(chart, width);
  const shapes = [...axisShapes(layout), ...lineShapes(layout), ...layout.shapes];
  return [legendBlock(chart, width), { shapes, height: layout.height }];
}

export const chartSvg = (chart: Chart, options?: SvgOptions): string =>
  svgDocument(chart, (width) => bodyBlocks(chart, width), options);
