import { expect, test } from 'vitest';
import { NOT_DEPLOYED, STOPPED_BY_WEATHER, WORKING } from '../../../src/engine/model.ts';
import { workableDays } from './workable-days.ts';

test('weighs each calendar by its sites, and leaves out the days with no deployment', () => {
  const days = [
    [WORKING, STOPPED_BY_WEATHER],
    [WORKING, WORKING],
    [STOPPED_BY_WEATHER, NOT_DEPLOYED],
    [NOT_DEPLOYED, NOT_DEPLOYED],
  ];
  const calendars = { count: 2, ofSite: Int32Array.of(0, 0, 0, 1), state: Uint8Array.from(days.flat()) };
  const { byMonth, overall } = workableDays(calendars, { dayCount: 4, monthOf: Uint8Array.of(1, 1, 2, 3) });
  expect(byMonth).toEqual([7 / 8, 0, ...Array(10).fill(undefined)]);
  expect(overall).toBe(7 / 11);
});
