import { sum } from 'd3-array';
import { grouped } from '../../common/wording.ts';
import type { Model } from '../../engine/model.ts';
import type { Caution } from '../../engine/summary.ts';
import type { SourceWeight } from './source-weights.ts';

/** In percentage points. A draw of 200 equal sites from very many has about this. */
const MOST_ERROR = 7;

/** Sites are drawn once for the whole run, so the intervals know nothing of the luck of that draw. */
export function siteSampleCautions({ sites, drawnFrom }: Model, weights: SourceWeight[][]): Caution[] {
  if (!drawnFrom?.differ) return [];
  const kgOfLayout = weights.map((ofSources) => sum(ofSources, ({ kg }) => kg));
  const [all, kg, squares] = [0, 1, 2].map((power) =>
    sum(drawnFrom.sitesOfLayout, (count, layout) => count * kgOfLayout[layout] ** power),
  );
  // The 95% margin of a share, at its widest, with Kish's allowance for sites that weigh unequally.
  const effective = (sites.count * kg ** 2) / (all * squares) / (1 - sites.count / all);
  const points = Math.min(100, 98 / Math.sqrt(effective));
  if (!(points > MOST_ERROR)) return [];
  return [
    {
      message: `The results rest on one draw of ${grouped(sites.count)} of ${grouped(all)} sites, which are not alike. By the luck of that draw, the share of the methane that comes from one kind of site may be off by ${grouped(points, 0)} points, and the intervals do not cover that.`,
      remedy: 'Unset site_samples to simulate every site, or compare several seeds.',
    },
  ];
}
