import { zipSync } from 'fflate';
import { NetCDFReader } from 'netcdfjs';
import { describe, expect, test } from 'vitest';
import { sequence } from './testing/era5.ts';
import { AT_SITE, read, sample, SAMPLE, SITE, withVariable } from './testing/read.ts';
import { writeNetcdf3 } from './testing/write-netcdf3.ts';
import { writeNetcdf4 } from './testing/write-netcdf4.ts';

const { t2m, u10, v10, tp } = SAMPLE.variables;
const POINT = { latitudes: [50.5], longitudes: [-110] };

const layoutsOf = (sample, { u10, v10 }) => ({
  plain: sample(),
  packed: sample({ packed: true }),
  'chunks that do not divide the grid': sample({ chunks: [7, 2, 3] }),
  'hourly with expver': sample({ packed: true, preliminaryFrom: 30, chunks: [10, 1, 2, 2] }),
  'latitudes rising': sample({ latitudes: [50, 50.5, 51] }),
  'longitudes from 0 to 360': sample({ longitudes: [249, 249.5, 250, 250.5] }),
  'longitudes falling': sample({ longitudes: SAMPLE.longitudes.toReversed() }),
  'time last': sample({ order: ['longitude', 'latitude', 'time'] }),
  'time in the middle': sample({ order: ['latitude', 'time', 'longitude'], chunks: [1, 5, 2] }),
  'times falling': sample({ hours: sequence(48).reverse(), chunks: [5, 3, 4] }),
  'one cell': sample(POINT),
  'one point with scalar coordinates': sample({ ...POINT, order: ['time'] }),
  'one row': sample({ latitudes: [50.5], order: ['time', 'longitude'] }),
  'other names': withVariable(withVariable(sample(), 't2m', { name: 'VAR_2T' }), 'u10', { name: '10u' }),
  'wind as a speed': sample({ variables: { t2m, tp, si10: () => 7.5 } }),
  'other units': sample({
    variables: {
      t2m: (...at) => (t2m(...at) - 273.15) * 1.8 + 32,
      u10: (...at) => u10(...at) * 3.6,
      v10,
      tp: (hour) => tp(hour) / 3.6,
    },
    units: { t2m: 'degF', u10: 'km/h', tp: 'kg m-2 s-1' },
  }),
});
const LAYOUTS = layoutsOf(sample, { u10, v10 });

/** At the site the mean vector is (3, 4) and then (3, -4). Other cells have other directions. */
const STEADY = {
  u10: (hour, latitude) => (latitude - 49) * 2 + (hour % 2 ? 1 : -1),
  v10: (hour, _, longitude) => (hour < 24 ? 4 : -4) + ((longitude + 360) % 360) - 250,
};
const STEADY_LAYOUTS = layoutsOf((changes) => sample({ variables: STEADY, ...changes }), STEADY);
/** 180° + atan(3/4), and 360° - atan(3/4). */
const STEADY_DIRECTIONS = [216.87, 323.13];
const directionsOf = async (files) =>
  (await read(files, [SITE], { withWindDirection: true })).series.direction;

describe.each([
  ['NetCDF-3', writeNetcdf3],
  ['NetCDF-4', writeNetcdf4],
])('%s', (_, write) => {
  test.each(Object.entries(LAYOUTS))('%s', async (_, spec) => {
    expect(await read(await write(spec))).toMatchObject({ series: AT_SITE, problems: [] });
  });

  test.each(Object.entries(STEADY_LAYOUTS))('wind direction: %s', async (name, spec) => {
    expect(await directionsOf(await write(spec))).toEqual(
      name === 'wind as a speed' ? undefined : STEADY_DIRECTIONS,
    );
  });

  test.each([false, true])('leaves missing values out of a mean (packed: %s)', async (packed) => {
    const variables = { t2m: (hour) => (hour < 2 ? 283.15 + hour : NaN) };
    const { series } = await read(await write(sample({ packed, variables })));
    expect(series).toEqual({ dates: AT_SITE.dates, temperature: [10.5, NaN] });
  });
});

