import { expect, test } from 'vitest';
import { modelOf, OGI } from '../testing/scenarios.ts';
import { DAY_KG, runSteady, steady } from '../testing/steady.ts';
import { Estimate } from './estimate.ts';

function estimatedKg(factor, readings) {
  const P = { method_labels: ['ogi'], 'duration_estimate.duration_factor': factor };
  const model = modelOf(steady({ methods: { ogi: OGI }, programs: { P } }));
  const estimate = new Estimate(model, model.programs[1]);
  for (const [day, kgPerDay] of readings) estimate.record(0, 0, 0, day, kgPerDay / DAY_KG);
  return estimate.finish()[0];
}

test.each([
  [0.5, 75],
  [0.2, 30],
  [1, 150],
])('with a duration factor of %d, 5 kg a day and nothing 30 days apart make %d kg', (factor, kg) => {
  expect(
    estimatedKg(factor, [
      [0, 5],
      [30, 0],
    ]),
  ).toBeCloseTo(kg, 9);
  expect(
    estimatedKg(factor, [
      [0, 0],
      [30, 5],
      [30, 0],
    ]),
  ).toBeCloseTo(kg, 9);
});

test('the days of the first reading are rounded down', () => {
  // Rising: 1 holds for floor(7 × 0.5) = 3 days, and 4 for 4. Falling: 4 holds for floor(5 × 0.5) = 2.
  expect(
    estimatedKg(0.5, [
      [0, 1],
      [7, 4],
      [12, 0],
    ]),
  ).toBeCloseTo(3 + 4 * 4 + 4 * 2, 9);
});

test('a reading that differs from the last by rounding alone does not hold back over a repair', () => {
  const model = modelOf(steady({ methods: { ogi: OGI } }));
  const estimate = new Estimate(model, model.programs[1]);
  estimate.record(0, 0, 0, 355, 0.3);
  estimate.repairs.add(0, 0, 357, 0.3);
  estimate.record(0, 0, 0, 360, 0.1 + 0.2);
  expect(estimate.finish()[0]).toBeCloseTo(0.3 * (357 + 5) * DAY_KG, 9);
});

test('an unmeasured site takes the mean of its type, or of all measured sites', () => {
  const { summary } = runSteady({
    rates: [1, 3, 8, 100, 100],
    source: { repairable: 'FALSE' },
    sites: { site_type: (i) => 'aabac'[i], ogi_site_deployment: (i) => i < 3 },
    methods: { ogi: OGI },
  });
  expect(summary.estimatedKg).toBeCloseTo((12 + 2 + 4) * 365 * DAY_KG, 6);
});
