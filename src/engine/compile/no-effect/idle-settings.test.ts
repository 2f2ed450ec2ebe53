import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { setValue } from '../../../scenario/edits/set-value.ts';
import { Simulation } from '../../simulation/simulate.ts';
import { randomParts } from '../../testing/random-scenarios.ts';
import { FOLLOW_UP, MONITOR, OGI, PLANE, problemsOf, scenarioOf, sitesOf } from '../../testing/scenarios.ts';
import { weatherOf, WITH_WEATHER } from '../../testing/steady.ts';
import { compileModel } from '../compile-model.ts';

const LIMIT = 'sensor.minimum_detection_limit';
const ERROR = 'sensor.quantification_error.quantification';
const [THRESHOLD, INSTANT, SHARE, DELAY, PRIORITY, FILTER] = [
  'threshold',
  'instant_threshold',
  'proportion',
  'delay',
  'interaction_priority',
  'redundancy_filter',
].map((key) => `follow_up.${key}`);
const [SHORT, LONG, WINDOW] = ['small_window_threshold', 'large_window_threshold', 'large_window'].map(
  (key) => `rolling_average.${key}`,
);
const [LEAKS, VENTS] = ['emissions.repairable_emissions', 'emissions.non_repairable_emissions'];
const AGAIN = 'emissions.leaks_again_after_repair';
const FACTOR = 'duration_estimate.duration_factor';

const using = (base) => (values, more) => ({
  methods: { m: { ...base, ...values }, ground: FOLLOW_UP },
  programs: { P: ['m', 'ground'] },
  ...more,
});
const [ogi, plane, monitor] = [OGI, PLANE, MONITOR].map(using);
const inWorld = (world, more) => ogi({}, { world, ...more });
const sites = (columns) => ({ tables: { sites: sitesOf(10, columns) } });
const allBut = (value) => (site) => (site === 9 ? '' : value);
const units = (equipment, sources) => ({
  tables: { sites: sitesOf(10, { equipment: 'a;b' }), equipment, sources },
});
const bySource = (column, leak, vent) =>
  units(
    'equipment,valve\na,2\nb,1',
    `component,source,repairable,emissions_rate_source,emissions_production_rate,${column}\nvalve,stem,TRUE,one,0.01,${leak}\nvalve,flow,FALSE,one,0.01,${vent}`,
  );
const withFactor = (more) => ({
  programs: { P: { method_labels: ['m', 'ground'], [FACTOR]: 0.5, ...more } },
});
const valueTables = { 'values.csv': 'time_between_sites\n5' };
const CURVE = { 'sensor.rate_at_50_percent': 1, 'sensor.rate_at_90_percent': 2 };
const METEC = { 'sensor.type': 'METEC_no_wind' };
const TRAVEL = { 'time_between_sites.file': 'values.csv' };
const WIND = { 'weather_envelopes.wind': [0, 5] };
const BY_SHARE = { [THRESHOLD]: 0.1, [PRIORITY]: 'proportion' };
const weather = weatherOf(10, {});

const compile = (scenario, { seed = 1, weather: daily }) => compileModel(scenario, { seed, weather: daily });
const idleIn = (parts) =>
  compile(scenarioOf(parts), parts).problems.filter(({ message }) => message.includes(' has no effect: '));
const warningsAt = (key, parts) => idleIn(parts).filter((problem) => problem.key === key);

function resultsOf(scenario, parts) {
  const { model } = compile(scenario, parts);
  const simulation = new Simulation(model, 0);
  const summaries = model.programs.map((_, program) => simulation.run(program).summary);
  // A monitor's readings may be summed in another order.
  return JSON.stringify(summaries, (_, value) => (typeof value === 'number' ? value.toPrecision(9) : value));
}

