import { existsSync, openAsBlob, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { MS_PER_DAY } from '../../common/dates.ts';
import { readWeather } from './daily/read-weather.ts';
import { pointsOf } from './testing/read.ts';

const FOLDER = '../shared/weather';

async function readAt(names, latitude, longitude) {
  const files = names.split('+').map(async (path) => {
    const diskPath = `${FOLDER}/${path}`;
    return { path, diskPath, blob: await openAsBlob(diskPath) };
  });
  return readWeather(await Promise.all(files), pointsOf([[Number(latitude), Number(longitude)]]));
}

describe.skipIf(!existsSync(FOLDER))('real ERA5 downloads', () => {
  test('give the daily means that xarray does', async () => {
    const [, ...rows] = readFileSync(`${FOLDER}/expected.csv`, 'utf8').trim().split(/\r?\n/);
    expect(rows.length).toBeGreaterThan(0);
    for (const row of rows) {
      const [names, latitude, longitude, date, ...means] = row.split(',');
      const { weather, problems } = await readAt(names, latitude, longitude);
      expect(
        problems.filter(({ severity }) => severity !== 'notice'),
        row,
      ).toEqual([]);
      const day = weather.days.indexOf(Date.parse(date) / MS_PER_DAY);
      const series = [weather.temperatureC, weather.windMetresPerSecond, weather.precipitationMmPerHour];
      expect(
        series.map((values) => values?.[day]),
        row,
      ).toEqual(means.map((mean) => (mean === '' ? undefined : expect.closeTo(Number(mean), 3))));
    }
  });

  test('monthly means are refused for being monthly', async () => {
    expect(await readAt('old-cds-expver-victoria-monthly.nc', -37, 145)).toEqual({
      problems: [expect.objectContaining({ severity: 'error', message: expect.stringMatching(/monthly/) })],
    });
  });
});
