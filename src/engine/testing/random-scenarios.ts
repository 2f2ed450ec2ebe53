import fc from 'fast-check';
import { sitesOf } from './scenarios.ts';
import { weatherOf, WITH_WEATHER } from './steady.ts';

const oneOf = fc.constantFrom;
const SITE_COUNT = 8;
const NEVER_MAY = [1, 2, 3, 4, 6, 7, 8, 9, 10, 11, 12];

const common = {
  'sensor.type': oneOf('default', 'default', 'OGI_camera_zim', 'OGI_camera_rk', 'detection_curve'),
  'sensor.rate_at_50_percent': oneOf(0.3),
  'sensor.rate_at_90_percent': oneOf(3),
  'sensor.minimum_detection_limit': oneOf([0], [0.05], [0.5]),
  'sensor.quantification_error.quantification_parameters': oneOf([0, 0], [-120, 120]),
  'coverage.spatial': oneOf(1, 0.7),
  'coverage.group': oneOf(null, null, 'camera'),
  'coverage.temporal': oneOf(1, 1, 0.5),
  reporting_delay: fc.nat(6),
  'scheduling.deployment_months': oneOf(null, NEVER_MAY, [7, 8]),
  'cost.per_day': oneOf(0, 7),
  'cost.upfront': oneOf(0, 900),
  repair_delay: oneOf(null, null, null, 0, 20),
};
const mobile = {
  ...common,
  deployment_type: oneOf('mobile'),
  survey_time: oneOf(5, 100, 700),
  crew_count: fc.nat(2),
  'time_between_sites.values': oneOf([0], [10, 30, 90]),
  consider_daylight: fc.boolean(),
  'cost.per_site': oneOf(0, 300),
};
const scheduled = {
  ...mobile,
  surveys_per_year: oneOf(1, 4, 24),
  survey_interval: oneOf(null, null, 11, 100),
  survey_offset: oneOf(0, 40),
  least_survey_gap: oneOf(0, 0, 25),
  follow_up_counts_as_survey: oneOf(false, false, true),
};

/** Drops the one of two settings that may not stand beside the other. */
const settled = (fields) =>
  fc.record({ ...fields, byRate: oneOf(false, false, false, true) }).map(({ byRate, ...method }) => ({
    ...method,
    ...(method.survey_interval && { surveys_per_year: null }),
    ...(byRate && { repair_delay: null, 'repair_deadlines.days': [45, 2], 'repair_deadlines.rates': [0.4] }),
  }));
const flagging = (to) => ({
  'follow_up.preferred_method': to,
  'follow_up.threshold': oneOf(0, 0.3),
  'follow_up.instant_threshold': oneOf(null, 2),
  'follow_up.proportion': oneOf(1, 0.4),
  'follow_up.delay': oneOf(0, 9),
  'follow_up.interaction_priority': oneOf('threshold', 'proportion'),
  'follow_up.redundancy_filter': oneOf('recent', 'max', 'average'),
  'follow_up.sort_by_rate': fc.boolean(),
  site_baseline: oneOf(0, 0, 0.2),
  false_alarm_chance: oneOf(0, 0, 0.05),
  'follow_up.least_per_round': oneOf(0, 0, 3),
});
const screeningScale = oneOf('site', 'site', 'equipment');
const followUps = oneOf('ground', 'truck');

const methods = fc.record({
  ogi: settled({ ...scheduled, measurement_scale: oneOf('component') }),
  air: settled({ ...scheduled, ...flagging(followUps), measurement_scale: screeningScale }),
  fixed: settled({
    ...common,
    ...flagging(followUps),
    deployment_type: oneOf('stationary'),
    measurement_scale: oneOf('site', 'site', 'site', 'equipment', 'component'),
    uptime: oneOf(1, 1, 0.7),
    'rolling_average.small_window': oneOf(1, 7),
    'rolling_average.small_window_threshold': oneOf(0, 1),
    'rolling_average.large_window_threshold': oneOf(null, 0.1),
  }),
  truck: settled({
    ...mobile,
    ...flagging(oneOf('ground')),
    is_follow_up: oneOf(true),
    measurement_scale: screeningScale,
  }),
  ground: settled({ ...mobile, is_follow_up: oneOf(true), measurement_scale: oneOf('component') }),
});

const program = fc.record({
  method_labels: fc
    .shuffledSubarray(['ogi', 'air', 'fixed'], { minLength: 1 })
    .map((names) => [...names, 'ground', 'truck']),
  'duration_estimate.duration_factor': oneOf(0, 0.3, 1),
  'duration_estimate.duration_method': oneOf('measurement-based', 'measurement-based', 'component-based'),
});

const source = (name, repairable) =>
  fc
    .tuple(oneOf('TRUE,1,0', 'FALSE,2,5'), oneOf(0.002, 0.01), oneOf(1, 40, 400), fc.boolean())
    .map((cells) => [name, repairable, 'leaks', ...cells].join());

const SOURCES_HEADER =
  'component,source,repairable,emissions_rate_source,persistent,active_duration,inactive_duration,emissions_production_rate,duration,multiple_emissions_per_source';
const granular = fc
  .tuple(source('valve,stem', true), source('valve,body', true), source('vent,flow', false))
  .map((rows) => ({
    sites: sitesOf(SITE_COUNT, {
      equipment: (i) => (i % 2 ? 'well' : 'tank;tank;well'),
      air_site_deployment: (i) => i > 1,
    }),
    equipment: 'equipment,valve,vent\nwell,3,0\ntank,1,1',
    sources: [SOURCES_HEADER, ...rows].join('\n'),
  }));
const simple = fc.nat(3).map((groups) => ({ sites: sitesOf(SITE_COUNT, { equipment: groups }) }));

const kind = (name, siteType) =>
  fc
    .tuple(oneOf(1, 6), fc.boolean(), oneOf(0.3, 2.5, 60), oneOf('fixed', 'exponential'), oneOf('', 0.4))
    .map(([perYear, ...cells]) => [name, siteType, perYear, 'leaks', ...cells].join());
const KINDS_HEADER =
  'kind,site_type,per_year,emissions_rate_source,repairable,duration,lifetime,share_emitting';
const kinds = fc
  .tuple(kind('tanks', ''), kind('blowdowns', 'pad'))
  .map((rows) => [KINDS_HEADER, ...rows].join('\n'));

const weather = weatherOf(SITE_COUNT, { wind: (site, day) => (site * 7 + day * 5) % 13 });

/** What `modelOf` takes, with every part of the model in play: the programs A and B beside the baseline. */
export const randomParts = fc.record({
  seed: fc.maxSafeNat(),
  weather: fc.constant(weather),
  world: fc
    .record({
      start_date: oneOf('2023-01-01', '2023-08-17'),
      end_date: oneOf('2023-12-31', '2024-03-05', '2024-12-31'),
      'emissions.Pre-Simulation Emissions': fc.boolean(),
      'emissions.leaks_again_after_repair': oneOf(true, true, false),
      'repairs.delay.values': oneOf([0], [3, 60]),
      'repairs.cost.values': oneOf([200], [50, 900]),
      consider_weather: fc.boolean(),
    })
    .map((world) => ({ ...WITH_WEATHER, ...world })),
  tables: fc
    .tuple(fc.oneof(granular, simple), fc.option(kinds, { freq: 2 }))
    .map(([tables, kinds]) => ({ ...tables, kinds })),
  methods,
  programs: fc.record({ A: program, B: program }),
});
