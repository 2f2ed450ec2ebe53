import { deviation, mean } from 'd3-array';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compared, emitted, evenField, LIMIT, ogi, RATE, sampleOf } from '../../analysis/testing/compared.ts';
import { randomParts } from '../testing/random-scenarios.ts';
import { FOLLOW_UP, modelOf, MONITOR, PLANE, sitesOf } from '../testing/scenarios.ts';
import { simulateBatch } from './simulate-batch.ts';

// Relations between scenarios that must hold, whatever the right answer is.

const oneOf = fc.constantFrom;
const holds =
  (numRuns, ...property) =>
  () =>
    fc.assert(fc.property(...property), { seed: 11, numRuns });
const summariesOf = (parts) => simulateBatch(modelOf(parts), 0, 1).simulations[0].programs;
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));
const withMethods = (parts, change) => ({
  ...parts,
  methods: mapValues(parts.methods, (method, name) => ({ ...method, ...change(method, name) })),
});

describe('exactly', () => {
  const NO_IDLE_FLAGS = { false_alarm_chance: 0, 'follow_up.least_per_round': 0 };
  const blindness = oneOf(
    { 'sensor.type': 'default', [LIMIT]: [1e9] },
    { 'coverage.spatial': 0 },
    { 'coverage.temporal': 0 },
    { 'scheduling.deployment_years': [1999] },
  );

  test(
    'a method that can detect nothing changes no emission, wherever it stands in the program',
    holds(
      150,
      randomParts,
      oneOf('ogi', 'air', 'fixed', 'ground', 'truck'),
      blindness,
      fc.nat(5),
      (parts, like, blind, place) => {
        const { A } = parts.programs;
        const [, without, including] = summariesOf({
          ...parts,
          methods: { ...parts.methods, blind: { ...parts.methods[like], ...blind, ...NO_IDLE_FLAGS } },
          programs: { A, B: { ...A, method_labels: A.method_labels.toSpliced(place, 0, 'blind') } },
        });
        expect([including.yearlyEmittedKg, including.repairCost]).toEqual([
          without.yearlyEmittedKg,
          without.repairCost,
        ]);
      },
    ),
  );

  test(
    'renaming methods, programs and coverage groups changes no number',
    holds(60, randomParts, (parts) => {
      const { weather, ...text } = parts;
      const names = {
        ogi: 'z',
        air: 'y',
        fixed: 'x',
        truck: 'w',
        ground: 'v',
        camera: 'lens',
        A: 'Q',
        B: 'K',
      };
      const renamed = JSON.stringify(text).replace(
        /(?<=["|])(ogi|air|fixed|truck|ground|camera|A|B)(?="|_site_)/g,
        (name) => names[name],
      );
      expect(Object.keys(JSON.parse(renamed).methods)).toEqual(['z', 'y', 'x', 'w', 'v']);
      expect(summariesOf({ ...JSON.parse(renamed), weather })).toEqual(summariesOf(parts));
    }),
  );

  test(
    'scaling all rates and limits together scales every mass, and changes no work',
    holds(60, randomParts, oneOf(2 ** -7, 2 ** 5), (parts, factor) => {
      const isRate = /rate_at|detection_limit|threshold|site_baseline|deadlines.rates/;
      const scaled = (by) => ({
        ...withMethods(parts, (method) => ({
          ...mapValues(method, (value, key) => (value && isRate.test(key) ? [value].flat()[0] * by : value)),
          // The cameras' curves have a scale of their own.
          'sensor.type': method['sensor.type'].replace(/^OGI.*/, 'detection_curve'),
        })),
        tables: { ...parts.tables, emissions: sampleOf(...[0.1, 0.7, 2.3, 9, 40].map((rate) => rate * by)) },
      });
      const [plain, large] = [1, factor].map((by) => summariesOf(scaled(by))[1]);
      expect(large.methods).toEqual(plain.methods);
      for (const key of ['emittedKg', 'mitigatedKg', 'estimatedKg'])
        expect(large[key] / factor).toBeCloseTo(plain[key], 4);
    }),
  );

  test(
    'prices and the way of estimating change no emission',
    holds(40, randomParts, (parts) => {
      const dear = withMethods(parts, () => ({ 'cost.per_day': 1234, 'cost.upfront': 5 }));
      const A = {
        ...parts.programs.B,
        method_labels: parts.programs.A.method_labels,
        'economics.carbon_price': 50,
      };
      const world = { ...parts.world, 'repairs.cost.values': [1, 2, 3] };
      expect(summariesOf({ ...dear, world, programs: { A } })[1].yearlyEmittedKg).toEqual(
        summariesOf(parts)[1].yearlyEmittedKg,
      );
    }),
  );

  test(
    'the order of the rows of the sites table changes no number',
    holds(40, randomParts, (parts) => {
      const [header, ...rows] = parts.tables.sites.split('\n');
      const calm = { ...parts, world: { ...parts.world, consider_weather: false } };
      const tables = { ...parts.tables, sites: [header, ...rows.reverse()].join('\n') };
      expect(summariesOf({ ...calm, tables })).toEqual(summariesOf(calm));
    }),
  );

  const schedule = fc.record({
    surveys_per_year: oneOf(1, 2, 4, 12),
    survey_time: fc.integer({ min: 1, max: 900 }),
    'time_between_sites.values': fc.tuple(fc.nat(60)),
    max_workday: oneOf(4, 8, 14),
    consider_daylight: fc.boolean(),
    'scheduling.deployment_months': oneOf(null, [5, 6, 7, 8], [11, 12, 1, 2]),
  });

  test(
    'automatic crews do every survey of any whole year, and one crew fewer does not',
    holds(100, schedule, fc.integer({ min: 1, max: 200 }), fc.nat(364), (method, count, shift) => {
      const [start_date, end_date] = [0, 364].map((days) =>
        new Date(Date.UTC(2021, 0, 1 + shift + days)).toISOString().slice(0, 10),
      );
      const run = (crew_count) =>
        compared(
          evenField({
            world: { start_date, end_date, [RATE]: 0.001 },
            tables: { sites: sitesOf(count, { lat: 62 }) },
            methods: { m: ogi(1, { ...method, crew_count }) },
            programs: { A: ['m'] },
          }),
          1,
        ).A;
      const { methods, summaries } = run(0);
      const due = count * method.surveys_per_year;
      expect(summaries[0].methods[0]).toMatchObject({ surveys: due, surveysMissed: 0 });
      if (methods[0].crews === 1) return;
      const [short] = run(methods[0].crews - 1).summaries[0].methods;
      expect(short.surveys).toBeLessThan(due);
      expect(short.surveysMissed).toBe(due - short.surveys);
    }),
  );
});

describe('on average', () => {
  /** How many standard errors the first program's emissions lie above the second's, simulation by simulation. */
  function excess(first, second) {
    const others = emitted(second);
    const differences = emitted(first).map((kg, i) => kg - others[i]);
    return (mean(differences) / deviation(differences)) * Math.sqrt(differences.length) || 0;
  }

  const field = fc.record({
    seed: fc.nat(),
    world: fc.record({
      end_date: oneOf('2022-12-31'),
      'emissions.repairable_emissions.multiple_emissions_per_source': fc.boolean(),
      'emissions.repairable_emissions.duration': oneOf(90, 365),
    }),
    tables: oneOf({ sites: sitesOf(10), emissions: sampleOf(0.1, 0.5, 1, 2, 5) }),
  });
  const sensor = fc.record({
    [LIMIT]: oneOf([0.1], [0.5]),
    'coverage.spatial': oneOf(0.5, 0.8),
    'coverage.temporal': oneOf(0.5, 0.8),
    reporting_delay: oneOf(10, 30),
  });
  const program = fc
    .tuple(oneOf(ogi(2), { ...PLANE, surveys_per_year: 2 }, MONITOR), sensor)
    .map(([kind, own]) => ({ m: { ...kind, ...own }, fu: { ...FOLLOW_UP, crew_count: 5 } }));
  const run = (parts, methods) =>
    compared(evenField({ ...parts, methods, programs: { A: Object.keys(methods) } }), 40).A;
  const changed = (change) => (parts, methods) => [parts, { ...methods, m: { ...methods.m, ...change } }];

  test.each([
    ['a lower detection limit', changed({ [LIMIT]: [0.02] })],
    ['more spatial coverage', changed({ 'coverage.spatial': 1 })],
    ['more temporal coverage', changed({ 'coverage.temporal': 1 })],
    ['a faster report', changed({ reporting_delay: 0 })],
    ['more surveys', changed({ surveys_per_year: 5 })],
    [
      'a faster repair',
      (parts, methods) => [{ ...parts, world: { ...parts.world, 'repairs.delay.values': [1] } }, methods],
    ],
    [
      'a further weak method',
      (parts, methods) => [parts, { ...methods, walk: ogi(24, { [LIMIT]: [1], survey_time: 10 }) }],
    ],
  ])('%s never does worse, and often better', (_, improve) => {
    const excesses = fc
      .sample(fc.tuple(field, program), { seed: 11, numRuns: 12 })
      .map((plain) => excess(run(...improve(...plain)), run(...plain)));
    expect(Math.max(...excesses)).toBeLessThan(3);
    expect(excesses.filter((errors) => errors < -3).length).toBeGreaterThanOrEqual(4);
  });

  test.each([
    ['three sites', { world: { [RATE]: 0.0065 / 3 }, tables: { sites: sitesOf(60) } }],
    ['three groups', { tables: { sites: sitesOf(20, { equipment: 3 }) } }],
    [
      'groups, components and sources',
      {
        tables: {
          sites: sitesOf(20, { equipment: 'well;well;tank' }),
          equipment: 'equipment,valve,hatch\nwell,4,0\ntank,1,2',
          sources: 'component,source,repairable\nvalve,stem,TRUE\nvalve,body,TRUE\nhatch,seal,TRUE',
        },
      },
    ],
  ])('splitting each site into %s keeps its emissions, and what perfect surveys leave', (_, split) => {
    const survey = { methods: { m: ogi(4, { crew_count: 60 }) }, programs: { A: ['m'] } };
    const [whole, parts] = [{ seed: 2 }, split].map((each) => compared(evenField({ ...each, ...survey })));
    for (const name of ['P_none', 'A']) expect(Math.abs(excess(whole[name], parts[name]))).toBeLessThan(3);
  });
});
