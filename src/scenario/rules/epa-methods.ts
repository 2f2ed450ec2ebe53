import { KG_PER_HOUR_PER_GRAM_SECOND } from '../../common/units.ts';
import type { ParameterSet } from '../scenario.ts';
import { EPA_ACTION_LEVELS, EPA_MONITOR_LIMIT, EPA_RESULTS_DAYS, type Screening } from './epa-rule.ts';

// The rule sets no cost, survey time, camera curve or shape of a detection curve. Those here are illustrative.

export type MethodValues = ParameterSet['values'] & { method_name: string };

const FOLLOW_UP_NAME = 'EPA follow-up OGI';

const gramsPerSecond = (kgPerHour: number) => kgPerHour / KG_PER_HOUR_PER_GRAM_SECOND;

const siteSensor = (limit: number) => ({
  measurement_scale: 'site',
  'sensor.type': 'detection_curve',
  'sensor.rate_at_50_percent': gramsPerSecond(limit / 2),
  'sensor.rate_at_90_percent': gramsPerSecond(limit),
  'follow_up.preferred_method': FOLLOW_UP_NAME,
});

/** Two hours at a site and half an hour between sites leave a crew time for three a day. */
const SURVEYS_PER_CREW_DAY = 3;
const FEWEST_FOLLOW_UP_CREWS = 20;

export const OGI_CAMERA = {
  deployment_type: 'mobile',
  measurement_scale: 'component',
  'sensor.type': 'OGI_camera_zim',
  'coverage.group': 'OGI camera',
  survey_time: 120,
  'cost.per_site': 600,
};
const CAMERA = { ...OGI_CAMERA, reporting_delay: 0 };

export const ogiMethod = (perYear: number): MethodValues => ({
  method_name: `EPA OGI ${perYear} a year`,
  ...CAMERA,
  surveys_per_year: perYear,
});

/** It has the crews to visit every site on the day of its flag, so that the repair delay runs from the results. */
export const followUpMethod = (siteCount: number): MethodValues => ({
  method_name: FOLLOW_UP_NAME,
  ...CAMERA,
  is_follow_up: true,
  crew_count: Math.max(FEWEST_FOLLOW_UP_CREWS, Math.ceil(siteCount / SURVEYS_PER_CREW_DAY)),
});

export const screeningMethod = ({ perYear, limit }: Screening): MethodValues => ({
  method_name: `EPA screening ${perYear} a year at ${limit} kg/h`,
  deployment_type: 'mobile',
  ...siteSensor(limit),
  'coverage.group': `Screening at ${limit} kg/h`,
  surveys_per_year: perYear,
  survey_time: 2,
  'time_between_sites.values': [3],
  reporting_delay: EPA_RESULTS_DAYS,
  'cost.per_site': 120,
});

export const monitorMethod = (sites: keyof typeof EPA_ACTION_LEVELS): MethodValues => ({
  method_name: sites === 'other' ? 'EPA monitor' : 'EPA wellhead monitor',
  deployment_type: 'stationary',
  ...siteSensor(EPA_MONITOR_LIMIT),
  'coverage.group': 'Monitor',
  reporting_delay: 0,
  'rolling_average.small_window': 7,
  'rolling_average.small_window_threshold': gramsPerSecond(EPA_ACTION_LEVELS[sites].over7Days),
  'rolling_average.large_window': 90,
  'rolling_average.large_window_threshold': gramsPerSecond(EPA_ACTION_LEVELS[sites].over90Days),
  'cost.per_day': 6,
});
