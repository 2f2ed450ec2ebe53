import fc from 'fast-check';
import { getTimes } from 'suncalc';
import { expect, test } from 'vitest';
import { epochDay, MS_PER_DAY } from '../../common/dates.ts';
import { daylightMinutes, declinations } from './daylight.ts';

test("the tabulated daylight is within a minute of suncalc's dawn to dusk", () => {
  const start = epochDay(2023, 1, 1);
  const table = declinations(start, 3650);
  const within = (most) => fc.double({ min: -most, max: most, noNaN: true });
  fc.assert(
    fc.property(fc.nat(3649), within(58), within(179), (day, latitude, longitude) => {
      const localNoon = new Date((start + day + 0.5 - longitude / 360) * MS_PER_DAY);
      const { dawn, dusk } = getTimes(localNoon, latitude, longitude);
      expect(
        Math.abs(daylightMinutes(table, day, latitude, longitude) - (dusk - dawn) / 60_000),
      ).toBeLessThan(1);
    }),
    { seed: 1, numRuns: 500 },
  );
});
