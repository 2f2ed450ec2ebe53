import { afterEach, expect, test, vi } from 'vitest';
import { loadH5wasm } from '../netcdf/h5wasm.ts';
import { sequence } from '../testing/era5.ts';
import { pointsOf, read, sample } from '../testing/read.ts';
import { writeNetcdf3 } from '../testing/write-netcdf3.ts';
import { writeNetcdf4 } from '../testing/write-netcdf4.ts';
import { readWeather } from './read-weather.ts';

afterEach(() => vi.restoreAllMocks());

const GRID = { latitudes: sequence(40, 59.5, -0.25), longitudes: sequence(40, -115, 0.25) };
const everyCell = ({ latitudes, longitudes }) =>
  latitudes.flatMap((latitude) => longitudes.map((longitude) => [latitude, longitude]));

/** The offset of each compressed chunk that the HDF5 library fetches, known by zlib's header. */
async function chunksFetched(changes, positions, options) {
  const variables = { t2m: () => 280, u10: () => 3, v10: () => 4, tp: () => 0 };
  const bytes = await writeNetcdf4(sample({ variables, ...changes }));
  const { FS } = (await loadH5wasm()).module;
  const fetch = FS.read;
  const offsets = [];
  vi.spyOn(FS, 'read').mockImplementation((stream, buffer, offset, length, position) => {
    const from = position ?? stream.position;
    if (bytes[from] === 0x78 && bytes[from + 1] === 0x01) offsets.push(from);
    return fetch(stream, buffer, offset, length, position);
  });
  expect((await read(bytes, positions, options)).problems).toEqual([]);
  return offsets;
}

test.each([
  ['a map for each hour', [1, 40, 40], 700],
  ['a series for each few cells', [700, 3, 3], 14 * 14],
  ['boxes', [400, 32, 32], 2 * 2 * 2],
])('chunks that are %s are each read once', async (_, chunks, count) => {
  const offsets = await chunksFetched({ ...GRID, hours: sequence(700), chunks }, everyCell(GRID));
  expect([offsets.length, new Set(offsets).size]).toEqual([4 * count, 4 * count]);
});

test('only the chunks that hold a site are read', async () => {
  const offsets = await chunksFetched({ ...GRID, chunks: [24, 10, 10] }, [
    [59.5, -115],
    [59, -114],
    [50, -106],
  ]);
  expect(offsets).toHaveLength(4 * 2 * 2);
});

test("the wind's direction needs no more reads", async () => {
  const offsets = await chunksFetched({ chunks: [24, 3, 4] }, [[50, -110]], { withWindDirection: true });
  expect(offsets).toHaveLength(4 * 2);
});

test('a chunk across the date line is read once', async () => {
  const globe = { latitudes: [50], longitudes: sequence(36, 0, 10) };
  expect(await chunksFetched({ ...globe, chunks: [48, 1, 12] }, everyCell(globe))).toHaveLength(4 * 3);
});

test('of NetCDF-3, a site needs only a small part', async () => {
  const wide = {
    latitudes: sequence(200, 40, 0.25),
    longitudes: sequence(200, -120, 0.25),
    hours: sequence(12),
  };
  const blob = new Blob([writeNetcdf3(sample(wide), { recordDimension: 'time' })]);
  const slice = vi.spyOn(blob, 'slice');
  const { weather } = await readWeather([{ path: 'a.nc', blob }], pointsOf([[50.5, -110]]));
  expect([...weather.windMetresPerSecond]).toEqual([7.5]);
  expect(slice.mock.calls.reduce((sum, [start, end]) => sum + end - start, 0)).toBeLessThan(blob.size / 100);
});

test.each([[['time', 'latitude', 'longitude']], [['longitude', 'latitude', 'time']]])(
  'a variable of many blocks in the order %j is right in every cell',
  async (order) => {
    const variables = {
      t2m: (hour, latitude, longitude) => 273.15 + Math.floor(hour / 24) / 4 + latitude + longitude / 2,
    };
    const positions = everyCell(GRID);
    const { weather } = await read(sample({ ...GRID, hours: sequence(1440), variables, order }), positions);
    const wrong = positions.filter(([latitude, longitude], point) =>
      sequence(60).some(
        (day) =>
          weather.temperatureC[weather.cellOfPoint[point] * 60 + day] !== day / 4 + latitude + longitude / 2,
      ),
    );
    expect(wrong).toEqual([]);
  },
);
