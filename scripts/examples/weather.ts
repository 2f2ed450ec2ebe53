import { randomLcg, randomNormal } from 'd3-random';
import { era5, sequence } from '../../src/formats/weather/testing/era5.ts';
import { writeNetcdf3 } from '../../src/formats/weather/testing/write-netcdf3.ts';

/** 2025 to 2029. */
const DAYS = 1826;

/** A standard normal value for each day, where `memory` of each day carries into the next, as weather does. */
function spells(seed: number, memory: number): (hour: number) => number {
  const normal = randomNormal.source(randomLcg(seed))();
  let value = 0;
  const values = Array.from(
    { length: DAYS },
    () => (value = memory * value + Math.sqrt(1 - memory ** 2) * normal()),
  );
  return (hour) => values[Math.floor(hour / 24)];
}

/** -1 in the middle of January, and 1 in the middle of July. */
const season = (hour: number) => -Math.cos((2 * Math.PI * (hour / 24 - 15)) / 365.25);

/** Made-up daily weather for north-west Alberta, laid out as an ERA5 download. */
export function northernWeather(): Uint8Array {
  const [warmth, wind, wetness] = [spells(0.11, 0.8), spells(0.52, 0.4), spells(0.83, 0.3)];
  return writeNetcdf3(
    era5({
      latitudes: [56, 55.5, 55],
      longitudes: [-119.5, -119, -118.5],
      start: '2025-01-01',
      hours: sequence(DAYS, 12, 24),
      packed: true,
      units: { tp: 'm h-1' },
      variables: {
        t2m: (hour, latitude) =>
          275 + 15 * season(hour) + (5.5 - 2.5 * season(hour)) * warmth(hour) - (latitude - 55.5),
        u10: (hour, _, longitude) => (3.2 - 0.3 * (longitude + 119)) * Math.exp(0.45 * wind(hour)),
        v10: () => 0.5,
        tp: (hour) => 1.5e-4 * (1 + 0.5 * season(hour)) * Math.max(0, wetness(hour) - 0.2) ** 2,
      },
    }),
  );
}
