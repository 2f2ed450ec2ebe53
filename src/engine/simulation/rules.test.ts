import { range } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { FOLLOW_UP, MONITOR, OGI, PLANE, problemsOf } from '../testing/scenarios.ts';
import { runSteady, steady, weatherOf, WITH_WEATHER } from '../testing/steady.ts';

const VENTS = { repairable: 'FALSE' };
const every = (days, more) => ({ ...OGI, surveys_per_year: null, survey_interval: days, ...more });
const daysOf = (events) => events.map((event) => Number(event.split('@')[1]));
/** The day on which each site's leak is repaired, in the order of the sites table. */
const repairDays = ({ model, state }) =>
  range(model.sites.count).map((row) => state.active.end[model.sites.row.indexOf(row)]);
const errorsOf = (parts) => problemsOf(steady(parts)).filter((line) => line.startsWith('error'));

describe('a method’s own repair delay', () => {
  test('takes the place of the world’s, after its report', () =>
    expect(repairDays(runSteady({ methods: { ogi: { ...OGI, repair_delay: 29.5 } } }))).toEqual([2 + 30]));

  test('leaves the world’s without effect, which is reported', () =>
    expect(
      problemsOf(
        steady({ world: { 'repairs.delay.values': [9] }, methods: { ogi: { ...OGI, repair_delay: 5 } } }),
      ),
    ).toEqual([expect.stringMatching(/^warning.*repairs.delay.values has no effect/)]));

  test('can go by the measured rate, with each band including its lower end', () => {
    const ogi = {
      ...OGI,
      reporting_delay: 0,
      'repair_deadlines.days': [90, 30, 7],
      'repair_deadlines.rates': [1, 10],
    };
    expect(repairDays(runSteady({ rates: [0.9, 1, 9, 10], methods: { ogi } }))).toEqual([90, 30, 30, 7]);
  });

  test.each([
    ['a later finding with a shorter delay', { repair_delay: 5 }, 10 + 2 + 5],
    ['a later finding with the world’s', {}, 10 + 2 + 14],
    ['the first, where the later would take longer', { repair_delay: 55 }, 2 + 60],
  ])('the earlier date wins: %s', (_, second, day) => {
    const run = runSteady({
      methods: { slow: { ...OGI, repair_delay: 60 }, avo: every(400, { survey_offset: 10, ...second }) },
    });
    expect([repairDays(run), run.totals.slow.tags, run.totals.avo.tags, run.summary.repairCost]).toEqual([
      [day],
      1,
      0,
      200,
    ]);
  });

  test.each([
    ['however late the follow-up comes', {}, [35, 35, 35]],
    ['unless the follow-up’s own is sooner', { repair_delay: 27 }, [5 + 2 + 27, 35, 35]],
  ])('on a screening method counts from its flag, %s', (_, own, days) => {
    const methods = {
      plane: { ...PLANE, reporting_delay: 5, repair_delay: 30 },
      fu: { ...FOLLOW_UP, survey_time: 400, ...own },
    };
    expect(repairDays(runSteady({ rates: [3, 2, 1], methods }))).toEqual(days);
  });

  test('passes down a chain of follow-ups', () => {
    const methods = {
      plane: { ...PLANE, repair_delay: 30, 'follow_up.preferred_method': 'drone' },
      drone: {
        ...FOLLOW_UP,
        measurement_scale: 'equipment',
        reporting_delay: 9,
        'follow_up.preferred_method': 'fu',
      },
      fu: FOLLOW_UP,
    };
    expect(repairDays(runSteady({ methods }))).toEqual([2 + 30]);
  });

  test.each([
    [{ repair_delay: 5, 'repair_deadlines.days': [5] }, /Both repair_delay and/],
    [{ 'repair_deadlines.days': [30, 7] }, /2 deadlines for 1 band/],
    [{ 'repair_deadlines.days': [30, 7, 1], 'repair_deadlines.rates': [5, 2] }, /do not rise/],
  ])('is refused as %o', (values, pattern) =>
    expect(errorsOf({ methods: { ogi: { ...OGI, ...values } } })).toEqual([expect.stringMatching(pattern)]),
  );
});

