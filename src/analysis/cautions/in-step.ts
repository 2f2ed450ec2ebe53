import { greatest, mean, range, sum } from 'd3-array';
import { quote } from '../../common/suggest.ts';
import { isEmitting } from '../../engine/emissions/intermittency.ts';
import type { Method, Model } from '../../engine/model.ts';
import type { Caution } from '../../engine/summary.ts';
import { sumOverSites, type SourceWeight } from './source-weights.ts';
import { about, percent } from './wording.ts';

/** Leaks must stay unseen this many times as long as by chance, and carry this share of the repairable methane. */
const LEAST_DELAY = 1.2;
const LEAST_SHARE = 0.03;

/** The mean days before a survey meets a leak of the first year while it emits: on the due days, and by chance alone. */
function daysUnseen({ sources, period }: Model, source: number, dueOn: Int32Array) {
  const [on, off] = [sources.emittingDays[source], sources.restingDays[source]];
  const starts = Math.min(365, period.dayCount);
  let [inStep, byChance] = [0, 0];
  // A cycle longer than the gap between surveys hides a leak from several in a row, whenever they come.
  if (on + off > (1.1 * (dueOn[dueOn.length - 1] - dueOn[0])) / (dueOn.length - 1))
    return { inStep, byChance };
  for (let start = 0; start < starts; start++) {
    const end = Math.min(start + sources.duration[source], period.dayCount);
    let [day, isUnseen, chanceUnseen] = [start, 1, 1];
    for (const next of [...dueOn.filter((due) => due >= start && due < end), end]) {
      inStep += (isUnseen * (next - day)) / starts;
      byChance += (chanceUnseen * (next - day)) / starts;
      if (isEmitting(sources, source, next - start)) isUnseen = 0;
      chanceUnseen *= off / (on + off);
      day = next;
    }
  }
  return { inStep, byChance };
}

/** An intermittent source whose cycle fits the gap between surveys is at rest on every one of them, or on none. */
export function inStepCautions(model: Model, method: Method, weights: SourceWeight[][]): Caution[] {
  const { sites, sources } = model;
  const schedules = method.fieldwork?.schedules;
  if (!schedules || !sources.someRest) return [];
  const cycleOf = (source: number) =>
    [sources.emittingDays, sources.restingDays, sources.duration].map((days) => days[source]).join();
  const cases = new Map<string, { source: number; kg: number; inStep: number; byChance: number }>();
  for (let site = 0; site < sites.count; site++) {
    for (const { source, kg } of weights[sites.layout[site]]) {
      const { dueOn } = schedules.all[schedules.ofSite[site]];
      if (sources.restingDays[source] === 0 || method.spatialCoverage[source] === 0 || dueOn.length < 2)
        continue;
      const key = `${schedules.ofSite[site]} ${cycleOf(source)}`;
      const found = cases.get(key) ?? { source, kg: 0, ...daysUnseen(model, source, dueOn) };
      found.kg += kg;
      cases.set(key, found);
    }
  }
  const hidden = [...cases.values()].filter(({ inStep, byChance }) => inStep > LEAST_DELAY * byChance);
  const share = sum(hidden, ({ kg }) => kg) / sumOverSites(model, weights, ({ kg }) => kg);
  const worst = greatest(hidden, ({ kg }) => kg);
  if (!worst || share < LEAST_SHARE) return [];
  const { source, inStep, byChance } = worst;
  const cycle = sources.emittingDays[source] + sources.restingDays[source];
  return [
    {
      message: `The source ${quote(sources.names[sources.sourceName[source]])} is intermittent, and its ${cycle}-day cycle keeps step with the surveys of ${quote(method.name)}. Its leaks go unseen for ${about(inStep)} days on average, against ${about(byChance)} by chance, and such sources carry ${percent(share)} of the repairable methane.`,
      remedy: 'Unless it really runs to that clock, change its active or inactive duration by a day.',
    },
  ];
}

const LEAST_GAP = 0.2;

/** A follow-up that comes a fixed time after the screening meets a cycle at a fixed point of it. */
export function followUpInStepCautions(model: Model, method: Method, weights: SourceWeight[][]): Caution[] {
  const { sources } = model;
  if (!method.fieldwork || !sources.someRest) return [];
  const lag = method.reportingDelay + method.flagRules.delay;
  const chances = (source: number) => {
    const [on, off] = [sources.emittingDays[source], sources.restingDays[source]];
    return {
      met: mean(range(on), (age) => Number(isEmitting(sources, source, age + lag))) ?? 0,
      byChance: on / (on + off),
    };
  };
  const isInStep = ({ source }: SourceWeight) => {
    // That a spell still goes on when the crew comes is no trick of the clock.
    if (sources.restingDays[source] === 0 || lag < sources.emittingDays[source]) return false;
    const { met, byChance } = chances(source);
    return Math.abs(met - byChance) >= LEAST_GAP;
  };
  const inStep = new Set(weights.flat().filter(isInStep));
  const share =
    sumOverSites(
      model,
      weights,
      (weight) => (inStep.has(weight) ? weight.kg : 0),
      (site) => method.deployedAt[site],
    ) / sumOverSites(model, weights, ({ kg }) => kg);
  const worst = greatest(inStep, ({ kg }) => kg);
  if (!worst || share < LEAST_SHARE) return [];
  const { met, byChance } = chances(worst.source);
  return [
    {
      message: `The source ${quote(sources.names[sources.sourceName[worst.source]])} is intermittent, and a follow-up ${lag} days after a screening by ${quote(method.name)} finds it emitting ${percent(met)} of the time, against ${percent(byChance)} by chance. Such sources carry ${percent(share)} of the repairable methane.`,
      remedy:
        'Unless it really runs to that clock, see whether the verdict holds with a delay a day or two longer.',
    },
  ];
}
