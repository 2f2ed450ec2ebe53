import { expect, test } from 'vitest';
import { OGI, problemsOf } from '../testing/scenarios.ts';
import { runSteady, weatherOf, WITH_WEATHER } from '../testing/steady.ts';

const ANNUAL = { ...OGI, surveys_per_year: 1 };
const firstDays = (log, count) => [...log.subarray(0, count)];

test('a crew starts a survey that it cannot finish, and finishes it first next day', () => {
  // 30 + 150 twice leaves 120 minutes: 30 out, 60 of work, 30 home.
  const { logs } = runSteady({ rates: [1, 1, 1], methods: { m: { ...ANNUAL, survey_time: 150 } } });
  expect(firstDays(logs.m.surveyMinutes, 3)).toEqual([360, 90, 0]);
  expect(firstDays(logs.m.travelMinutes, 3)).toEqual([120, 60, 0]);
  expect([firstDays(logs.m.visits, 2), firstDays(logs.m.surveys, 2)]).toEqual([
    [3, 1],
    [2, 1],
  ]);
});

test('each crew is paid up front, and by the day only when it goes out', () => {
  const m = { ...ANNUAL, crew_count: 3, 'cost.per_site': 0, 'cost.per_day': 10, 'cost.upfront': 1000 };
  expect(runSteady({ rates: [1, 1], methods: { m } }).totals.m.cost).toBe(3 * 1000 + 2 * 10);
});

test('surveys are spread over the deployment months, in the deployment years', () => {
  const m = {
    ...OGI,
    surveys_per_year: 2,
    'scheduling.deployment_months': [6, 9],
    'scheduling.deployment_years': [2023],
  };
  // Of the 60 days, those at index 0 and 29: 1 and 30 June.
  expect(runSteady({ world: { end_date: '2024-12-31' }, methods: { m } }).surveys('m')).toEqual([
    'S1@151',
    'S1@180',
  ]);
});

test('weather limits are inclusive, and each of the three stops work', () => {
  const weather = weatherOf(1, {
    temperature: (_, day) => (day === 0 ? 40.5 : 40),
    wind: (_, day) => (day === 1 ? 10.5 : 10),
    precipitation: (_, day) => (day === 2 ? 0.6 : 0.5),
  });
  expect(runSteady({ world: WITH_WEATHER, weather, methods: { m: ANNUAL } }).surveys('m')).toEqual(['S1@3']);
});

test('too few crews are a warning, and a workday too short for the travel an error', () => {
  const problems = (m) => problemsOf({ methods: { m: { ...OGI, ...m } }, programs: { P: ['m'] } });
  expect(problems({ crew_count: 1, surveys_per_year: 50, survey_time: 420 })).toEqual([
    expect.stringMatching(/^warning.*crew_count.* 2/),
  ]);
  expect(problems({ max_workday: 1 })).toEqual([expect.stringMatching(/^error.*workday/)]);
});