describe('a survey interval', () => {
  const surveyDays = (method, more) =>
    daysOf(runSteady({ source: VENTS, methods: { m: method }, ...more }).surveys('m'));

  test('runs from its offset, through years and leap days', () =>
    expect(surveyDays(every(200, { survey_offset: 24 }), { world: { end_date: '2024-12-31' } })).toEqual([
      24, 224, 424, 624,
    ]));

  test('waits for the months in which the method works, and skips an interval that has none', () =>
    expect(surveyDays(every(100, { 'scheduling.deployment_months': [6, 11] }))).toEqual([151, 304]));

  test('can be set for a site, beside a frequency for another', () => {
    const sites = { m_survey_interval: (i) => [300, ''][i], m_surveys_per_year: (i) => ['', 2][i] };
    const run = runSteady({ rates: [1, 1], sites, methods: { m: every(null) } });
    expect(run.surveys('m').sort()).toEqual(['S1@0', 'S1@300', 'S2@0', 'S2@182']);
  });

  test('gets the fewest crews that keep it', () => {
    const { model, totals } = runSteady({
      rates: Array(25).fill(1),
      methods: { m: every(10, { survey_time: 400 }) },
    });
    // 36 whole rounds, and one that has five days of its ten.
    expect([model.methods[0].crews, totals.m.surveys]).toEqual([5, 37 * 25]);
  });

  test.each([
    [
      'the method',
      { methods: { m: every(30, { surveys_per_year: 4 }) } },
      /survey_interval: The method "m" has both a survey_interval and surveys_per_year\./,
    ],
    [
      'a site',
      { methods: { m: OGI }, sites: { m_survey_interval: 30 } },
      /sites.csv, row 2, m_survey_interval: .* both .* at site "S1"/,
    ],
  ])('is refused beside a frequency for %s', (_, parts, pattern) =>
    expect(errorsOf(parts)).toEqual([expect.stringMatching(pattern)]),
  );

  test('that only grazes the season hires no crews', () => {
    // Days 0 to 90 hold one day of the season, 1 April.
    const m = every(91, { survey_time: 400, 'scheduling.deployment_months': [4, 5, 6, 7, 8, 9] });
    const { model, totals } = runSteady({ rates: Array(50).fill(1), methods: { m } });
    expect([model.methods[0].crews, totals.m.surveysMissed]).toEqual([1, 0]);
  });

  test('a follow-up out of season costs no survey', () => {
    const methods = {
      m: {
        ...OGI,
        surveys_per_year: 1,
        follow_up_counts_as_survey: true,
        'scheduling.deployment_months': [6, 7, 8],
      },
      plane: { ...PLANE, surveys_per_year: null, survey_interval: 2000, survey_offset: 273 },
      fu: FOLLOW_UP,
    };
    const run = runSteady({ source: VENTS, methods, world: { end_date: '2025-12-31' } });
    expect([daysOf(run.surveys('fu')), daysOf(run.surveys('m'))]).toEqual([[275], [151, 517, 882]]);
  });

  test.each([
    [
      { ...OGI, surveys_per_year: 12, least_survey_gap: 100 },
      /12 surveys a year .* cannot all be 100 days apart/,
    ],
    [every(30, { least_survey_gap: 31 }), /every 30 days .* cannot all be 31 days apart/],
    [every(30, { survey_offset: 400 }), /No survey by "m" falls due/],
    [{ ...OGI, follow_up_counts_as_survey: true }, /has no effect: the scenario has no follow-up/],
  ])('a schedule that cannot do as it says is reported: %#', (m, pattern) =>
    expect(problemsOf(steady({ methods: { m } }))).toEqual([expect.stringMatching(pattern)]),
  );

  test('a least gap holds back the survey after a late one', () => {
    const weather = weatherOf(1, { wind: (_, day) => (day < 80 ? 20 : 2) });
    expect(surveyDays({ ...OGI, least_survey_gap: 60 }, { world: WITH_WEATHER, weather })).toEqual([
      80, 140, 200, 273,
    ]);
  });

  test.each([
    ['before it is due', 100, 0, [0, 102 + 365]],
    ['while it waits for the weather', 400, 1, [0, 402 + 365]],
  ])('a follow-up %s counts as the survey, and restarts the clock', (_, flownOn, answered, days) => {
    const methods = {
      m: every(365, { follow_up_counts_as_survey: true, 'weather_envelopes.wind': [0, 5] }),
      plane: { ...PLANE, surveys_per_year: null, survey_interval: 2000, survey_offset: flownOn },
      fu: FOLLOW_UP,
    };
    const weather = weatherOf(1, {
      dayCount: 800,
      wind: (_, day) => (answered && day > 300 && day < 500 ? 8 : 2),
    });
    const run = runSteady({
      source: VENTS,
      methods,
      weather,
      world: { ...WITH_WEATHER, end_date: '2025-03-01' },
    });
    expect([daysOf(run.surveys('m')), run.totals.m.surveysMissed]).toEqual([days, 0]);
  });
});

