import { expect, test } from 'vitest';
import { counted, grouped } from './wording.ts';

test('numbers are grouped, with the places asked for or those that they have', () => {
  expect([0, -1200, 999, 123_456_789.1, 0.1 + 0.2, 1e-7].map((value) => grouped(value))).toEqual([
    '0',
    '-1,200',
    '999',
    '123,456,789.1',
    '0.3',
    '0.0000001',
  ]);
  expect([grouped(1234.5, 2), grouped(999.6, 0)]).toEqual(['1,234.50', '1,000']);
  expect([counted(1, 'site'), counted(1200, 'site'), counted(2, 'study', 'studies')]).toEqual([
    '1 site',
    '1,200 sites',
    '2 studies',
  ]);
});
