// Inputs that have broken LDAR-Sim for its users.
import { expect, test } from 'vitest';
import { sum } from '../../common/percentiles.ts';
import { FOLLOW_UP, MONITOR, OGI, PLANE, problemsOf, sitesOf } from '../testing/scenarios.ts';
import { DAY_KG, runOf, runSteady } from '../testing/steady.ts';

const ANNUAL = { ...OGI, surveys_per_year: 1 };

test('a rate source and a production rate set only in the sources file', () => {
  const { summary } = runSteady({
    rates: [2],
    source: { emissions_rate_source: 'r2' },
    tables: { sites: sitesOf(3, { equipment: 'unit' }) },
  });
  expect(summary.emittedKg).toBeCloseTo(3 * 2 * 365 * DAY_KG, 6);
});

test('a duration left as a placeholder takes its default', () => {
  const { state } = runSteady({
    source: { duration: '' },
    world: { 'emissions.repairable_emissions.duration': '_placeholder_int_' },
  });
  expect(state.emissions.naturalEnd[0]).toBe(365);
});

test('two identical methods in one program log the same minutes', () => {
  const method = { ...OGI, survey_time: 170, 'time_between_sites.values': [10, 25, 60] };
  const { logs } = runOf({ methods: { a: method, b: method }, programs: { P: ['a', 'b'] } });
  expect(sum(logs.a.surveyMinutes)).toBe(10 * 4 * 170);
  expect(logs.b.surveyMinutes).toEqual(logs.a.surveyMinutes);
  expect(logs.b.travelMinutes).toEqual(logs.a.travelMinutes);
});

test('a survey of several days is charged once, and reads at its end', () => {
  const { logs, surveys, totals } = runSteady({ methods: { ogi: { ...ANNUAL, survey_time: 1000 } } });
  expect([...logs.ogi.surveyMinutes.subarray(0, 4)]).toEqual([420, 420, 160, 0]);
  expect([...logs.ogi.travelMinutes.subarray(0, 4)]).toEqual([60, 60, 60, 0]);
  expect([...logs.ogi.cost.subarray(0, 4)]).toEqual([0, 0, 500, 0]);
  expect([totals.ogi.cost, sum(logs.ogi.visits), surveys('ogi')]).toEqual([500, 3, ['S1@2']]);
});

test('a site detected on the first day is flagged', () => {
  const { flags, surveys } = runSteady({
    methods: { air: { ...PLANE, surveys_per_year: 1 }, ground: FOLLOW_UP },
  });
  expect([surveys('air'), flags('air'), surveys('ground')]).toEqual([['S1@0'], ['S1@2'], ['S1@2']]);
});

test('sampled rates in kg/h', () => {
  const { summary } = runSteady({ tables: { emissions: 'r1\nsample\n\n100\nkilogram\nhour\n7.2' } });
  expect(summary.rateGramsPerSecond.mean).toBeCloseTo(2, 12);
  expect(summary.emittedKg).toBeCloseTo(7.2 * 24 * 365, 6);
});

test('polar day and night', () => {
  const ogi = {
    ...ANNUAL,
    consider_daylight: true,
    max_workday: 24,
    survey_time: 1e6,
    crew_count: 1,
    'time_between_sites.values': [0],
  };
  const minutes = (lat) => runSteady({ sites: { lat }, methods: { ogi } }).logs.ogi.surveyMinutes;
  const [midwinter, midsummer] = [354, 171];
  expect([minutes(80)[midwinter], minutes(80)[midsummer]]).toEqual([0, 1440]);
  expect([minutes(-80)[midwinter], minutes(-80)[midsummer]]).toEqual([1440, 0]);
});

test('a one-year run', () => {
  const { summary, surveys, model } = runSteady({ methods: { ogi: OGI } });
  expect(model.info).toMatchObject({ years: [2023], dayCount: 365, periodYears: 1 });
  expect(surveys('ogi')).toEqual(['S1@0', 'S1@91', 'S1@182', 'S1@273']);
  expect(summary.yearlyMitigatedKg).toEqual([expect.closeTo((365 - 16) * DAY_KG, 6)]);
});

test('a run that starts and ends in mid-year', () => {
  const world = { start_date: '2023-11-15', end_date: '2025-02-10' };
  const { summary, totals } = runSteady({ source: { repairable: 'FALSE' }, world, methods: { ogi: OGI } });
  const days = [47, 366, 41].map((count) => expect.closeTo(count * DAY_KG, 6));
  expect([summary.yearlyEmittedKg, summary.yearlyEstimatedKg]).toEqual([days, days]);
  expect(totals.ogi.surveys).toBe(4 + 1);
});

test('only non-repairable emissions', () => {
  const { summary } = runOf({
    world: {
      'emissions.repairable_emissions.emissions_production_rate': null,
      'emissions.non_repairable_emissions.emissions_production_rate': 0.01,
      'emissions.non_repairable_emissions.emissions_rate_source': 'leaks',
    },
    methods: { ogi: OGI },
    programs: { P: ['ogi'] },
  });
  expect(summary).toMatchObject({ mitigatedKg: 0, mitigableKg: 0, repairCost: 0, cost: 10 * 4 * 500 });
  expect(summary.nonMitigableKg).toBeCloseTo(summary.emittedKg, 6);
  expect(summary.estimatedKg).toBeGreaterThan(0);
});

test('no emission detected at all', () => {
  const blind = { 'sensor.minimum_detection_limit': [1e9] };
  const { summary } = runOf({
    methods: {
      ogi: { ...OGI, ...blind },
      air: { ...PLANE, ...blind },
      fixed: { ...MONITOR, ...blind },
      ground: FOLLOW_UP,
    },
    programs: { P: ['ogi', 'air', 'fixed', 'ground'] },
  });
  expect(summary).toMatchObject({ mitigatedKg: 0, estimatedKg: 0, cost: 10 * 4 * (500 + 100) });
  expect(summary.emittedKg).toBeGreaterThan(0);
});

test('a blank in the quantification file is not an error of 0', () => {
  const ogi = {
    ...OGI,
    surveys_per_year: 52,
    'sensor.quantification_error.quantification_type': 'sample',
    'sensor.quantification_error.quantification_parameters': ['errors.csv', 'camera'],
  };
  const { journal } = runSteady({
    source: { repairable: 'FALSE' },
    valueTables: { 'errors.csv': 'camera,plane\n50,1\n,2\n50,3\n,4' },
    methods: { ogi },
  });
  expect([...journal.surveys.columns.reading.subarray(0, 52)]).toEqual(Array(52).fill(1.5));
});

test('a scheduled method with no surveys_per_year at any level is an error', () => {
  const parts = { methods: { ogi: { ...OGI, surveys_per_year: null } }, programs: { P: ['ogi'] } };
  expect(problemsOf(parts)).toEqual([expect.stringMatching(/^error: .*surveys_per_year/)]);
  expect(problemsOf({ ...parts, tables: { sites: sitesOf(2, { ogi_surveys_per_year: 2 }) } })).toEqual([]);
});

test('a program that names a missing method is an error', () => {
  expect(problemsOf({ methods: { OGI }, programs: { P: ['OGJ'] } })).toEqual([
    expect.stringMatching(/^error: .*method_labels.*"OGJ".*Did you mean "OGI"/),
  ]);
});
