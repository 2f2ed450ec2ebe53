import { area, line } from 'd3-shape';
import { escapeMarkup } from '../text/markup.ts';
import { emptyMessage, legendName, legendOf, type Chart } from './chart.ts';
import { textLines, TICK_LABEL_DROP, type Layout } from './layout/frame.ts';
import { bandOpacity, layOut } from './layout/lay-out.ts';
import {
  lineStroke,
  paint,
  px,
  segment,
  swatch,
  SWATCH_WIDTH,
  type Shape,
  type Theme,
} from './layout/shapes.ts';
import { FONT_SIZE, LINE_HEIGHT, shorten, textWidth, wrap } from './layout/text.ts';
import type { ThinLine } from './layout/thin.ts';

const PAPER: Theme = { ink: '#1b222a', muted: '#58626e', paper: '#ffffff', grid: '#e3e6ea' };
const FONT = "'Helvetica Neue', Arial, 'Liberation Sans', sans-serif";

interface Block {
  shapes: Shape[];
  height: number;
}

function element(shape: Shape): string {
  let attributes = 'd' in shape && !shape.fill ? ' fill="none"' : '';
  for (const [name, value] of Object.entries(shape) as [string, string | number | undefined][]) {
    if (value === undefined || name === 'text') continue;
    const text =
      typeof value === 'string' ? escapeMarkup(paint(PAPER, value)) : Math.round(value * 100) / 100;
    attributes += ` ${name.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`)}="${text}"`;
  }
  return 'd' in shape ? `<path${attributes}/>` : `<text${attributes}>${escapeMarkup(shape.text)}</text>`;
}

function paragraph(text: string, width: number, fill: string, fontSize: number, fontWeight?: number): Block {
  const lines = text ? wrap(text, width, Infinity, fontSize) : [];
  const step = Math.round(fontSize * 1.35);
  return {
    shapes: textLines(lines, { x: 0, y: fontSize, fill, fontSize, fontWeight }, step),
    height: lines.length * step + (text ? 6 : 0),
  };
}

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

export interface SvgOptions {
  width?: number;
  /** Leaves out the title, caption and margin, for a page that has its own. */
  bare?: boolean;
}

/** The chart as an SVG document on white, drawn without a DOM. */
export function chartSvg(chart: Chart, { width = 800, bare = false }: SvgOptions = {}): string {
  const margin = bare ? 1 : 24;
  const inner = width - 2 * margin;
  const heading = () => [
    paragraph(chart.title, inner, 'ink', 17, 600),
    paragraph(chart.caption ?? '', inner, 'muted', FONT_SIZE),
  ];
  let top = margin;
  const groups = [...(bare ? [] : heading()), ...bodyBlocks(chart, inner)].map(({ shapes, height }) => {
    const group = `<g transform="translate(${margin} ${px(top)})">${shapes.map(element).join('')}</g>`;
    top += height;
    return group;
  });
  const height = Math.ceil(top + margin);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="${FONT}" font-size="${FONT_SIZE}" stroke-linejoin="round">`,
    `<title>${escapeMarkup(chart.title)}</title>`,
    `<rect width="${width}" height="${height}" fill="${PAPER.paper}"/>`,
    ...groups,
    '</svg>\n',
  ].join('\n');
}
