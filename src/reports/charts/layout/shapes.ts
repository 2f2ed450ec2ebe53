import type { Colour, Series, SeriesBase, Style } from '../chart.ts';

/** What the names `ink`, `muted`, `paper` and `grid` stand for on a page. */
export type Theme = Record<'ink' | 'muted' | 'paper' | 'grid', string>;

export const paint = (theme: Theme, colour: Colour): string =>
  (theme as Record<Colour, string>)[colour] ?? colour;

/** Fields are named as SVG's attributes are. */
export interface PathShape {
  d: string;
  fill?: Colour;
  fillOpacity?: number;
  stroke?: Colour;
  strokeOpacity?: number;
  strokeWidth?: number;
  strokeDasharray?: string;
}

export interface TextShape {
  text: string;
  x: number;
  /** The baseline. */
  y: number;
  fill: Colour;
  textAnchor?: 'middle' | 'end';
  fontWeight?: number;
  fontSize?: number;
}

export type Shape = PathShape | TextShape;

/** A tenth of a pixel is finer than print shows, and keeps files small. */
export const px = (value: number): number => Math.round(value * 10) / 10;

export const segment = (x1: number, y1: number, x2: number, y2: number): string =>
  `M${px(x1)},${px(y1)}L${px(x2)},${px(y2)}`;

export const rectangle = (x1: number, y1: number, x2: number, y2: number): string =>
  `M${px(x1)},${px(y1)}H${px(x2)}V${px(y2)}H${px(x1)}Z`;

export const circle = (x: number, y: number, r: number): string =>
  `M${px(x - r)},${px(y)}a${r},${r} 0 1 0 ${2 * r},0a${r},${r} 0 1 0 ${-2 * r},0`;

export const diamond = (x: number, y: number, r: number): string =>
  `M${px(x - r)},${px(y)}l${r},${-r}l${r},${r}l${-r},${r}Z`;

export function filled(d: string, colour: Colour, style: Style = 'solid'): PathShape {
  if (style === 'solid') return { d, fill: colour };
  if (style === 'pale') return { d, fill: colour, fillOpacity: 0.3, stroke: colour, strokeWidth: 0.75 };
  return { d, stroke: colour, strokeWidth: 1.25 };
}

export function lineStroke({ colour, style, dash }: SeriesBase): Omit<PathShape, 'd'> & { stroke: Colour } {
  return {
    stroke: colour,
    strokeWidth: 1.6,
    strokeOpacity: style === 'pale' ? 0.45 : undefined,
    strokeDasharray: style === 'outline' ? '5 3' : dash,
  };
}

export const SWATCH_WIDTH = 20;

/** A series' sign in a legend or tooltip, from `x` to the right and centred on `y`. */
export function swatch(series: Series, x: number, y: number): PathShape {
  const { mark, colour, style } = series;
  const middle = x + SWATCH_WIDTH / 2;
  if (mark === 'line')
    return { d: segment(x, y, x + SWATCH_WIDTH, y), ...lineStroke(series), strokeWidth: 2.5 };
  if (mark === 'points' || mark === 'dots') return filled(circle(middle, y, 4), colour, style);
  if (mark === 'diamonds') return filled(diamond(middle, y, 5), colour, style);
  return filled(rectangle(middle - 6, y - 5, middle + 6, y + 5), colour, style);
}
