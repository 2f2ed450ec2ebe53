// One test for each way in which the model parts from LDAR-Sim 4.2.4. See docs/moving-from-ldar-sim.md.
import { expect, test } from 'vitest';
import { sum } from '../../common/percentiles.ts';
import { dailyCounts } from '../books/daily-counts.ts';
import { FOLLOW_UP, modelOf, MONITOR, OGI, PLANE, sitesOf } from '../testing/scenarios.ts';
import { DAY_KG, runOf, runSteady, weatherOf, WITH_WEATHER } from '../testing/steady.ts';
import { simulateBatch } from './simulate-batch.ts';

const ANNUAL = { ...OGI, surveys_per_year: 1 };
const FLIGHT = { ...PLANE, surveys_per_year: 1, reporting_delay: 0 };
/** With 30 minutes there and 30 back, this fills a workday. */
const ALL_DAY = { survey_time: 420 };
const VENT = { repairable: 'FALSE' };
const sitesIn = (events) => events.map((event) => event.split('@')[0]);
const inDays = (kg) => Math.round((kg / DAY_KG) * 1e6) / 1e6;

test('follow-up order: the largest first, or the first flagged', () => {
  const run = (sorts) =>
    runSteady({
      rates: [1, 3, 2, 4],
      methods: { air: { ...FLIGHT, 'follow_up.sort_by_rate': sorts }, ground: { ...FOLLOW_UP, ...ALL_DAY } },
    });
  expect(run(true).surveys('ground')).toEqual(['S4@0', 'S2@1', 'S3@2', 'S1@3']);
  const unsorted = run(false);
  expect(sitesIn(unsorted.surveys('ground'))).toEqual(sitesIn(unsorted.surveys('air')));
  expect(unsorted.surveys('ground')).not.toEqual(run(true).surveys('ground'));
});

test('per-site cost: a survey that fills the day is charged, and a visit that weather stops is not', () => {
  const parts = { rates: [1, 1, 1], methods: { ogi: { ...OGI, ...ALL_DAY } } };
  expect(runSteady(parts).totals.ogi.cost).toBe(3 * 4 * 500);
  const weather = weatherOf(3, { wind: (site) => (site === 0 ? 20 : 2) });
  expect(runSteady({ ...parts, world: WITH_WEATHER, weather }).totals.ogi.cost).toBe(2 * 4 * 500);
});

test('other costs: survey_cost counts without per_site, and a monitor at component scale pays for every site', () => {
  const { totals } = runSteady({
    rates: [1, 1, 1],
    sites: { ogi_survey_cost: (i) => 100 * (i + 1) },
    methods: {
      ogi: { ...ANNUAL, 'cost.per_site': 0 },
      fixed: { ...MONITOR, measurement_scale: 'component', 'cost.per_day': 2 },
    },
  });
  expect([totals.ogi.cost, totals.fixed.cost]).toEqual([100 + 200 + 300, 2 * 3 * 365]);
});

test('sites tried in a day: a crew finds the one site with fair weather, wherever it is in the queue', () => {
  for (let fair = 0; fair < 12; fair++) {
    const { surveys } = runSteady({
      rates: Array(12).fill(1),
      world: WITH_WEATHER,
      weather: weatherOf(12, { wind: (site) => (site === fair ? 2 : 20) }),
      methods: { ogi: { ...ANNUAL, ...ALL_DAY } },
    });
    expect(surveys('ogi')).toEqual([`S${fair + 1}@0`]);
  }
});

test('equipment named twice: each has its own emissions', () => {
  const twice = { sites: { equipment: 'unit;unit' } };
  expect(inDays(runSteady(twice).summary.emittedKg)).toBe(2 * 365);
  const { emissions } = runSteady({
    ...twice,
    source: { emissions_production_rate: 0.1, duration: 1 },
  }).state;
  const starts = (component) =>
    [...emissions.start.subarray(0, emissions.count)].filter((_, e) => emissions.component[e] === component);
  expect(starts(0).length).toBeGreaterThan(10);
  expect(starts(0)).not.toEqual(starts(1));
});

