import { sum } from 'd3-array';
import { quote } from '../../common/suggest.ts';
import type { Method, Model, Program } from '../../engine/model.ts';
import { detectionChance } from '../../engine/sensors/curves.ts';
import { rateDetectedWith } from '../../engine/sensors/rate-detected.ts';
import type { Caution, Review } from '../../engine/summary.ts';
import { sumOverSites, type SourceWeight } from './source-weights.ts';
import { percent } from './wording.ts';

/** Sensors are alike if the rates that they detect half the time are within this factor, */
const ALIKE = 3;
/** or if the shares of the scenario's methane that they detect are this close. */
const CLOSE = 0.05;
const LEAST_GAIN = 0.01;
const MOST_PAIRS = 3;

function areAlike(a: Method, b: Method, sizes: Review['leakSizes']): boolean {
  if (a.deployment !== b.deployment || a.scale !== b.scale) return false;
  const [first, second] = [a, b].map(({ curve }) => rateDetectedWith(curve, 0.5) ?? Infinity);
  const gap = sum(
    sizes,
    ({ kg, gramsPerSecond: rate }) =>
      kg * Math.abs(detectionChance(a.curve, rate) - detectionChance(b.curve, rate)),
  );
  return (
    Math.max(first, second) <= ALIKE * Math.min(first, second) || gap <= CLOSE * sum(sizes, ({ kg }) => kg)
  );
}

/** Like methods with blind spots of their own, each of which then sees what the other cannot. */
export function blindSpotCautions(
  model: Model,
  program: Program,
  weights: SourceWeight[][],
  sizes: Review['leakSizes'],
): Caution[] {
  const { followUp, luck } = program;
  const methods = program.methods.map((index) => model.methods[index]);
  const works = (index: number) => !methods[index].isFollowUp || followUp.includes(index);
  const leadsTo = (from: number, to: number): boolean =>
    from >= 0 && (from === to || leadsTo(followUp[from], to));
  const ofPair = (i: number, j: number): Caution[] => {
    const [a, b] = [methods[i], methods[j]];
    // A leak must be in view of every method in a chain, so there it is a loss.
    const isChain = leadsTo(i, j) || leadsTo(j, i);
    if (
      luck[i].blindSpots === luck[j].blindSpots ||
      isChain ||
      !works(i) ||
      !works(j) ||
      !areAlike(a, b, sizes)
    )
      return [];
    const inView = (combine: (first: number, second: number) => number) =>
      sumOverSites(
        model,
        weights,
        ({ source, kg }) => kg * combine(a.spatialCoverage[source], b.spatialCoverage[source]),
        (site) => a.deployedAt[site] && b.deployedAt[site],
      );
    const [all, apart, shared] = [() => 1, (p: number, q: number) => p + q - p * q, Math.max].map(inView);
    if (!(apart - shared > LEAST_GAIN * all)) return [];
    return [
      {
        message: `${quote(a.name)} and ${quote(b.name)} are alike, yet each has blind spots of its own: together they can see ${percent(apart / all)} of leaks, where one instrument sees ${percent(shared / all)}.`,
        remedy: 'If they use the same instrument, give both the same coverage.group.',
      },
    ];
  };
  const found = methods.flatMap((_, j) => methods.slice(0, j).flatMap((_, i) => ofPair(i, j)));
  return found.slice(0, MOST_PAIRS);
}
