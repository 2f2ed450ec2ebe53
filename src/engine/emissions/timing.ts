import { EXPONENTIAL, type Sources } from '../model.ts';

/** When emissions are under way, in days. An emission is active on each day that it touches, from `start` up to `naturalEnd`. */
export interface Timing {
  start: Int32Array;
  naturalEnd: Int32Array;
  /** The part of its first day before it starts, and of its last after it ends. Empty unless `Sources.someTimed`. */
  lead: Float64Array;
  trail: Float64Array;
}

/** For a sensor that gives the mean of a whole day, in place of a moment. */
export const ALL_DAY = -1;

/** Of an active emission: whether it is under way at a moment of a day, as 0 or 1, or else for what part of that day. */
export function partUnderWay(
  { start, naturalEnd, lead, trail }: Timing,
  emission: number,
  day: number,
  moment: number,
): number {
  const from = day === start[emission] ? lead[emission] : 0;
  const to = day === naturalEnd[emission] - 1 ? 1 - trail[emission] : 1;
  return moment === ALL_DAY ? to - from : Number(from <= moment && moment < to);
}

/**
 * When an emission ends, given a chance between 0 and 1. What is left of an exponential lifetime does not depend on its
 * age, so one that is under way on the first day draws it from then.
 */
export function endOf(sources: Sources, source: number, startsAt: number, chance: number): number {
  const duration = sources.duration[source];
  return sources.lifetime[source] === EXPONENTIAL
    ? Math.max(0, startsAt) - duration * Math.log(chance)
    : startsAt + duration;
}

/** How many emissions a row of `Sources` starts out with on average, where its share is given. Otherwise 0. */
export const startingEmissions = ({ startingCount, startingChance }: Sources, source: number): number =>
  startingCount[source] && startingCount[source] * startingChance[source];
