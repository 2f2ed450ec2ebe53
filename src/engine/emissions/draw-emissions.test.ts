import { describe, expect, test } from 'vitest';
import { ProblemList } from '../../scenario/problem.ts';
import { FAMILIES } from '../random/families.ts';
import { modelOf, sitesOf, tableOf } from '../testing/scenarios.ts';
import { steady } from '../testing/steady.ts';
import { readRateTable } from '../world/rate-table.ts';
import { drawEmissions } from './draw-emissions.ts';
import { rateDraw } from './rates.ts';

const startsOf = (parts) => {
  const { start, count } = drawEmissions(modelOf(parts), 0);
  return [...start.subarray(0, count)];
};

test('a site starts emissions at its production rate, before the start too', () => {
  const starts = startsOf({ tables: { sites: sitesOf(4000) } });
  // 4,000 × 0.0065 × 365 = 9,490, with a standard deviation of 97.
  for (const count of [starts.filter((day) => day >= 0).length, starts.filter((day) => day < 0).length])
    expect(Math.abs(count - 9490)).toBeLessThan(350);
  expect([Math.min(...starts), Math.max(...starts)]).toEqual([-364, 364]);
});

test('one at a time, a source starts nothing until after the natural end of its last emission', () => {
  expect(startsOf(steady({ source: { duration: 100 } }))).toEqual([0, 101, 202, 303]);
  expect(startsOf(steady({ source: { multiple_emissions_per_source: 'TRUE' } }))).toHaveLength(365);
});

describe('rates', () => {
  const draws = (lines) => {
    const problems = new ProblemList();
    const [rates] = readRateTable(tableOf('emissions.csv', ['leaks', ...lines].join('\n')), problems);
    expect(problems.toArray()).toEqual([]);
    const draw = rateDraw(rates);
    return Array.from({ length: 20_000 }, (_, key) => draw(key, 12_345));
  };

  /** Each family's values, a rate, and the chance of a smaller one from its distribution function. */
  const POINTS = {
    lognorm: [[1, 2], Math.exp(3), 0.8413],
    expon: [[2], 2, 1 - Math.exp(-1)],
    gamma: [[2, 2], 2, 1 - 2 * Math.exp(-1)],
    weibull_min: [[2, 3], 1, 1 - Math.exp(-1 / 8)],
    invweibull: [[2, 3], 4, Math.exp(-1 / 8)],
    pareto: [[2, 3], 4, 7 / 8],
    lomax: [[2, 3], 2, 7 / 8],
    genpareto: [[2, 0.5], 4, 3 / 4],
    fisk: [[2, 3], 4, 8 / 9],
    burr12: [[2, 2, 3], 1, 1 - 1.25 ** -3],
    beta: [[2, 2, 1], 1, 1 / 4],
    uniform: [[2], 0.5, 1 / 4],
    triang: [[2, 0.25], 1, 2 / 3],
    halfnorm: [[2], 2, 0.6827],
    rayleigh: [[2], 2, 1 - Math.exp(-0.5)],
  };

  test.each(Object.keys(FAMILIES))('of %s follow its distribution function', (family) => {
    const [values, rate, chance] = POINTS[family];
    const below = draws(['dist', family, '', 'gram', 'second', ...values]).filter((draw) => draw < rate);
    expect(Math.abs(below.length / 20_000 - chance)).toBeLessThan(0.012);
  });

  test("are clipped to the maximum, in the column's own units", () => {
    expect(
      new Set(draws(['sample', '', 7.2, 'kilogram', 'hour', 3.6, 36]).map((rate) => rate.toFixed(9))),
    ).toEqual(new Set(['1.000000000', '2.000000000']));
  });

  test.each([
    ['kilogram', 'second', 1000],
    ['tonne', 'year', 1e6 / (365 * 86_400)],
    ['pound', 'minute', 453.592 / 60],
    ['cubic meter', 'day', 677.06 / 86_400],
    ['liter', 'week', 0.67706 / (7 * 86_400)],
    ['cubic feet', 'hour', 19.1723 / 3600],
    ['mscf', 'month', (19_172.3 * 12) / (365 * 86_400)],
  ])('convert 1 %s a %s to g/s', (amount, time, rate) => {
    expect(draws(['sample', '', '', amount, time, 1])[0] / rate).toBeCloseTo(1, 12);
  });
});
