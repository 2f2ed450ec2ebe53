import { gzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { LIMITS } from '../../common/limits.ts';
import { readWeather } from './daily/read-weather.ts';
import { sequence } from './testing/era5.ts';
import { pointsOf, read, sample, SITE, withVariable } from './testing/read.ts';
import { writeNetcdf3 } from './testing/write-netcdf3.ts';
import { writeNetcdf4 } from './testing/write-netcdf4.ts';

const classic = writeNetcdf3(sample());
const hdf5 = await writeNetcdf4(sample({ chunks: [24, 3, 4] }));
const zip = zipSync({ 'a.nc': classic }, { level: 0 });
const text = (content) => new TextEncoder().encode(content);

/** A zip whose directory states another unpacked size for its file. */
function claiming(size, bytes) {
  const copy = Buffer.from(bytes);
  copy.writeUInt32LE(size, copy.lastIndexOf('PK\x01\x02') + 24);
  return copy;
}

const ensemble = withVariable(sample({ variables: { t2m: () => 280 } }), 't2m', {
  dimensions: ['time', 'latitude', 'longitude', 'number'],
});
ensemble.dimensions.number = 10;
const heapSizeAt = Buffer.from(hdf5).indexOf('GCOL') + 16;

test.each([
  ['an empty file', '', /is empty/],
  ['GRIB', 'GRIB\0\0\0\x02', /GRIB, not NetCDF/],
  ['an error page', '\ufeff\n<!DOCTYPE html><title>403</title>', /a web page/],
  ['an error reply', '{"error": "licence not accepted"}', /JSON/],
  ['CSV', 'valid_time,t2m\n2020-01-01,280\n', /such as CSV/],
  ['a pointer', 'version https://git-lfs.github.com/spec/v1\n', /Git LFS/],
  ['gzip', gzipSync(classic), /gzip/],
  ['a cut signature', 'CD', /truncated/],
  ['a cut header', classic.slice(0, 100), /truncated/],
  ['cut NetCDF-3', classic.slice(0, -1), /truncated/],
  ['cut records', writeNetcdf3(sample(), { recordDimension: 'time' }).slice(0, -1), /truncated/],
  ['cut NetCDF-4', hdf5.slice(0, -1), /truncated/],
  ['a cut zip', zip.slice(0, 500), /truncated|cut short/],
  ['a flipped byte in a chunk', hdf5.with(-9, hdf5.at(-9) ^ 1), /damaged/],
  ['a heap that never ends', hdf5.slice().fill(0, heapSizeAt, heapSizeAt + 16), /damaged/],
  ['a flipped byte in a zip', zip.with(3000, zip[3000] ^ 1), /damaged/],
  ['a zip of GRIB', zipSync({ 'data.grib': text('GRIB....') }), /1.nc\/data.grib: .*GRIB/],
  ['a zip of text', zipSync({ 'data.csv': text('a,b') }), /no NetCDF file/],
  ['a zip of zips', zipSync({ 'a.zip': zip }), /zip inside a zip/],
  [
    'a zip past the limit',
    claiming(LIMITS.unpackedZipBytes + 1e8, zip),
    /2,100 MB, above the limit of 2,000 MB/,
  ],
  ['a zip that understates', claiming(1000, zipSync({ 'a.nc': classic })), /damaged/],
  ['monthly data', sample({ hours: [0, 31 * 24, 60 * 24] }), /monthly/],
  ['a file for each month', [sample({ hours: [0] }), sample({ hours: [31 * 24] })], /monthly/],
  [
    'one monthly mean',
    withVariable(sample({ hours: [0] }), 't2m', { attributes: { GRIB_stepType: 'avgua' } }),
    /monthly/,
  ],
  ['every second day', sample({ hours: sequence(5, 0, 48) }), /2 days apart/],
  ['an unknown unit', sample({ units: { u10: 'Beaufort' } }), /unit "Beaufort" is not known/],
  ['no unit', sample({ units: { t2m: '' } }), /does not state its unit/],
  ['kelvins labelled °C', sample({ units: { t2m: 'degC' } }), /284.9 °C, which is not possible/],
  ['ensemble members', ensemble, /10 values along "number"/],
  ['no weather', sample({ variables: { sp: () => 1e5 } }), /No temperature, wind or precipitation/],
  [
    'two grids',
    [sample(), sample({ latitudes: [52, 51, 50] })],
    /2.nc: The grid .*50 to 52.* differs from that of 1.nc/,
  ],
  [
    'a projected grid',
    withVariable(sample(), 'latitude', { dimensions: ['latitude', 'longitude'] }),
    /projected/,
  ],
])('%s', async (_, content, message) => {
  const { weather, messages } = await read(content);
  expect(weather).toBeUndefined();
  expect(messages[0]).toMatch(/^error \d\.nc/);
  expect(messages[0]).toMatch(message);
});

test('every bad file is named', async () => {
  const { problems } = await read(['GRIB', classic, '<html>']);
  expect(problems.map(({ file }) => file)).toEqual(['1.nc', '3.nc']);
});

test('a file that has gone is named', async () => {
  const { problems } = await readWeather(
    [{ path: 'gone.nc', diskPath: 'no/such.nc', blob: new Blob([]) }],
    pointsOf([SITE]),
  );
  expect(problems).toMatchObject([
    { severity: 'error', file: 'gone.nc', message: expect.stringMatching(/could not be read/) },
  ]);
});
