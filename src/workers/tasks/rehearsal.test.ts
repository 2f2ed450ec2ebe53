import { expect, test } from 'vitest';
import { rehearse } from './rehearsal.ts';

test('the rehearsal puts each of its methods to work', () => {
  const [, { methods }] = rehearse().simulations[0].programs;
  expect(methods.map(({ flags, tags }) => flags + tags > 0)).toEqual([true, true, true]);
});
