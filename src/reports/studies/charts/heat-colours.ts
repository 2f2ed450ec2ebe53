import { scaleLinear } from 'd3-scale';
import type { HeatMap } from './heat-map.ts';

/** Every fill is light enough for this ink, on a light or a dark page. */
export const CELL_INK = '#12161a';
const [BELOW, NEUTRAL, ABOVE] = ['#e8954a', '#f1f0ec', '#5aa7d6'];

export interface HeatColours {
  least: number;
  most: number;
  of(value: number): string;
}

/** Orange below the middle and blue above it, or else pale to blue. Undefined while no cell has a value. */
export function heatColours({ cells, middle }: HeatMap): HeatColours | undefined {
  const values = cells.map(({ mean }) => mean).filter(Number.isFinite);
  if (values.length === 0) return undefined;
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const pale = middle ?? least;
  // Each side has its own range, so that one deep shortfall does not bleach every gain.
  const toward = (end: number, colour: string) => scaleLinear([pale, end], [NEUTRAL, colour]);
  const [below, above] = [toward(least, BELOW), toward(most, ABOVE)];
  return { least, most, of: (value) => (value === pale ? NEUTRAL : (value < pale ? below : above)(value)) };
}