describe('monitors', () => {
  const TIMES = {
    ...MONITOR,
    'sensor.type': 'detection_table',
    'sensor.minimum_detection_limit': null,
    'sensor.detection_table': 't.csv',
  };

  test.each([
    ['at a row', 1, 2, 10],
    ['between rates', 2, 2, 6],
    ['between winds', 1, 4, 20],
  ])('a mean time to detect, %s, gives a daily chance of 1 − exp(−1 / mean)', (_, rate, wind, days) => {
    const run = runSteady({
      rates: Array(300).fill(rate),
      source: VENTS,
      methods: { m: { ...TIMES, 'sensor.quantification_error.quantification_parameters': [-10, 10] } },
      valueTables: {
        't.csv': 'rate_kg_h,wind_m_s,mean_days_to_detect\n3.6,2,10\n10.8,2,2\n3.6,6,30\n10.8,6,8',
      },
      world: WITH_WEATHER,
      weather: weatherOf(300, { wind: () => wind }),
    });
    const detections = run.journal.estimates.readings.columns.rate.filter(Boolean).length;
    expect(detections / (300 * 365) / (1 - Math.exp(-1 / days))).toBeCloseTo(1, 1);
  });

  test('a time to detect is refused for a mobile method', () =>
    expect(
      errorsOf({
        methods: { m: { ...PLANE, ...TIMES, deployment_type: 'mobile' } },
        valueTables: { 't.csv': 'rate_kg_h,mean_days_to_detect\n1,5' },
      }),
    ).toEqual([expect.stringMatching(/time to detect needs a sensor that stays/)]));

  test('downtime takes away readings and no cost, and delays a flag', () => {
    const monitor = {
      ...MONITOR,
      uptime: 0.25,
      'cost.per_day': 1,
      reporting_delay: 0,
      'rolling_average.small_window': 1,
    };
    const run = runSteady({
      rates: Array(2000).fill(1),
      methods: { monitor, fu: { ...FOLLOW_UP, crew_count: 2000, repair_delay: 0, reporting_delay: 0 } },
    });
    expect(run.totals.monitor.cost).toBe(2000 * 365);
    expect(run.totals.monitor.surveys / (2000 * 365)).toBeCloseTo(0.25, 2);
    // A leak lasts until the first day that is up, inclusive: four on average.
    expect(run.summary.emittedKg / 86.4 / 2000 / 4).toBeCloseTo(1, 1);
  });

  test('each site reads only when the wind is from its sectors', () => {
    const run = runSteady({
      rates: [1, 1, 1],
      sites: { m_wind_sectors: (i) => ['', '0,10,90,100', '0,360'][i] },
      methods: { m: { ...MONITOR, wind_sectors: [350, 5] } },
      world: { ...WITH_WEATHER, end_date: '2023-12-26' },
      weather: weatherOf(3, { windFrom: (_, day) => day }),
    });
    expect(run.totals.m.surveys).toBe(16 + 22 + 360);
    expect([5, 6, 11, 349, 350].map((day) => run.logs.m.surveys[day])).toEqual([3, 2, 1, 1, 2]);
  });

  test.each([
    [[0, 90], /Wind sectors need the direction of the wind/],
    [[0, 90, 180], /0, 90, 180 are not in pairs/],
  ])('sectors of %o without weather are refused', (wind_sectors, pattern) =>
    expect(errorsOf({ methods: { m: { ...MONITOR, wind_sectors } } })).toContainEqual(
      expect.stringMatching(pattern),
    ),
  );
});

