import { expect, test } from 'vitest';
import { sequence } from '../testing/era5.ts';
import { read, sample, withVariable } from '../testing/read.ts';

const LAND = { latitudes: [50.7, 50.6], longitudes: [-110.2, -110.1] };
const POINT = { latitudes: [50.6], longitudes: [-110.1] };
const NOTICE = expect.stringMatching(/^notice .*running total/);

/** In metres, for the hour that ends at `hour`: 12 mm on the first day and 24 mm on the second. */
const rain = (hour) => (hour >= 10 && hour < 14 ? 0.003 : hour >= 30 && hour < 42 ? 0.002 : 0);

/** As ERA5-Land gives it: since the last midnight before `hour`. */
const totalOf = (hourly) => (hour) =>
  sequence(((hour + 23) % 24) + 1, hour, -1).reduce((sum, earlier) => sum + hourly(earlier), 0);

async function precipitation(...files) {
  const { series, messages } = await read(files.map((changes) => sample(changes)));
  return [series.precipitation.map((mean) => Number(mean.toFixed(1))), messages];
}

test.each([
  ["ERA5-Land's grid", LAND],
  ["ERA5-Land's grid, packed", { ...LAND, packed: true }],
  ['a single point', POINT],
  ['another grid', {}],
])('running totals and hourly amounts on %s give the same means', async (_, grid) => {
  expect(await precipitation({ ...grid, variables: { tp: totalOf(rain) } })).toEqual([[0.5, 1], [NOTICE]]);
  expect(await precipitation({ ...grid, variables: { tp: rain } })).toEqual([[0.5, 1], []]);
});

test('midnight continues from the file before', async () => {
  const variables = { tp: totalOf((hour) => (hour === 24 ? 0.048 : rain(hour))) };
  const [means] = await precipitation(
    { ...LAND, variables, hours: sequence(24, 24) },
    { ...LAND, variables, hours: sequence(24) },
  );
  expect(means).toEqual([0.5, 3]);
});

test.each([6, 24])('totals every %i hours count in the day that they cover', async (step) => {
  const hours = sequence(48 / step + 1, 0, step);
  const [means] = await precipitation({ ...LAND, hours, variables: { tp: totalOf(rain) } });
  expect(means).toEqual([0.5, 1, NaN]);
});

test("a steady rate on ERA5-Land's grid is not a running total", async () => {
  expect(await precipitation({ ...LAND, variables: { tp: () => 0.002 } })).toEqual([[2, 2], []]);
});

test('amounts that only rise raise a doubt', async () => {
  expect(await precipitation({ variables: { tp: (hour) => hour / 1000 } })).toEqual([
    [11.5, 35.5],
    [expect.stringMatching(/^warning .*may be a running total/)],
  ]);
});

test("ERA5's depths are one hour's, however far apart", async () => {
  const variables = { tp: () => 0.002 };
  expect(await precipitation({ hours: sequence(8, 0, 6), variables })).toEqual([[2, 2], []]);
  expect(await precipitation({ hours: [12, 36], variables })).toEqual([
    [2, 2],
    [expect.stringMatching(/^warning .*one depth of precipitation a day/)],
  ]);
});

test('a stated sum covers the whole step', async () => {
  const daily = sample({ hours: [0, 24], variables: { tp: () => 0.012 } });
  const { series } = await read(withVariable(daily, 'tp', { attributes: { cell_methods: 'time: sum' } }));
  expect(series.precipitation).toEqual([0.5, 0.5]);
});

test.each(['m', 'm h-1'])('a step in %s is never below 0', async (unit) => {
  const variables = { tp: (hour) => (hour % 2 ? -0.001 : 0.001) };
  expect(await precipitation({ variables, units: { tp: unit } })).toEqual([[0.5, 0.5], []]);
});