describe('NetCDF-3', () => {
  // Nine 16-bit values make a record that needs padding.
  const odd = sample({ packed: true, longitudes: [-110.5, -110, -109.5] });

  test.each([1, 2, 5])('version %i, with and without records', async (version) => {
    for (const recordDimension of ['time', undefined])
      expect((await read(writeNetcdf3(odd, { version, recordDimension }))).series).toEqual(AT_SITE);
  });

  test('counts the records of a streamed file', async () => {
    const bytes = writeNetcdf3(odd, { recordDimension: 'time' }).fill(0xff, 4, 8);
    expect((await read(bytes)).series).toEqual(AT_SITE);
  });

  test('reads a long header', async () => {
    const spec = withVariable(odd, 't2m', { attributes: { comment: 'x'.repeat(100_000) } });
    expect((await read(spec)).series).toEqual(AT_SITE);
  });

  test('the generated files are valid to another reader', () => {
    const reader = new NetCDFReader(writeNetcdf3(sample(), { recordDimension: 'time' }));
    expect(reader.getDataVariable('latitude')).toEqual(SAMPLE.latitudes);
    expect(reader.getDataVariable('u10')[1].slice(3, 6)).toEqual([6, 4.5, 4.5]);
  });
});

describe('several files', () => {
  test('variables apart, in different versions and orders', async () => {
    const files = [
      sample({ variables: { tp, v10 }, latitudes: [50, 50.5, 51], longitudes: sequence(4, 249, 0.5) }),
      await writeNetcdf4(sample({ variables: { t2m, u10 }, chunks: [5, 2, 2] })),
    ];
    expect(await read(files)).toMatchObject({
      series: AT_SITE,
      problems: [],
      weather: { files: ['1.nc', '2.nc'] },
    });
  });

  test('times apart, cut within a day and differently for the two winds', async () => {
    const files = [
      sample({ variables: { t2m, u10, tp }, hours: sequence(17, 31) }),
      sample({ variables: { t2m, u10, tp }, hours: sequence(31) }),
      sample({ variables: { v10 }, hours: sequence(9) }),
      sample({ variables: { v10 }, hours: sequence(39, 9) }),
    ];
    expect(await read(files)).toMatchObject({ series: AT_SITE, problems: [] });
  });

  test('wind direction from components apart, in different versions, orders and stretches of time', async () => {
    const [eastward, northward] = [{ u10: STEADY.u10 }, { v10: STEADY.v10 }];
    const files = [
      sample({ variables: eastward, hours: sequence(17, 31), latitudes: [50, 50.5, 51] }),
      sample({ variables: eastward, hours: sequence(31), order: ['longitude', 'latitude', 'time'] }),
      await writeNetcdf4(sample({ variables: northward, hours: sequence(9), chunks: [5, 2, 2] })),
      sample({ variables: northward, hours: sequence(39, 9), packed: true }),
    ];
    expect(await directionsOf(files)).toEqual(STEADY_DIRECTIONS);
  });

  test('an overlap takes the first file, and says so', async () => {
    const { series, messages } = await read([
      sample(),
      sample({ hours: sequence(48, 24), variables: { t2m: () => 274.15 } }),
    ]);
    expect(series).toMatchObject({ temperature: [11.75, 23.75, 1], wind: [7.5, 7.5, NaN] });
    expect(messages).toEqual([
      'warning 2.nc: The file repeats times that 1.nc already has: 24, from 2024-01-01.',
    ]);
  });

  test('one component is no wind', async () => {
    const { series, messages } = await read(sample({ variables: { t2m, u10 } }));
    expect(series).toEqual({ dates: AT_SITE.dates, temperature: AT_SITE.temperature });
    expect(messages).toEqual(['warning 1.nc: Wind speed needs both components, and v10 is missing.']);
  });

  test.each([0, 6])('a zip at compression level %i, with clutter', async (level) => {
    const zip = zipSync(
      {
        'README.txt': new TextEncoder().encode('ERA5'),
        '__MACOSX/._instant.nc': new Uint8Array(9),
        'data/instant.nc': await writeNetcdf4(sample({ variables: { t2m, u10, v10 } })),
        accum: writeNetcdf3(sample({ variables: { tp } })),
      },
      { level },
    );
    expect(await read(zip)).toMatchObject({ series: AT_SITE, problems: [] });
  });
});

test('a mean of exactly 0 °C is not pushed below a bound by single precision', async () => {
  const { weather } = await read(sample({ variables: { t2m: () => 273.15 } }));
  expect([...weather.temperatureC]).toEqual([0, 0]);
});

test('progress rises from 0 to 1', async () => {
  const shares = [];
  await read(zipSync({ 'a.nc': writeNetcdf3(sample()) }), [SITE], {
    onProgress: (share) => shares.push(share),
  });
  expect(shares).toEqual([...new Set(shares)].sort());
  expect([shares[0], shares.at(-1)]).toEqual([0, 1]);
  expect(shares.length).toBeGreaterThan(50);
});
