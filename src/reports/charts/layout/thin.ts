import { bisectLeft, bisectRight } from 'd3-array';
import type { LineSeries } from '../chart.ts';
import type { Extent } from './scale.ts';

export interface ThinLine {
  series: LineSeries;
  points: { x: number; y: number }[];
  band: { x: number; low: number; high: number }[];
}

/**
 * The part of a line within `range`, cut into at most `buckets` runs. Each run keeps its lowest and highest
 * point and the widest of its band, so that no peak is lost.
 */
export function thinLine(series: LineSeries, buckets: number, range?: Extent): ThinLine {
  const { x, y, low, high } = series;
  const first = range ? bisectLeft(x, range[0]) : 0;
  const end = range ? bisectRight(x, range[1]) : x.length;
  const step = end - first > 2 * buckets ? Math.ceil((end - first) / buckets) : 1;
  const line: ThinLine = { series, points: [], band: [] };
  for (let from = first; from < end; from += step) {
    const last = Math.min(end, from + step) - 1;
    let lowest = from;
    let highest = from;
    let bandLow = Infinity;
    let bandHigh = -Infinity;
    for (let i = from; i <= last; i++) {
      if (y[i] < y[lowest]) lowest = i;
      if (y[i] > y[highest]) highest = i;
      if (low) bandLow = Math.min(bandLow, low[i]);
      if (high) bandHigh = Math.max(bandHigh, high[i]);
    }
    for (let i = from; i <= last; i++) {
      const isKept = i === lowest || i === highest || i === first || i === end - 1;
      if (isKept && Number.isFinite(y[i])) line.points.push({ x: x[i], y: y[i] });
    }
    if (!Number.isFinite(bandLow + bandHigh)) continue;
    const ends = [...(from === first ? [from] : []), ...(last === end - 1 ? [last] : [])];
    for (const at of ends.length > 0 ? ends.map((i) => x[i]) : [(x[from] + x[last]) / 2]) {
      line.band.push({ x: at, low: bandLow, high: bandHigh });
    }
  }
  return line;
}
