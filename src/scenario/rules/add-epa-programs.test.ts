import { expect, test } from 'vitest';
import { compileModel } from '../../engine/compile/compile-model.ts';
import { detectionChance } from '../../engine/sensors/curves.ts';
import { simulateBatch } from '../../engine/simulation/simulate-batch.ts';
import { OGI, scenarioOf } from '../../engine/testing/scenarios.ts';
import { DAY_KG, steady } from '../../engine/testing/steady.ts';
import { addEpaPrograms } from './add-epa-programs.ts';

const CHOICES = { reference: 'quarterly', wellheadOnlyTypes: [], setsRepairDelay: true };

function compiled(scenario) {
  const { model, problems } = compileModel(scenario, { seed: 1 });
  expect(problems).toEqual([]);
  return model;
}

function run(parts, choices) {
  const model = compiled(addEpaPrograms(scenarioOf(parts), { ...CHOICES, ...choices }));
  const { programs } = simulateBatch(model, 0, 1).simulations[0];
  return Object.fromEntries(model.info.programs.map(({ name }, i) => [name, programs[i]]));
}

test.each([
  [
    'quarterly',
    ['OGI 4', '4 at 1', '6 at 2', '12 at 5', '6 at 10, OGI 1', '12 at 15, OGI 1', 'daily at 0.4'],
  ],
  [
    'semiannual',
    ['OGI 2', '2 at 1', '3 at 2', '4 at 5', '3 at 10, OGI 1', '4 at 15, OGI 1', '6 at 15', 'daily at 0.4'],
  ],
])("the %s templates have the rule's frequencies, and its limits at 90%", (reference, expected) => {
  const model = compiled(addEpaPrograms(scenarioOf(), { ...CHOICES, reference }));
  const describe = ({ scale, curve, surveysRequired }) => {
    if (scale === 'component') return `OGI ${surveysRequired / 10}`;
    const limit = [0.4, 1, 2, 5, 10, 15].find(
      (rate) => Math.abs(detectionChance(curve, rate / 3.6) - 0.9) < 1e-9,
    );
    return `${surveysRequired / 10 || 'daily'} at ${limit}`;
  };
  const scheduled = ({ methods }) =>
    methods.map((index) => model.methods[index]).filter(({ isFollowUp }) => !isFollowUp);
  expect(model.programs.slice(1).map((program) => scheduled(program).map(describe).join(', '))).toEqual(
    expected,
  );
  expect(model.info.reference).toBe(1);
});

test('a large leak is repaired 30 days after a survey, or after results that take 5', () => {
  const results = run(steady({ rates: [1000], programs: {} }));
  const days = ['EPA quarterly OGI', 'EPA 4 a year at 1 kg/h', 'EPA monitors'].map(
    (name) => results[name].emittedKg / 1000 / DAY_KG,
  );
  expect(days).toEqual([30, 5 + 30, 6 + 30].map((count) => expect.closeTo(count, 9)));
});

test('monitors act on lower levels at wellhead-only sites', () => {
  const flags = (kgPerHour, end_date) => {
    const parts = {
      rates: Array(2).fill(kgPerHour / 3.6),
      source: { repairable: 'FALSE' },
      world: { end_date, 'emissions.leaks_again_after_repair': null },
      sites: { site_type: (i) => ['well', 'pad'][i] },
      programs: {},
    };
    const [other, wellhead] = run(steady(parts), { wellheadOnlyTypes: ['well'] })['EPA monitors'].methods;
    return [wellhead.flags, other.flags];
  };
  const [day7, day90] = ['2023-01-07', '2023-03-31'];
  expect([14, 16, 22].map((rate) => flags(rate, day7))).toEqual([
    [0, 0],
    [1, 0],
    [1, 1],
  ]);
  expect([1.15, 1.4, 1.7].map((rate) => flags(rate, day90))).toEqual([
    [0, 0],
    [1, 0],
    [1, 1],
  ]);
  expect(flags(1.7, '2023-03-30')).toEqual([0, 0]);
});

test('programs that were there keep their results, and adding again repeats nothing', () => {
  const parts = { methods: { OGI }, programs: { P: ['OGI'] } };
  const choices = { ...CHOICES, wellheadOnlyTypes: [], setsRepairDelay: false };
  expect(run(parts, choices).P).toEqual(
    simulateBatch(compiled(scenarioOf(parts)), 0, 1).simulations[0].programs[1],
  );
  const once = addEpaPrograms(scenarioOf(parts), choices);
  expect(addEpaPrograms(once, choices)).toEqual(once);
});
