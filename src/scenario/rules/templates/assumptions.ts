import { KG_PER_HOUR_PER_GRAM_SECOND } from '../../../common/units.ts';
import { assumed, type MethodValues, type Term } from './template.ts';

// What a simulation needs and no rule gives. None of it has a source.

/** In the g/s that parameters take. */
export const kgPerHour = (rate: number): number => rate / KG_PER_HOUR_PER_GRAM_SECOND;

export const ON_FOOT = { deployment_type: 'mobile', measurement_scale: 'component' } satisfies MethodValues;

const CAMERA_SENSOR = { 'sensor.type': 'OGI_camera_zim', 'coverage.group': 'OGI camera' };
const CAMERA_VISIT = { survey_time: 120, 'cost.per_site': 600 };
export const OGI_CAMERA = { ...ON_FOOT, ...CAMERA_SENSOR, ...CAMERA_VISIT };

export const ON_TIME: Term<never> = {
  ...assumed(
    'There are crews to visit every site on the day that it is due or flagged. Schedules count from the first day, so the visits of different methods may coincide.',
  ),
  values: {},
  setsCrews: true,
};

export const REPORTS_AT_ONCE: Term<never> = {
  ...assumed('The operator knows of a finding on the same day.'),
  values: { reporting_delay: 0 },
};

export const FULL_VISIT: Term<never> = {
  ...assumed('A survey takes 2 hours and costs $600.'),
  values: CAMERA_VISIT,
};

export const BRIEF_VISIT: Term<never> = {
  ...assumed('A visit takes 30 minutes and costs $100.'),
  values: { survey_time: 30, 'cost.per_site': 100 },
};

export const CAMERA: readonly Term<never>[] = [
  {
    ...assumed('A camera has every component in view, and detects by the Zimmerle curve.'),
    values: { ...ON_FOOT, ...CAMERA_SENSOR, 'coverage.spatial': 1, 'coverage.temporal': 1 },
  },
  FULL_VISIT,
  REPORTS_AT_ONCE,
  ON_TIME,
];

export const curveThrough90 = (limit: number): MethodValues => ({
  'sensor.type': 'detection_curve',
  'sensor.rate_at_90_percent': kgPerHour(limit),
});

export const curveBelow90 = (limit: number): Term<never> => ({
  ...assumed('The detection curve is logistic in the logarithm of the rate, and 50% at half the 90% rate.'),
  values: { 'sensor.type': 'detection_curve', 'sensor.rate_at_50_percent': kgPerHour(limit / 2) },
});

export const lastDay = (values: MethodValues): Term<never> => ({
  ...assumed('Each repair is made on the last day allowed. Earlier repairs would cut more.'),
  values,
});
