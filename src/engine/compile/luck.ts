import { sum } from '../../common/percentiles.ts';
import { WORKING, type Luck, type Method } from '../model.ts';
import { rateDetectedWith } from '../sensors/rate-detected.ts';

/** A sensor is taken to reach down to the rate that it detects with this chance. */
const FAINT = 0.01;

/** The smallest rate that a method can detect. */
function reachOf({ curve, calendars, spatialCoverage, temporalCoverage }: Method): number {
  const hasView = spatialCoverage.some((spatial, source) => spatial * temporalCoverage[source] > 0);
  return (
    (hasView && calendars.state.includes(WORKING) ? rateDetectedWith(curve, FAINT) : undefined) ?? Infinity
  );
}

/** What tells apart methods of one reach, so that the order in which they are listed seldom has to. */
const TRAITS: ((method: Method) => number)[] = [
  ({ surveysRequired }) => -surveysRequired,
  ({ calendars }) => Math.floor(calendars.state.indexOf(WORKING) / calendars.count),
  ({ deployedAt }) => deployedAt.indexOf(1),
  ({ spatialCoverage, temporalCoverage }) => -sum(spatialCoverage) - sum(temporalCoverage),
  ({ reportingDelay }) => reportingDelay,
];

const byWork = (a: Method, b: Method) => TRAITS.reduce((order, trait) => order || trait(a) - trait(b), 0);

/**
 * Names the draws of a program's methods after the part that each plays, so that methods which play the same part in
 * two programs share them. Those of one kind are numbered from the keenest, so that adding a weak one takes no
 * other's luck.
 */
export function assignLuck(methods: Method[], followUp: number[]): Luck[] {
  const ranked = methods
    .map((method, index) => {
      const isIdle = method.isFollowUp && !followUp.includes(index);
      return { method, index, reach: isIdle ? Infinity : reachOf(method) };
    })
    .sort((a, b) => a.reach - b.reach || byWork(a.method, b.method));
  const counts = new Map<string, number>();
  const next = (kind: string) => {
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
    return `${kind} ${counts.get(kind)}`;
  };
  const ofGroup = new Map<string, string>();
  const luck: Luck[] = [];
  for (const { method, index } of ranked) {
    const { deployment, scale, isFollowUp, coverageGroup } = method;
    // A camera has the same blind spots on a routine survey as on another program's follow-up.
    const blindSpots = ofGroup.get(coverageGroup) ?? next(`${deployment} ${scale}`);
    if (coverageGroup !== '') ofGroup.set(coverageGroup, blindSpots);
    luck[index] = {
      part: next(`${deployment} ${scale} ${isFollowUp ? 'follow-up' : 'routine'}`),
      blindSpots,
    };
  }
  return luck;
}