/** Each case: the key, a scenario that warns of it, a near one that does not, and a value as good as its own. */
describe.each([
  ['sensor.rate_at_50_percent', ogi(CURVE), ogi({ ...CURVE, 'sensor.type': 'detection_curve' }), null],
  ['cost.per_site', monitor({ 'cost.per_site': 5 }), monitor({ 'cost.per_site': '0.0' }), null],
  ['crew_count', monitor({ crew_count: 'many' }), plane({ crew_count: 'many' }), null],
  ['surveys_per_year', ogi({ is_follow_up: true }), ogi(), null],
  [THRESHOLD, monitor({ [THRESHOLD]: 1 }), plane({ [THRESHOLD]: 1 }), null],
  [THRESHOLD, ogi({ [THRESHOLD]: 1 }), ogi({ [THRESHOLD]: 0 }), null],
  [SHORT, plane({ [SHORT]: 1 }), plane({ [SHORT]: 1, deployment_type: 'stationery' }), null],
  [
    'weather_file',
    inWorld({ weather_file: 'w.nc' }),
    inWorld({ weather_file: 'w.nc', consider_weather: false }),
    null,
  ],
  [LIMIT, plane({ ...METEC, [LIMIT]: [1, 2, 3] }), plane({ ...METEC, [LIMIT]: [1, 2, 3, 4] }), [1, 2]],
  [LIMIT, plane({ [LIMIT]: [0.2, 0, 0, 0.1] }), plane({ [LIMIT]: [0.2] }), [0.2]],
  [LIMIT, plane({ [LIMIT]: [0.1, 0, 0, 0.2] }), plane({ ...METEC, [LIMIT]: [0.1, 0, 0, 0.2] }), [0.2]],
  [
    `${ERROR}_type`,
    plane({ [`${ERROR}_type`]: 'uniform' }),
    plane({ [`${ERROR}_type`]: 'uniform', [`${ERROR}_parameters`]: [0, 9] }),
    null,
  ],
  [THRESHOLD, plane({ [THRESHOLD]: 1, [INSTANT]: 0.1 }), plane({ [THRESHOLD]: 1, [INSTANT]: 1 }), 50],
  [SHORT, monitor({ [SHORT]: 1, [INSTANT]: 0.1 }), monitor({ [SHORT]: 1, [INSTANT]: 2 }), 50],
  [SHARE, plane({ [SHARE]: 0.2, [INSTANT]: 0 }), plane({ [SHARE]: 0.2, [INSTANT]: 1 }), null],
  [DELAY, monitor({ [DELAY]: 9, [INSTANT]: 0 }), monitor({ [DELAY]: 9, [INSTANT]: 0, [LONG]: 0.1 }), null],
  [
    DELAY,
    plane({ ...BY_SHARE, [DELAY]: 200, [INSTANT]: 0.1 }),
    plane({ ...BY_SHARE, [DELAY]: 200, [INSTANT]: 0.1, [FILTER]: 'average' }),
    null,
  ],
  [PRIORITY, plane(BY_SHARE), plane({ ...BY_SHARE, [DELAY]: 5 }), null],
  [
    PRIORITY,
    plane({ ...BY_SHARE, [SHARE]: 0.5, [THRESHOLD]: 0 }),
    plane({ ...BY_SHARE, [SHARE]: 0.5 }),
    null,
  ],
  [WINDOW, monitor({ [WINDOW]: 90 }), monitor({ [WINDOW]: 90, [LONG]: 1 }), null],
  [LONG, monitor({ [LONG]: 0.1 }), monitor({ [LONG]: 0.1, [DELAY]: 20 }), null],
  [LONG, monitor({ [LONG]: 0.1, [SHORT]: 0.08 }), monitor({ [LONG]: 0.1, [SHORT]: 0.1 }), null],
  [
    LONG,
    monitor({ [LONG]: 0.1, [WINDOW]: 28, site_baseline: 0.1 }),
    monitor({ [LONG]: 0.1 }, sites({ m_site_baseline: 1 })),
    null,
  ],
  [LONG, monitor({ [LONG]: 0.1, [WINDOW]: 7 }), monitor({ [LONG]: 0.1, [WINDOW]: 6 }), null],
  ['time_between_sites.values', plane(TRAVEL, { valueTables }), ogi(TRAVEL, { valueTables }), null],
  ['weather_envelopes.wind', ogi(WIND), ogi(WIND, { world: WITH_WEATHER, weather }), null],
  [
    'equivalence_margin',
    ogi({}, { settings: { equivalence_margin: 5 } }),
    ogi({}, { settings: { equivalence_margin: 5, reference_program: 'P' } }),
    null,
  ],
  [FACTOR, monitor({}, withFactor()), plane({}, withFactor())],
  [
    FACTOR,
    monitor({}, withFactor()),
    monitor({}, withFactor({ 'duration_estimate.duration_method': 'component-based' })),
  ],
  [
    AGAIN,
    inWorld({ [AGAIN]: false }),
    inWorld({ [AGAIN]: false }, sites({ repairable_multiple_emissions_per_source: allBut(false) })),
    null,
  ],
  [
    'repairs.cost.file',
    inWorld({ 'repairs.cost.file': 'values.csv' }, { valueTables }),
    inWorld(
      { 'repairs.cost.file': 'values.csv' },
      { valueTables, ...sites({ repairable_repair_cost: 'time_between_sites' }) },
    ),
    null,
  ],
  [
    `${VENTS}.duration`,
    inWorld({ [`${VENTS}.duration`]: 9 }),
    inWorld({ [`${VENTS}.duration`]: 9 }, bySource('duration', 5, '')),
    null,
  ],
  [
    `${LEAKS}.duration`,
    inWorld({ [`${LEAKS}.duration`]: 9 }, bySource('duration', 50, '')),
    inWorld({ [`${LEAKS}.duration`]: 9 }, bySource('duration', '', 50)),
    null,
  ],
  [
    `${LEAKS}.emissions_production_rate`,
    ogi({}, sites({ repairable_emissions_production_rate: 0.01 })),
    inWorld(
      { [`${LEAKS}.emissions_production_rate`]: 0 },
      sites({ repairable_emissions_production_rate: allBut(0.01) }),
    ),
    null,
  ],
  [
    'repairs.delay.values',
    inWorld({ 'repairs.delay.values': 3 }, bySource('repair_delay', 50, '')),
    inWorld({ 'repairs.delay.values': 3 }, sites({ repairable_repair_delay: allBut(5) })),
    null,
  ],
  [
    'surveys_per_year',
    ogi({}, sites({ m_surveys_per_year: allBut(2), m_site_deployment: (site) => site < 9 })),
    ogi({}, sites({ m_surveys_per_year: allBut(2) })),
    null,
  ],
  [
    'survey_time',
    ogi({}, units('equipment,valve,m_survey_time\na,1,5\nb,1,5')),
    ogi({}, units('equipment,valve,m_survey_time\na,1,5\nb,1,')),
    null,
  ],
  [
    'coverage.spatial',
    ogi({ 'coverage.spatial': 0.5 }, bySource('m_spatial', 1, 1)),
    ogi({ 'coverage.spatial': 0.5 }, bySource('m_spatial', 1, '')),
    null,
  ],
  ['m_survey_time', monitor({}, sites({ m_survey_time: 5 })), plane({}, sites({ m_survey_time: 5 }))],
  ['m_site_baseline', ogi({}, sites({ m_site_baseline: 5 })), ogi({}, sites({ m_site_baseline: 0 }))],
])('%s, case %#', (key, idle, near, ...asGood) => {
  test('gets one warning, and none where it may count', () => {
    expect(warningsAt(key, idle)).toMatchObject([
      { severity: 'warning', message: expect.stringContaining(key) },
    ]);
    expect(warningsAt(key, near)).toEqual([]);
  });

  for (const value of asGood) {
    test('changes no result', () => {
      const [scenario, [{ target }]] = [scenarioOf(idle), warningsAt(key, idle)];
      expect(resultsOf(setValue(scenario, target, key, value), idle)).toEqual(resultsOf(scenario, idle));
    });
  }
});

test('the weather limits of a method share one warning', () => {
  expect(idleIn(ogi({ ...WIND, 'weather_envelopes.temperature': [0, 5] }))).toMatchObject([
    { message: expect.stringMatching(/temperature has no effect.*wind/) },
  ]);
});

test('a camera takes the default detection limit, written out, as not set', () => {
  const camera = (limit) => problemsOf(ogi({ 'sensor.type': 'OGI_camera_zim', [LIMIT]: limit })).join();
  expect(camera([0.02])).toContain('passed over');
  expect(camera([0.01])).not.toContain('passed over');
});

test('in random scenarios, the values that are warned of can all be removed', () => {
  const property = fc.property(randomParts, (parts) => {
    const scenario = scenarioOf(parts);
    // The factor still holds between two readings of follow-ups.
    const without = idleIn(parts)
      .filter(({ key }) => key !== FACTOR)
      .reduce((rest, { target, key }) => setValue(rest, target, key, null), scenario);
    expect(resultsOf(without, parts)).toEqual(resultsOf(scenario, parts));
  });
  fc.assert(property, { seed: 5, numRuns: 40 });
});
