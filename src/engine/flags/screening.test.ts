import { describe, expect, test } from 'vitest';
import { FOLLOW_UP, MONITOR, OGI, PLANE } from '../testing/scenarios.ts';
import { DAY_KG, runSteady } from '../testing/steady.ts';

const FLIGHT = { ...PLANE, surveys_per_year: 1, reporting_delay: 0 };
const VENT = { repairable: 'FALSE' };
const flagsOf = (method, parts) =>
  runSteady({ methods: { m: method, ground: FOLLOW_UP }, ...parts }).flags('m');

describe('mobile screening', () => {
  test('flags at or above the threshold, once the pool has been held', () => {
    const method = {
      ...FLIGHT,
      'follow_up.threshold': 2,
      'follow_up.delay': 7,
      'follow_up.instant_threshold': 3,
    };
    expect(flagsOf(method, { rates: [1, 2, 3] })).toEqual(['S3@0', 'S2@7']);
  });

  test('sums the units that it detects', () => {
    const flags = (scale, limit) => {
      const method = {
        ...FLIGHT,
        measurement_scale: scale,
        'sensor.minimum_detection_limit': [limit],
        'follow_up.threshold': 2,
      };
      return flagsOf(method, { sites: { equipment: 'unit;unit' } });
    };
    expect([flags('site', 1.5), flags('equipment', 1.5), flags('equipment', 1)]).toEqual([
      ['S1@0'],
      [],
      ['S1@0'],
    ]);
  });

  test.each([
    ['recent', 0.4, []],
    ['average', 0.4, ['S1@200']],
    ['average', 0.6, []],
    ['max', 0.6, ['S1@200']],
  ])('combines readings of 1 and 0 by %s, against a threshold of %d', (filter, threshold, flags) => {
    const method = {
      ...FLIGHT,
      surveys_per_year: 2,
      'follow_up.delay': 200,
      'follow_up.threshold': threshold,
      'follow_up.redundancy_filter': filter,
    };
    expect(
      flagsOf(method, { source: { persistent: 'FALSE', active_duration: 10, inactive_duration: 1000 } }),
    ).toEqual(flags);
  });

  test('drops a reading that a component survey has overtaken', () => {
    const flags = (survey_time) => {
      const methods = {
        air: { ...FLIGHT, reporting_delay: 5 },
        ogi: { ...OGI, surveys_per_year: 1, survey_time },
        ground: FOLLOW_UP,
      };
      return runSteady({ methods }).flags('air');
    };
    // The longer survey is completed on the day after the flight.
    expect([flags(60), flags(500)]).toEqual([['S1@5'], []]);
  });

  test('drops a flag where the follow-up is not deployed', () => {
    expect(flagsOf(FLIGHT, { rates: [1, 1], sites: { ground_site_deployment: (i) => i === 1 } })).toEqual([
      'S2@0',
    ]);
  });
});

describe('a monitor', () => {
  const WINDOWS = {
    ...MONITOR,
    reporting_delay: 0,
    'rolling_average.small_window_threshold': 5,
    'rolling_average.large_window_threshold': 1,
  };

  test('flags when either window is full and over its threshold, and starts afresh after a follow-up', () => {
    const flags = flagsOf(WINDOWS, { rates: [0.5, 1, 5], source: VENT, world: { end_date: '2023-01-30' } });
    expect(flags).toEqual(['S3@6', 'S3@13', 'S3@20', 'S3@27', 'S2@29']);
  });

  test('at component scale tags directly', () => {
    const { summary } = runSteady({ methods: { m: { ...MONITOR, measurement_scale: 'component' } } });
    expect(summary.emittedKg).toBeCloseTo(16 * DAY_KG, 9);
  });
});

describe('a site baseline', () => {
  const parts = { rates: [1, 2, 3], source: VENT, world: { end_date: '2023-01-07' } };
  const MONITOR_NOW = { ...MONITOR, reporting_delay: 0 };

  test('comes off a reading before the threshold', () => {
    expect(flagsOf({ ...FLIGHT, site_baseline: 1.5, 'follow_up.threshold': 1 }, parts)).toEqual(['S3@0']);
    expect(flagsOf({ ...FLIGHT, site_baseline: 2 }, parts)).toEqual(['S3@0']);
    expect(
      flagsOf({ ...MONITOR_NOW, site_baseline: 1.5, 'rolling_average.small_window_threshold': 1 }, parts),
    ).toEqual(['S3@6']);
  });

  test('is overridden by site type, and that by site', () => {
    const sites = { site_type: (i) => 'abb'[i], m_site_baseline: (i) => ['', '', '0'][i] };
    const tables = { siteTypes: 'site_type,m_site_baseline\na,\nb,10' };
    expect(flagsOf({ ...FLIGHT, site_baseline: 0.5 }, { ...parts, sites, tables }).sort()).toEqual([
      'S1@0',
      'S3@0',
    ]);
  });

  test('leaves the estimate whole', () => {
    const { summary } = runSteady({
      ...parts,
      methods: { m: { ...FLIGHT, site_baseline: 9 }, ground: FOLLOW_UP },
    });
    expect(summary.estimatedKg).toBeCloseTo(6 * 7 * DAY_KG, 9);
  });
});
