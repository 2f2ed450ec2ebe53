import { expect, test } from 'vitest';
import { pointsOfTable } from './site-points.ts';

test('reads positions under any spelling, and keeps rows whose position is wrong', () => {
  const points = pointsOfTable({
    file: 'sites.csv',
    columns: ['Site ID', 'Longitude', 'lat', 'site_type'],
    rows: [['a', '-101.5', '32', 'pad'], ['b', 'west', '95', ' plant '], ['c', '1', '2', 'pad'], []],
  });
  expect(points).toEqual({
    count: 4,
    ids: ['a', 'b', 'c', ''],
    latitude: Float64Array.of(32, NaN, 2, NaN),
    longitude: Float64Array.of(-101.5, NaN, 1, NaN),
    type: Int32Array.of(0, 1, 0, 2),
    typeNames: ['pad', 'plant', ''],
  });
});
