import { tickStep } from 'd3-array';
import { percentile } from '../../../common/percentiles.ts';

export interface Histograms {
  edges: number[];
  /** For each sample, the percentage of its values in each bin. */
  percents: number[][];
  /** Whether the last bin also holds values beyond its edge. */
  isOpenEnded: boolean;
}

/** Bins of one round width for all samples. A few far values go into the last bin, so that they do not flatten the rest. */
export function histograms(samples: number[][]): Histograms {
  const all = samples.flat();
  if (all.length === 0) return { edges: [], percents: samples.map(() => []), isOpenEnded: false };
  const [least, usual, most] = [0, 0.99, 1].map((share) => percentile(all, share));
  const top = most - least > 1.5 * (usual - least) && usual > least ? usual : most;
  const wanted = Math.max(8, Math.min(32, 1.5 * Math.sqrt(samples[0].length)));
  const isPoint = top - least <= 1e-9 * Math.abs(top);
  const step = tickStep(0, isPoint ? Math.abs(top) || 10 : top - least, wanted);
  const first = Math.floor(least / step);
  const count = Math.floor(top / step) - first + 1;
  const edges = Array.from({ length: count + 1 }, (_, i) => Number(((first + i) * step).toPrecision(12)));
  const percents = samples.map((values) => {
    const counts = new Array<number>(count).fill(0);
    for (const value of values) counts[Math.min(count - 1, Math.floor(value / step) - first)]++;
    return counts.map((inBin) => (100 * inBin) / values.length);
  });
  return { edges, percents, isOpenEnded: most > edges[count] };
}
