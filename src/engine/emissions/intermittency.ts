import type { Sources } from '../model.ts';

/** Whether an emission of this source emits when it is `age` days old. */
export function isEmitting(sources: Sources, source: number, age: number): boolean {
  const resting = sources.restingDays[source];
  return resting === 0 || age % (sources.emittingDays[source] + resting) < sources.emittingDays[source];
}

/** How many of its first `age` days an emission spends emitting. */
export function emittingDaysBy(sources: Sources, source: number, age: number): number {
  const resting = sources.restingDays[source];
  if (resting === 0) return age;
  const emitting = sources.emittingDays[source];
  const cycle = emitting + resting;
  return Math.floor(age / cycle) * emitting + Math.min(age % cycle, emitting);
}

/** The days until an emission that is not persistent, and is `age` days old, next stops or resumes. */
export function daysToNextPhase(sources: Sources, source: number, age: number): number {
  const emitting = sources.emittingDays[source];
  const cycle = emitting + sources.restingDays[source];
  const phase = age % cycle;
  return (phase < emitting ? emitting : cycle) - phase;
}