test('per_day with per_site: both are charged', () => {
  const { totals } = runSteady({ rates: [1, 1, 1], methods: { ogi: { ...ANNUAL, 'cost.per_day': 1000 } } });
  expect(totals.ogi.cost).toBe(1000 + 3 * 500);
});

test('stationary, default threshold 0: a flag needs a detection', () => {
  const run = (limit) =>
    runSteady({
      methods: { fixed: { ...MONITOR, 'sensor.minimum_detection_limit': [limit] }, ground: FOLLOW_UP },
    });
  expect(run(2).flags('fixed')).toEqual([]);
  // The seventh reading is taken on day 6, and arrives two days later.
  expect(run(1).flags('fixed')[0]).toBe('S1@8');
});

test('stationary delay and proportion: the share is of the pool, after the delay', () => {
  const fixed = {
    ...MONITOR,
    reporting_delay: 0,
    'rolling_average.small_window': 1,
    'rolling_average.small_window_threshold': 2.5,
    'follow_up.delay': 5,
    'follow_up.proportion': 0.5,
  };
  const { flags } = runSteady({
    rates: [1, 2, 3, 4],
    world: { end_date: '2023-01-08' },
    methods: { fixed, ground: FOLLOW_UP },
  });
  expect(flags('fixed')).toEqual(['S4@5']);
});

test('interaction_priority proportion: the share is of every site with a detection', () => {
  const flagged = (priority, threshold) => {
    const air = {
      ...FLIGHT,
      'follow_up.interaction_priority': priority,
      'follow_up.threshold': threshold,
      'follow_up.proportion': 0.5,
    };
    return sitesIn(
      runSteady({ rates: [1, 2, 3, 4], methods: { air, ground: FOLLOW_UP } }).flags('air'),
    ).sort();
  };
  expect(flagged('proportion', 0)).toEqual(['S3', 'S4']);
  expect(flagged('proportion', 2.5)).toEqual(['S3', 'S4']);
  expect(flagged('proportion', 3.5)).toEqual(['S4']);
  expect(flagged('threshold', 2.5)).toEqual(['S4']);
});

test('follow-up chains: each acts at its own scale', () => {
  const { totals, surveys } = runSteady({
    rates: [1, 2, 3, 4],
    methods: {
      ground: FOLLOW_UP,
      truck: {
        ...FOLLOW_UP,
        measurement_scale: 'site',
        'follow_up.threshold': 2.5,
        'follow_up.preferred_method': 'ground',
      },
      air: { ...FLIGHT, 'follow_up.preferred_method': 'truck' },
    },
  });
  expect(totals.truck).toMatchObject({ surveys: 4, tags: 0, flags: 2 });
  expect(surveys('ground')).toEqual(['S4@2', 'S3@2']);
  expect(totals.ground.tags).toBe(2);
});

test('intermittent emissions: only emitting days count', () => {
  const parts = {
    source: { persistent: 'FALSE', active_duration: 1, inactive_duration: 3 },
    methods: { ogi: ANNUAL },
  };
  const baseline = runSteady(parts, { program: 'P_none' });
  expect([...baseline.tally.emittedKg.subarray(0, 6)]).toEqual([DAY_KG, 0, 0, 0, DAY_KG, 0]);
  expect([inDays(sum(baseline.tally.emittedKg)), inDays(baseline.tally.amountKg[0])]).toEqual([92, 92]);
  // Repaired on day 16, it has emitted on days 0, 4, 8 and 12.
  expect(inDays(runSteady(parts).summary.mitigatedKg)).toBe(92 - 4);
});

test('yearly true emissions add up to the total', () => {
  const { summary } = runSteady({ world: { start_date: '2023-07-01', end_date: '2024-06-30' } });
  expect(summary.yearlyEmittedKg.map(inDays)).toEqual([184, 182]);
  expect(inDays(summary.emittedKg)).toBe(366);
});

