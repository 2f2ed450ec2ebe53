import { describe, expect, test } from 'vitest';
import { modelOf, OGI, problemsOf } from '../testing/scenarios.ts';
import { runSteady, weatherOf, WITH_WEATHER } from '../testing/steady.ts';
import { detectionChance } from './curves.ts';

const partsOf = (type, sensor, more) => ({
  methods: { m: { ...OGI, 'sensor.minimum_detection_limit': null, 'sensor.type': type, ...sensor } },
  programs: { P: ['m'] },
  ...more,
});
const chances = (parts, rates, wind) =>
  rates.map((rate) => detectionChance(modelOf(parts).methods[0].curve, rate, wind));
const near = (values) => values.map((value) => expect.closeTo(value, 4));
const limit = (...values) => ({ 'sensor.minimum_detection_limit': values });

/** The readings of a vent of 1 g/s at 20 sites, surveyed daily for a year. */
function readings(type, sensor, more) {
  const method = { ...sensor, surveys_per_year: 365, survey_time: 1, 'time_between_sites.values': [0] };
  const { journal } = runSteady({
    rates: Array(20).fill(1),
    source: { repairable: 'FALSE' },
    ...partsOf(type, method, more),
  });
  return [...journal.surveys.columns.reading.subarray(0, journal.surveys.count)];
}
const shareOf = (values, test = Boolean) => values.filter(test).length / values.length;

test('a fixed limit detects at and above it', () => {
  expect(chances(partsOf('default', limit(0.5)), [0, 0.49, 0.5, 9])).toEqual([0, 0, 1, 1]);
});

test('the Zimmerle camera is 0.24 (scf/h)^0.39, up to 1, above a floor', () => {
  expect(chances(partsOf('OGI_camera_zim'), [1 / 187, 10 / 187, 1])).toEqual(near([0.24, 0.5891, 1]));
  expect(chances(partsOf('OGI_camera_zim', limit(0.1, 1, 0, 2 / 187)), [1 / 187, 3 / 187])).toEqual(
    near([0, 0.3]),
  );
});

test('the Ravikumar camera is logistic in log10 of the rate, with a steepness drawn each time', () => {
  expect(chances(partsOf('OGI_camera_rk'), [0.01275, 0.1275])).toEqual(near([0.5, 0.9926]));
  // 1 / (1 + exp(-4.9 log10 2)) = 0.814.
  expect(shareOf(readings('OGI_camera_rk', limit(0.5, 0)))).toBeCloseTo(0.814, 1.5);
});

test('the METEC curve is logistic in kg/h', () => {
  expect(chances(partsOf('METEC_no_wind', limit(3.6, 1)), [1, 2])).toEqual(near([0.5, 0.9734]));
});

describe('a curve through its 50% and 90% rates', () => {
  const curve = (half, ninety) => ({
    'sensor.rate_at_50_percent': half,
    'sensor.rate_at_90_percent': ninety,
  });

  test('multiplies the odds by 9 for each step of their ratio', () => {
    expect(chances(partsOf('detection_curve', curve(1, 3)), [1 / 3, 1, 3, 9])).toEqual(
      near([0.1, 0.5, 0.9, 81 / 82]),
    );
    expect(shareOf(readings('detection_curve', curve(0.25, 1)))).toBeCloseTo(0.9, 1.5);
  });

  test('needs both, in order', () => {
    expect(problemsOf(partsOf('detection_curve', curve(3, 1)))).toEqual([
      expect.stringMatching(/^error.*not above/),
    ]);
    expect(problemsOf(partsOf('detection_curve', curve(3, null)))).toEqual([
      expect.stringMatching(/^error.*rate_at_90_percent/),
    ]);
  });
});

describe('a detection table', () => {
  const TABLE = { 'sensor.detection_table': 'pod.csv' };
  const BY_WIND = 'rate_kg_h,wind_m_s,probability\n1.8,2,0.6\n5.4,2,1\n1.8,6,0\n5.4,6,0.4';
  const withTable = (text, more) =>
    partsOf('detection_table', TABLE, { valueTables: { 'pod.csv': text }, ...more });

  test('is linear between its rates, 0 below them and level above', () => {
    const parts = withTable('rate_kg_h,probability\n10.8,0.8\n3.6,0.2');
    expect(chances(parts, [0.5, 1, 2, 3, 50])).toEqual(near([0, 0.2, 0.5, 0.8, 0.8]));
  });

  test('is linear between its winds', () => {
    const parts = withTable(BY_WIND, { world: WITH_WEATHER, weather: weatherOf(10, {}) });
    expect([0, 2, 3, 6, 9].flatMap((wind) => chances(parts, [1], wind))).toEqual(
      near([0.8, 0.8, 0.65, 0.2, 0.2]),
    );
  });

  test("takes each site's own daily wind", () => {
    const valueTables = { 'pod.csv': 'rate_kg_h,wind_m_s,probability\n1,2,1\n9,2,1\n1,6,0\n9,6,0' };
    const weather = weatherOf(20, { wind: (site, day) => (site < 5 && day >= 100 ? 2 : 6) });
    expect(
      readings('detection_table', TABLE, { valueTables, world: WITH_WEATHER, weather }).filter(Boolean),
    ).toHaveLength(5 * 265);
  });

  test('is refused with wind but no weather, or with a probability above 1', () => {
    expect(problemsOf(withTable(BY_WIND))).toEqual([expect.stringMatching(/^error.*wind/)]);
    expect(problemsOf(withTable('rate_kg_h,probability\n1,0.5\n2,90'))).toEqual([
      expect.stringMatching(/^error.*pod.csv.*90/),
    ]);
  });
});

describe('coverage', () => {
  test('in time is drawn at each survey', () => {
    expect(shareOf(readings('default', { 'coverage.temporal': 0.3 }))).toBeCloseTo(0.3, 1.5);
  });

  test('in space is drawn once for each emission', () => {
    const seen = readings('default', { 'coverage.spatial': 0.5 }).filter(Boolean).length;
    expect(seen % 365).toBe(0);
    expect(Math.abs(seen / 365 - 10)).toBeLessThan(8);
  });
});

describe('measurement error', () => {
  const error = (type, bounds) =>
    readings('default', {
      'sensor.quantification_error.quantification_type': type,
      'sensor.quantification_error.quantification_parameters': bounds,
    });

  test('is normal with its bounds two deviations out', () => {
    expect(shareOf(error('default', [-20, 60]), (rate) => rate < 1)).toBeCloseTo(0.1587, 1.5);
  });

  test('is uniform between its bounds, and never makes a rate negative', () => {
    const rates = error('uniform', [-150, 50]);
    expect([Math.min(...rates), Math.max(...rates)]).toEqual([0, expect.closeTo(1.5, 2)]);
    expect(shareOf(rates)).toBeCloseTo(0.75, 1.5);
  });
});
