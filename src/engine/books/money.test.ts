import { expect, test } from 'vitest';
import { OGI } from '../testing/scenarios.ts';
import { runSteady } from '../testing/steady.ts';
import { costPerTonne, gasValue } from './money.ts';

/** A leak of 1 g/s that a $500 survey finds on day 0, and a $200 repair stops on day 365, of 730. */
const run = (economics) =>
  runSteady({
    world: { end_date: '2024-12-30', 'repairs.delay.values': 363 },
    methods: { m: { ...OGI, surveys_per_year: 1, 'scheduling.deployment_years': [2023] } },
    programs: { P: { method_labels: ['m'], ...economics } },
  });

test('31,536 kg saved for $700 is $0.79 a tonne CO2e, and $5,138 of gas', () => {
  const { summary, model } = run();
  const program = model.info.programs[1];
  expect(summary.mitigatedKg).toBeCloseTo(31_536, 6);
  expect(costPerTonne(summary.cost, summary.mitigatedKg, program)).toBeCloseTo(0.79274, 5);
  expect(gasValue(summary.mitigatedKg, program)).toBeCloseTo(5138.36, 2);
  expect(costPerTonne(700, 0, program)).toBeNaN();
  expect(summary.netPresentValue).toBeCloseTo(5138.36 - 700, 2);
});

test('the net present value discounts each day, and prices carbon', () => {
  const { summary } = run({
    'economics.discount_rate': 10,
    'economics.carbon_price': 50,
    'economics.sale_price_of_natural_gas': 0,
  });
  // Each day of the second year is worth 86.4 kg × 28 × $0.05 = $120.96, and they make a geometric series.
  const secondYear = (120.96 * (1 - 1 / 1.1)) / (1 - 1.1 ** (-1 / 365));
  expect(summary.netPresentValue).toBeCloseTo(-500 + (secondYear - 200) / 1.1, 6);
});
