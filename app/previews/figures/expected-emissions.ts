import { emittingDaysBy } from '../../../src/engine/emissions/intermittency.ts';
import type { Sources } from '../../../src/engine/model.ts';

export interface Expected {
  /** Emissions that start within the period. */
  starts: number;
  /** Days of emitting within the period, summed over emissions. */
  emittingDays: number;
}

/** The exact means for a row of `Sources` with no program, over all of its components. */
export function expectedOfSource(
  sources: Sources,
  source: number,
  dayCount: number,
  startsEarly: boolean,
): Expected {
  const [chance, duration] = [sources.productionRate[source], sources.duration[source]];
  const first = startsEarly ? -duration : 0;
  const startsOn = new Float64Array(dayCount - first);
  // The chance that an earlier emission stands in the way, for a source that has one at a time.
  let blocked = 0;
  let [starts, emittingDays] = [0, 0];
  for (let i = 0, day = first; day < dayCount; i++, day++) {
    startsOn[i] = chance * (1 - blocked);
    if (!sources.multiple[source]) blocked += startsOn[i] - (i >= duration ? startsOn[i - duration] : 0);
    const daysBy = (age: number) => emittingDaysBy(sources, source, age);
    emittingDays += startsOn[i] * (daysBy(Math.min(duration, dayCount - day)) - daysBy(Math.max(0, -day)));
    if (day >= 0) starts += startsOn[i];
  }
  const count = sources.componentCount[source];
  return { starts: starts * count, emittingDays: emittingDays * count };
}