test('total estimated emissions are the sum of the years', () => {
  const { summary } = runSteady({ source: VENT, world: { end_date: '2024-12-31' }, methods: { ogi: OGI } });
  expect(inDays(summary.estimatedKg)).toBe(365 + 366);
});

test("the last year's estimate is never lost, even with no reading in it", () => {
  const ogi = { ...OGI, 'scheduling.deployment_years': [2023] };
  const { summary } = runSteady({ source: VENT, world: { end_date: '2024-12-31' }, methods: { ogi } });
  expect(summary.yearlyEstimatedKg.map(inDays)).toEqual([365, 366]);
});

test('repaired-emission removal: never below 0, only from a reading taken before, and for unmeasured sites too', () => {
  const estimatedDays = (parts) => inDays(runSteady(parts).summary.estimatedKg);
  // The camera reads double, so 2 g/s would come off the aircraft's 1 g/s on day 16.
  const doubling = { ...ANNUAL, 'sensor.quantification_error.quantification_parameters': [100, 100] };
  expect(estimatedDays({ methods: { ogi: doubling, air: FLIGHT } })).toBe(16);
  // The vent is read again after the leak beside it is repaired, and holds in full.
  const tables = {
    equipment: 'equipment,vent,valve\nunit,1,1',
    sources: `component,source,repairable,emissions_production_rate,duration,multiple_emissions_per_source
      vent,flow,FALSE,1,5000,FALSE
      valve,stem,TRUE,1,5000,FALSE`,
  };
  expect(estimatedDays({ tables, methods: { ogi: OGI } })).toBe(365 + 16);
  expect(
    estimatedDays({
      tables,
      methods: { ogi: OGI },
      programs: { P: { method_labels: ['ogi'], 'duration_estimate.duration_method': 'component-based' } },
    }),
  ).toBe(365 + 16);
  expect(
    estimatedDays({
      rates: [1, 1],
      sites: { ogi_site_deployment: (i) => i === 0 },
      methods: { ogi: ANNUAL },
    }),
  ).toBe(2 * 16);
});

test('a reading on the first day holds like any other', () => {
  const { summary, surveys } = runSteady({ source: VENT, methods: { ogi: ANNUAL } });
  expect(surveys('ogi')).toEqual(['S1@0']);
  expect(inDays(summary.estimatedKg)).toBe(365);
});

test('a start in mid-year spaces the surveys from that day', () => {
  const { surveys } = runSteady({ world: { start_date: '2023-08-01' }, methods: { ogi: OGI } });
  expect(surveys('ogi')).toEqual(['S1@0', 'S1@91']);
});

test('mitigation is against the baseline program', () => {
  const { summary } = runSteady({
    methods: { slow: ANNUAL, quick: { ...ANNUAL, reporting_delay: 0 } },
    programs: { P_none: ['slow'], P: ['quick'] },
  });
  expect(inDays(summary.mitigatedKg)).toBe(16 - 14);
});

test('a tagged emission ends on time, as a program repair', () => {
  const { tally, summary } = runSteady({
    source: { duration: 10 },
    world: { end_date: '2023-01-11' },
    methods: { ogi: ANNUAL },
  });
  expect(inDays(summary.emittedKg)).toBe(10);
  expect([tally.repairCost[10], summary.repairCost]).toEqual([200, 200]);
});

test('counts are of what happened, on its date', () => {
  const weekly = runSteady({ methods: { ogi: { ...OGI, surveys_per_year: 52 } } });
  expect(weekly.totals.ogi.tags).toBe(1);
  expect([...dailyCounts(weekly.state).repaired.subarray(15, 18)]).toEqual([0, 1, 0]);
  expect([...weekly.tally.activeLeaks.subarray(15, 17)]).toEqual([1, 0]);

  const air = { ...FLIGHT, 'follow_up.instant_threshold': 0.5, 'follow_up.delay': 100 };
  const { logs } = runSteady({ rates: [1, 1, 1], methods: { air, ground: { ...FOLLOW_UP, ...ALL_DAY } } });
  expect(logs.air.flags[0]).toBe(3);
  expect([...logs.ground.visits.subarray(0, 4)]).toEqual([1, 1, 1, 0]);
});

