import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sample } from '../../formats/weather/testing/read.ts';
import { writeNetcdf3 } from '../../formats/weather/testing/write-netcdf3.ts';
import { ldarStudio } from './testing/command.ts';
import { scratchFolder } from './testing/folders.ts';

const HEADER = 'date,temperature_c,wind_m_s,precipitation_mm_h';

function printed(variables, ...flags) {
  const path = join(scratchFolder(), 'weather.nc');
  writeFileSync(path, writeNetcdf3(sample({ variables })));
  const { status, stdout } = ldarStudio('weather', path, '--at=50.5,-110', ...flags);
  expect(status).toBe(0);
  return stdout.trimEnd().split('\n');
}

test('--direction adds a last column, which is empty on a calm day', () => {
  const variables = { u10: (hour) => (hour < 24 ? 3 : 0), v10: (hour) => (hour < 24 ? 4 : 0) };
  expect(printed(variables)).toEqual([HEADER, '2023-12-31,,5,', '2024-01-01,,0,']);
  expect(printed(variables, '--direction')).toEqual([
    `${HEADER},wind_from_degrees`,
    '2023-12-31,,5,,216.8699',
    '2024-01-01,,0,,',
  ]);
});

test('the column is empty where the files have only a speed', () => {
  expect(printed({ si10: () => 5 }, '--direction')).toEqual([
    `${HEADER},wind_from_degrees`,
    '2023-12-31,,5,,',
    '2024-01-01,,5,,',
  ]);
});
