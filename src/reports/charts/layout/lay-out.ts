import type { Chart } from '../chart.ts';
import type { Layout } from './frame.ts';
import { layOutPlot } from './plot-layout.ts';
import { layOutRows } from './row-layout.ts';

/** Places a chart's axes and marks in `width` pixels. The height follows from what it holds. */
export function layOut(chart: Chart, width: number): Layout {
  const layout = chart.kind === 'plot' ? layOutPlot(chart, width) : layOutRows(chart, width);
  return { ...layout, shapes: layout.shapes.filter((shape) => !('d' in shape) || shape.d !== '') };
}

/** Bands are fainter the more of them overlap. */
export const bandOpacity = ({ lines }: Layout): number => Math.max(0.05, Math.min(0.16, 0.5 / lines.length));
