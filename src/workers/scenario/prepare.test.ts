import { expect, test } from 'vitest';
import { MONITOR, scenarioOf, sitesOf } from '../../engine/testing/scenarios.ts';
import { sample } from '../../formats/weather/testing/read.ts';
import { writeNetcdf3 } from '../../formats/weather/testing/write-netcdf3.ts';
import { Preparer } from './prepare.ts';

const fileOf = (variables) => ({
  path: 'weather.nc',
  blob: new Blob([writeNetcdf3(sample({ latitudes: [32], longitudes: [-102], variables }))]),
});
const WESTERLY = fileOf({ u10: () => 5, v10: () => 0 });
const withSectors = (sectors) => ({ methods: { M: { ...MONITOR, wind_sectors: sectors } } });

async function weatherOf(parts, preparer = new Preparer(), file = WESTERLY) {
  const scenario = scenarioOf({ world: { consider_weather: true }, ...parts });
  return (await preparer.prepare({ scenario, weatherFiles: [file] })).weather;
}

test.each([
  ['a method', withSectors([180, 300])],
  ['the sites', { tables: { sites: sitesOf(1, { M_wind_sectors: '' }) } }],
  ['the site types', { tables: { siteTypes: 'site_type,M Wind Sectors\npad,' } }],
])('wind sectors in %s bring the direction', async (_, parts) => {
  expect((await weatherOf(parts)).windFromDegrees).toEqual(Float32Array.of(270, 270));
});

test.each([[undefined], [null], [''], [[]]])('wind sectors of %j do not', async (sectors) => {
  expect(await weatherOf(withSectors(sectors))).not.toHaveProperty('windFromDegrees');
});

test('weather is read again when the direction is first needed, and then kept', async () => {
  const preparer = new Preparer();
  const without = await weatherOf({}, preparer);
  expect(await weatherOf({}, preparer)).toBe(without);
  const withDirection = await weatherOf(withSectors([180, 300]), preparer);
  expect(withDirection).toHaveProperty('windFromDegrees');
  expect(await weatherOf({}, preparer)).toBe(withDirection);
  expect(await weatherOf(withSectors([0, 90]), preparer)).toBe(withDirection);
});

test('files that have no direction are not searched for it again', async () => {
  const [preparer, file] = [new Preparer(), fileOf({ si10: () => 5 })];
  const first = await weatherOf(withSectors([180, 300]), preparer, file);
  expect(first).not.toHaveProperty('windFromDegrees');
  expect(await weatherOf(withSectors([180, 300]), preparer, file)).toBe(first);
});