describe('flags without a leak', () => {
  const BLIND = { 'sensor.minimum_detection_limit': [50] };
  const fu = { ...FOLLOW_UP, crew_count: 500 };

  test.each([
    ['screening', { ...PLANE, ...BLIND, surveys_per_year: 12, false_alarm_chance: 0.2 }, 500 * 12 * 0.2],
    ['a monitor', { ...MONITOR, ...BLIND, reporting_delay: 0, false_alarm_chance: 0.01 }, 500 * 365 * 0.01],
  ])('false alarms of %s each cost a follow-up, and add nothing to the estimate', (_, m, expected) => {
    const { totals, summary } = runSteady({
      rates: Array(500).fill(1),
      source: VENTS,
      methods: { m, fu: { ...fu, ...BLIND } },
    });
    expect(Math.abs(totals.m.flags / expected - 1)).toBeLessThan(0.08);
    expect([totals.fu.cost, summary.estimatedKg]).toEqual([500 * totals.m.flags, 0]);
  });

  test.each([
    [0, ['S5']],
    [1, ['S5']],
    [3, ['S5', 'S4', 'S3']],
    [9, ['S5', 'S4', 'S3', 'S2', 'S1']],
  ])('a least number of %d a round is made up from the next highest readings', (least, sites) => {
    const plane = {
      ...PLANE,
      surveys_per_year: 2,
      'follow_up.threshold': 5,
      'follow_up.least_per_round': least,
    };
    const { flags } = runSteady({ rates: [1, 2, 3, 4, 5], source: VENTS, methods: { plane, fu } });
    expect(flags('plane')).toEqual([2, 184].flatMap((day) => sites.map((site) => `${site}@${day}`)));
  });

  test('that number is for the whole round, however its surveys are spread', () => {
    // Each follow-up puts off the site's next screening, so the sites drift apart.
    const plane = { ...PLANE, ...BLIND, follow_up_counts_as_survey: true, 'follow_up.least_per_round': 2 };
    const { totals } = runSteady({
      rates: Array(20).fill(1),
      source: VENTS,
      methods: { plane, fu },
      world: { end_date: '2025-12-31' },
    });
    expect(totals.plane.flags).toBe(3 * 4 * 2);
  });

  test('a false alarm takes nothing from a real detection', () => {
    const plane = {
      ...PLANE,
      false_alarm_chance: 1,
      'repair_deadlines.days': [60, 5],
      'repair_deadlines.rates': [5],
    };
    expect(repairDays(runSteady({ rates: [10], methods: { plane, fu } }))).toEqual([2 + 5]);
  });

  test('with nothing detected, that number falls on other sites from round to round', () => {
    const plane = { ...PLANE, ...BLIND, surveys_per_year: 12, 'follow_up.least_per_round': 2 };
    const flagged = runSteady({ rates: Array(20).fill(1), source: VENTS, methods: { plane, fu } }).flags(
      'plane',
    );
    expect(flagged).toHaveLength(24);
    expect(new Set(flagged.map((flag) => flag.split('@')[0])).size).toBeGreaterThan(9);
  });
});