test('deployment months hold for queued surveys, follow-ups and the crew estimate', () => {
  const january = { ...OGI, ...ALL_DAY, 'scheduling.deployment_months': [1] };
  const queued = runSteady({
    rates: Array(40).fill(1),
    methods: { ogi: { ...january, surveys_per_year: 1, crew_count: 1 } },
  });
  expect(queued.totals.ogi.surveys).toBe(31);
  const march = { ...FOLLOW_UP, 'scheduling.deployment_months': [3] };
  expect(runSteady({ methods: { air: FLIGHT, ground: march } }).surveys('ground')).toEqual(['S1@59']);
  // 10 sites × 4 × 450 minutes, over 31 days of 450.
  expect(runSteady({ rates: Array(10).fill(1), methods: { ogi: january } }).model.methods[0].crews).toBe(2);
});

// That a day's weather is the mean of its hours is tested beside the reader.
test('weather comes from every year of the file', () => {
  const weather = weatherOf(1, {
    dayCount: 731,
    temperature: (_, day) => (day < 3 || (day >= 365 && day < 375) ? -50 : 10),
  });
  const { surveys } = runSteady({
    world: { ...WITH_WEATHER, end_date: '2024-12-31' },
    weather,
    methods: { ogi: ANNUAL },
  });
  expect(surveys('ogi')).toEqual(['S1@3', 'S1@375']);
});

test('daylight is that of the site, even where it is dark at 00:00 UTC', () => {
  const minutes = (lat, lon) => {
    const ogi = {
      ...ANNUAL,
      consider_daylight: true,
      max_workday: 24,
      survey_time: 5000,
      'time_between_sites.values': [0],
    };
    return runSteady({ sites: { lat, lon }, methods: { ogi } }).logs.ogi.surveyMinutes[0];
  };
  // On 1 January the sun is at -23.0°. At 60° N, cos h = (sin -6° + sin 60° sin 23°) / (cos 60° cos 23°) = 0.508.
  expect(minutes(60, 0)).toBeCloseTo((1440 * 59.47) / 180, -0.5);
  // At the equator, cos h = sin -6° / cos 23° = -0.1136.
  expect(minutes(0, 0)).toBeCloseTo((1440 * 96.52) / 180, -0.5);
});

test('seeds: no simulation repeats another', () => {
  const { simulations } = simulateBatch(modelOf({ world: { end_date: '2023-01-31' } }), 0, 1000);
  expect(new Set(simulations.map(({ programs }) => programs[0].emittedKg)).size).toBe(1000);
});

test('the repair cost file and the travel file are read', () => {
  const { summary, logs } = runSteady({
    world: { 'repairs.cost.file': 'costs.csv', 'repairs.cost.values': 'valves' },
    valueTables: { 'costs.csv': 'hatches,valves\n5,777', 'travel.csv': 'time_between_sites\n17' },
    methods: { ogi: { ...ANNUAL, 'time_between_sites.file': 'travel.csv' } },
  });
  expect([summary.repairCost, logs.ogi.travelMinutes[0]]).toEqual([777, 2 * 17]);
});

test('ordinary input runs: an empty cell, "a, b", a repair delay per site, 0 surveys, another distribution', () => {
  const { summary } = runSteady({
    rates: [1, 1, 1],
    sites: {
      equipment: (i) => ['unit, unit', 'unit', 'unit'][i],
      repairable_repair_delay: (i) => ['3', '', ''][i],
      ogi_surveys_per_year: (i) => ['', '', '0'][i],
    },
    methods: { ogi: ANNUAL },
  });
  expect(inDays(summary.emittedKg)).toBe(2 * (2 + 3) + (2 + 14) + 365);
  const tables = { sites: sitesOf(100), emissions: 'leaks\ndist\nuniform\n2\ngram\nsecond\n1000000' };
  expect(runOf({ tables }, { program: 'P_none' }).summary.rateGramsPerSecond.p5).toBe(2);
});
