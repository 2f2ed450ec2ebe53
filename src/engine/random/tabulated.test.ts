import { expect, test } from 'vitest';
import { uniform } from './keyed.ts';
import { normalQuantile } from './normal.ts';
import { exponential, normal } from './tabulated.ts';

test.each([
  ['normal', normal, normalQuantile],
  ['exponential', exponential, (p) => -Math.log(p)],
])('a tabulated %s draw is that of the exact quantile', (_, draw, quantile) => {
  let worst = 0;
  for (let key = 0; key < 500_000; key++)
    worst = Math.max(worst, Math.abs(draw(key, 7) - quantile(uniform(key, 7))));
  expect(worst).toBeLessThan(4e-5);
});
