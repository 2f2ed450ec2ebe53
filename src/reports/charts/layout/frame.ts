import { axisTitle, type Axis, type Rule } from '../chart.ts';
import type { Scale } from './scale.ts';
import { segment, type Shape, type TextShape } from './shapes.ts';
import { LINE_HEIGHT, textWidth, wrap } from './text.ts';
import type { ThinLine } from './thin.ts';

/** The plotting area, in pixels. */
export interface Area {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** Where everything of a chart goes at one width. Both the interactive chart and the SVG are drawn from it. */
export interface Layout {
  width: number;
  height: number;
  area: Area;
  x: Scale;
  /** Absent from a chart of rows. */
  y?: Scale;
  /** The top and bottom of each row's marks. */
  rows: [number, number][];
  lines: ThinLine[];
  /** Everything but the grid, the ticks and the lines. */
  shapes: Shape[];
}

/** From the plotting area down to the baseline of the tick labels. */
export const TICK_LABEL_DROP = 18;

export const textLines = (lines: string[], first: Omit<TextShape, 'text'>, step = LINE_HEIGHT): TextShape[] =>
  lines.map((text, i) => ({ ...first, text, y: first.y + i * step }));

/** The title under the horizontal axis, and the height that the chart then has. */
export function titleBelow(axis: Axis, area: Area, width: number): { shapes: Shape[]; height: number } {
  const lines = wrap(axisTitle(axis), width - 8, 3);
  const half = Math.max(...lines.map((line) => textWidth(line))) / 2;
  const x = Math.max(half, Math.min(width - half, (area.left + area.right) / 2));
  const y = area.bottom + TICK_LABEL_DROP + 20;
  return {
    shapes: textLines(lines, { x, y, fill: 'ink', textAnchor: 'middle', fontWeight: 500 }),
    height: y + (lines.length - 1) * LINE_HEIGHT + 6,
  };
}

export const ruleValues = (rules: Rule[] = [], axis: Rule['axis']): number[] =>
  rules.filter((rule) => rule.axis === axis).map((rule) => rule.value);

/** Upright rules are labelled above the area, each on a line of its own. */
export const ruleLabelHeight = (rules: Rule[] = []): number =>
  rules.filter(({ axis, label }) => axis === 'x' && label).length * LINE_HEIGHT;

export function ruleShapes(
  rules: Rule[] = [],
  { area, x, y, width }: Omit<Layout, 'shapes' | 'height'>,
): Shape[] {
  let labelled = 0;
  return rules.flatMap(({ axis, value, label }): Shape[] => {
    const at = (axis === 'x' ? x : y)?.at(value) ?? NaN;
    const [least, most] = axis === 'x' ? [area.left, area.right] : [area.top, area.bottom];
    if (!(at >= least - 0.5 && at <= most + 0.5)) return [];
    const stroke = { stroke: 'ink', strokeWidth: 1, strokeOpacity: 0.7, strokeDasharray: '4 3' } as const;
    if (axis === 'y') {
      const text = {
        text: label ?? '',
        x: area.right - 4,
        y: at - 5,
        fill: 'muted',
        textAnchor: 'end',
      } as const;
      return [{ d: segment(area.left, at, area.right, at), ...stroke }, ...(label ? [text] : [])];
    }
    const top = area.top - (label ? labelled++ * LINE_HEIGHT : 0);
    const line = { d: segment(at, top, at, area.bottom), ...stroke };
    if (!label) return [line];
    const [text] = wrap(label, width, 1);
    const half = textWidth(text) / 2;
    const centre = Math.min(width - half, Math.max(area.left + half, at));
    return [line, { text, x: centre, y: top - 4, fill: 'muted', textAnchor: 'middle' }];
  });
}
