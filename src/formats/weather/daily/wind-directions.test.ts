import { describe, expect, test } from 'vitest';
import { sequence } from '../testing/era5.ts';
import { AT_SITE, read, sample, SAMPLE, SITE } from '../testing/read.ts';
import { writeNetcdf3 } from '../testing/write-netcdf3.ts';
import { writeNetcdf4 } from '../testing/write-netcdf4.ts';

const ASKED = { withWindDirection: true };

/** One day, with a step for each `[u10, v10]`. */
const dayOfWinds = (winds) =>
  sample({
    hours: sequence(winds.length),
    variables: { u10: (hour) => winds[hour][0], v10: (hour) => winds[hour][1] },
  });

// prettier-ignore
const DAYS = [
  ['from the north', [[0, -5]], 0],
  ['from the east', [[-5, 0]], 90],
  ['from the south', [[0, 5]], 180],
  ['from the west', [[5, 0]], 270],
  ['from the north-east', [[-2, -2]], 45],
  ['from the south-east', [[-2, 2]], 135],
  ['from the south-west', [[2, 2]], 225],
  ['from the north-west', [[2, -2]], 315],
  ['swinging across north', [[1, -5], [-1, -5]], 0],
  ['swinging across north, more to the west', [[7, -4], [-1, -4]], 323.1301],
  ['a hair west of north', [[1e-7, -5]], 0],
  ['one strong hour against two light ones', [[-9, 0], [1, 0], [1, 0]], 90],
  ['very light', [[-0.00036, -0.00048]], 36.8699],
  ['calm', [[0, 0], [0, 0]], NaN],
  ['cancelling but for rounding', [[0.1, 3], [0.2, -1], [-0.3, -2]], NaN],
  ['with steps that lack a component', [[9, NaN], [-2, -2], [NaN, 7]], 45],
];

describe.each([
  ['NetCDF-3', writeNetcdf3],
  ['NetCDF-4', writeNetcdf4],
])('%s', (_, write) => {
  test.each(DAYS)('a wind %s', async (_, winds, degrees) => {
    const { weather, problems } = await read(await write(dayOfWinds(winds)), [SITE], ASKED);
    expect([weather.windFromDegrees, problems]).toEqual([Float32Array.of(degrees), []]);
  });
});

test('asking changes nothing else', async () => {
  const { weather } = await read(sample());
  expect(weather).not.toHaveProperty('windFromDegrees');
  // The sample's wind turns about each hour.
  expect((await read(sample(), [SITE], ASKED)).weather).toEqual({
    ...weather,
    windFromDegrees: Float32Array.of(NaN, NaN),
  });
});

test('one component gives no direction', async () => {
  const { t2m, u10 } = SAMPLE.variables;
  const { weather } = await read(sample({ variables: { t2m, u10 } }), [SITE], ASKED);
  expect(weather).not.toHaveProperty('windFromDegrees');
});

test('a day with missing values, or with only a speed, has no direction', async () => {
  const files = [
    sample({ variables: { u10: (hour) => (hour < 24 ? 5 : NaN), v10: () => 0 } }),
    sample({ variables: { si10: () => 2 }, hours: sequence(24, 48) }),
  ];
  expect((await read(files, [SITE], ASKED)).series).toEqual({
    dates: [...AT_SITE.dates, '2024-01-02'],
    wind: [5, NaN, 2],
    direction: [270, NaN, NaN],
  });
});

test.each([false, true])(
  'a site without data takes its stand-in cell (with temperature: %s)',
  async (has) => {
    const onLand = (weather) => (hour, latitude) => (latitude === 51 ? NaN : weather(hour, latitude));
    const variables = {
      ...(has && { t2m: onLand(() => 280) }),
      u10: onLand((hour) => (hour < 24 ? 2 : -2)),
      v10: onLand((_, latitude) => (latitude === 50 ? 2 : 0)),
    };
    const { weather } = await read(
      sample({ variables }),
      [
        [51, -110],
        [50, -110],
      ],
      ASKED,
    );
    const ofCell = (cell) => [...weather.windFromDegrees.subarray(cell * 2, cell * 2 + 2)];
    expect(Array.from(weather.cellOfPoint, ofCell)).toEqual([
      [270, 90],
      [225, 135],
    ]);
  },
);
