import { isoDate } from '../../../common/dates.ts';
import { grouped } from '../../../common/wording.ts';
import type { ProblemList } from '../../../scenario/problem.ts';
import type { Field, Quantity } from '../fields/field.ts';
import { checkStep, dayOf } from '../fields/times.ts';

export type Series = 'temperatureC' | 'windMetresPerSecond' | 'precipitationMmPerHour';

/** A run through one field, or through the two components of the wind together. */
export interface Pass {
  fields: Field[];
  times: Float64Array;
  /** For each field, its step at each of the times. */
  steps: Int32Array[];
}

export const hasComponents = ({ fields }: Pass): boolean => fields.length === 2;

const passOf = (field: Field): Pass => ({
  fields: [field],
  times: field.times,
  steps: [Int32Array.from(field.times.keys())],
});

function keepOnly({ fields, times, steps }: Pass, keep: (time: number) => boolean): Pass {
  const kept = Array.from(times, keep);
  const isKept = (_: number, at: number) => kept[at];
  return { fields, times: times.filter(isKept), steps: steps.map((ofField) => ofField.filter(isKept)) };
}

/** Gives each time to the first pass that has it. */
function withoutRepeats(
  passes: Pass[],
  onRepeat?: (pass: Pass, first: Pass, times: number[]) => void,
): Pass[] {
  const owners = new Map<number, Pass>();
  return passes
    .map((pass) => {
      const repeats: number[] = [];
      const rest = keepOnly(pass, (time) => {
        if (owners.has(time)) repeats.push(time);
        else owners.set(time, pass);
        return repeats.at(-1) !== time;
      });
      const first = owners.get(repeats[0]);
      if (first) onRepeat?.(pass, first, repeats);
      return rest;
    })
    .filter(({ times }) => times.length > 0);
}

/** Pairs the components by time, because they may come in different files. */
function pairWinds(eastward: Pass[], northward: Pass[]): Pass[] {
  const partners = new Map<number, { field: Field; step: number }>();
  for (const { fields, times, steps } of northward)
    times.forEach((time, at) => partners.set(time, { field: fields[0], step: steps[0][at] }));
  return eastward.flatMap((pass) =>
    [...new Set(Array.from(pass.times, (time) => partners.get(time)?.field))].flatMap((field) => {
      if (!field) return [];
      const { fields, times, steps } = keepOnly(pass, (time) => partners.get(time)?.field === field);
      const partnerSteps = Int32Array.from(times, (time) => partners.get(time)?.step ?? 0);
      return { fields: [...fields, field], times, steps: [...steps, partnerSteps] };
    }),
  );
}

const countTimes = (passes: Pass[]): number => passes.reduce((sum, { times }) => sum + times.length, 0);

/** What to read for each series that the files have, in order of time, with every time counted once. */
export function planPasses(fields: Field[], problems: ProblemList): Map<Series, Pass[]> {
  const passesFor = (quantity: Quantity) =>
    withoutRepeats(fields.filter((field) => field.quantity === quantity).map(passOf), (pass, first, times) =>
      problems.warn(
        { file: pass.fields[0].file },
        `The file repeats times that ${first === pass ? 'it' : first.fields[0].file} already has: ` +
          `${grouped(times.length)}, from ${isoDate(dayOf(times[0]))}.`,
        'The values that come first are used. Remove the overlap if they are not the ones you want.',
      ),
    );

  const components = [passesFor('eastwardWind'), passesFor('northwardWind')];
  const winds = pairWinds(components[0], components[1]);
  const unpaired = components.findIndex((passes) => countTimes(passes) > countTimes(winds));
  if (unpaired >= 0) {
    const [{ file, variable }] = components[unpaired][0].fields;
    problems.warn(
      { file, key: variable.name },
      `Wind speed needs both components, and ${unpaired === 0 ? 'v10' : 'u10'} is missing` +
        (winds.length > 0 ? ' at some times.' : '.'),
      'Give the 10 m u-component and v-component of wind for the same times.',
    );
  }

  const plan = new Map<Series, Pass[]>([
    ['temperatureC', passesFor('temperature')],
    ['windMetresPerSecond', withoutRepeats([...winds, ...passesFor('windSpeed')])],
    ['precipitationMmPerHour', passesFor('precipitation')],
  ]);
  for (const [series, passes] of plan) {
    passes.sort((a, b) => a.times[0] - b.times[0]);
    if (passes.length === 0) plan.delete(series);
    else checkStep(passes[0].fields[0].file, Float64Array.from(passes.flatMap(({ times }) => [...times])));
  }
  return plan;
}

/** The days that any pass has, ascending. */
export function daysOf(passes: Pass[]): Int32Array {
  const days = new Set<number>();
  for (const { times } of passes) for (const time of times) days.add(dayOf(time));
  return Int32Array.from(days).sort();
}
