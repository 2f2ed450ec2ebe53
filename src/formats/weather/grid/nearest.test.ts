import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sequence } from '../testing/era5.ts';
import { AT_SITE, read, sample, SAMPLE, SITE } from '../testing/read.ts';
import { gridOf } from './grid.ts';
import { nearestWithData } from './nearest.ts';

async function cellsAt(changes, positions) {
  const { weather } = await read(
    sample({ hours: [0], variables: { t2m: () => 280 }, ...changes }),
    positions,
  );
  const { latitude, longitude } = weather.cells;
  const cells = Array.from(weather.cellOfPoint, (cell) =>
    cell < 0 ? 'none' : `${latitude[cell]} ${longitude[cell]}`,
  );
  return { cells, extent: weather.extent, kept: latitude.length };
}

test('a point may lie up to one grid step outside, and only the cells needed are kept', async () => {
  const positions = [
    [51.5, -109],
    [51.51, -110],
    [50, -111.51],
    [NaN, -110],
    [50, NaN],
    [50.2, 249.2],
    [50.1, -111],
  ];
  expect(await cellsAt({}, positions)).toEqual({
    cells: ['51 -109.5', 'none', 'none', 'none', 'none', '50 -111', '50 -111'],
    extent: { south: 50, north: 51, west: -111, east: -109.5 },
    kept: 2,
  });
});

test('a single point reaches one degree', async () => {
  const { cells } = await cellsAt({ latitudes: [50], longitudes: [4] }, [
    [51, 3],
    [50, 5.1],
  ]);
  expect(cells).toEqual(['50 4', 'none']);
});

test.each([[[178, 179, -180, -179]], [[178, 179, 180, 181]], [[-180, -179, 178, 179]]])(
  'crosses the date line with longitudes %j',
  async (longitudes) => {
    const { cells, extent } = await cellsAt({ longitudes }, [
      [50, -178.2],
      [50, 177.4],
      [50, 0],
    ]);
    expect(cells).toEqual(['50 -179', '50 178', 'none']);
    expect(extent).toMatchObject({ west: 178, east: -179 });
  },
);

test('crosses Greenwich with longitudes from 0 to 360', async () => {
  const { cells, extent } = await cellsAt({ longitudes: [0, 1, 358, 359] }, [
    [50, -0.6],
    [50, 100],
  ]);
  expect(cells).toEqual(['50 -1', 'none']);
  expect(extent).toMatchObject({ west: -2, east: 1 });
});

test('a global grid has no edge', async () => {
  const { cells } = await cellsAt({ longitudes: sequence(37, 0, 10) }, [
    [50, 176],
    [50, 174],
    [50, -4],
  ]);
  expect(cells).toEqual(['50 -180', '50 170', '50 0']);
});

test('with no point inside, the days and extent are still known', async () => {
  const { weather } = await read(sample(), [[0, 0]]);
  expect([weather.days.length, weather.temperatureC.length, ...weather.cellOfPoint]).toEqual([2, 0, -1]);
});

test('a point over the sea takes the nearest cell with data, for every variable', async () => {
  const onLand = (weather) => (hour, latitude, longitude) =>
    longitude > -110 ? NaN : weather(hour, latitude, longitude);
  const variables = Object.fromEntries(
    Object.entries(SAMPLE.variables).map(([name, of]) => [name, onLand(of)]),
  );
  const { series, weather, messages } = await read(sample({ variables }), [
    [50.5, -109.6],
    [50, -111],
  ]);
  expect(series).toEqual(AT_SITE);
  expect([...weather.temperatureC.subarray(0, 2)]).toEqual([5.75, 17.75]);
  expect(messages).toEqual([expect.stringMatching(/^notice .*no data at 1 site.* 29 km away/)]);
});

test('a file with no data anywhere is refused', async () => {
  const { messages } = await read(sample({ variables: { t2m: () => NaN } }), [SITE]);
  expect(messages).toEqual([expect.stringMatching(/^error .*missing in every cell/)]);
});

test('the search for data agrees with trying every cell', () => {
  const grid = gridOf('', Float64Array.from(sequence(7, 50)), Float64Array.from(sequence(9, 10)));
  const masks = fc.uniqueArray(fc.nat(62), { minLength: 1, maxLength: 8 });
  const degrees = (min, max) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(masks, degrees(49, 57), degrees(9, 19), (land, latitude, longitude) => {
      const distance = (cell) =>
        Math.hypot(
          50 + Math.floor(cell / 9) - latitude,
          (10 + (cell % 9) - longitude) * Math.cos((latitude * Math.PI) / 180),
        );
      const hasData = Uint8Array.from(sequence(63), (cell) => land.includes(cell));
      const { cell } = nearestWithData(grid, hasData)(latitude, longitude);
      expect(land).toContain(cell);
      expect(distance(cell)).toBeCloseTo(Math.min(...land.map(distance)), 9);
    }),
    { seed: 1 },
  );
});
