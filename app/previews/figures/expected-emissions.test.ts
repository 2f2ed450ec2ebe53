import { expect, test } from 'vitest';
import { expectedOfSource } from './expected-emissions.ts';

const source = (values) =>
  Object.fromEntries(
    Object.entries({ componentCount: 1, multiple: 1, emittingDays: 0, restingDays: 0, ...values }).map(
      ([name, value]) => [name, [value]],
    ),
  );

test('a source with one emission at a time waits out the day after each ends', () => {
  // Certain starts on days 0, 4 and 8 emit for 3, 3 and 2 of the 10 days.
  const sources = source({ productionRate: 1, duration: 3, multiple: 0, componentCount: 2 });
  expect(expectedOfSource(sources, 0, 10, false)).toEqual({ starts: 6, emittingDays: 16 });
});

test('an even chance starts on three days with 1/2, 1/4 and 3/8', () => {
  const sources = source({ productionRate: 0.5, duration: 1, multiple: 0 });
  expect(expectedOfSource(sources, 0, 3, false).starts).toBe(1.125);
});

test('days at rest emit nothing', () => {
  // Of its 10 days, each emission emits on the 1st, 2nd, 6th and 7th.
  const sources = source({ productionRate: 0.25, duration: 10, emittingDays: 2, restingDays: 3 });
  expect(expectedOfSource(sources, 0, 100, true)).toEqual({ starts: 25, emittingDays: 100 });
});
