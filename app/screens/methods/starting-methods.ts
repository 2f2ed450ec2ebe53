import { Camera, Crosshair, Drone, Plane, RadioTower, Satellite, Truck, type LucideIcon } from 'lucide-react';
import { KG_PER_HOUR_PER_GRAM_SECOND } from '../../../src/common/units.ts';
import { OGI_CAMERA } from '../../../src/scenario/rules/templates/assumptions.ts';
import type { ParameterSet } from '../../../src/scenario/scenario.ts';

type Values = ParameterSet['values'];

export interface StartingMethod {
  icon: LucideIcon;
  summary: string;
  values: Values & { method_name: string };
}

const kgPerHour = (rate: number) => rate / KG_PER_HOUR_PER_GRAM_SECOND;

const fixedLimit = (
  instrument: string,
  scale: string,
  limitKgPerHour: number,
  errorPercent: number,
): Values => ({
  deployment_type: 'mobile',
  measurement_scale: scale,
  'coverage.group': instrument,
  'sensor.minimum_detection_limit': [kgPerHour(limitKgPerHour)],
  'sensor.quantification_error.quantification_parameters': [-errorPercent, errorPercent],
});

const visits = (perYear: number, surveyMinutes: number, travelMinutes: number, cost: number): Values => ({
  surveys_per_year: perYear,
  survey_time: surveyMinutes,
  'time_between_sites.values': [travelMinutes],
  'cost.per_site': cost,
});

/** Round figures of a plausible size, which describe no vendor's product. */
export const STARTING_METHODS: readonly StartingMethod[] = [
  {
    icon: Camera,
    summary: 'A crew with a gas imaging camera checks every component each quarter, and tags leaks.',
    values: { method_name: 'OGI', ...OGI_CAMERA, surveys_per_year: 4 },
  },
  {
    icon: Crosshair,
    summary: 'The same camera, sent only to the sites that a screening method flags.',
    values: { method_name: 'Follow-up OGI', ...OGI_CAMERA, is_follow_up: true, crew_count: 1 },
  },
  {
    icon: Plane,
    summary: 'Screens whole sites 6 times a year, down to 2 kg/h.',
    values: {
      method_name: 'Aircraft',
      ...fixedLimit('Aircraft', 'site', 2, 40),
      ...visits(6, 2, 3, 120),
      reporting_delay: 5,
    },
  },
  {
    icon: Drone,
    summary: 'Screens each equipment group 4 times a year, down to 0.5 kg/h.',
    values: { method_name: 'Drone', ...fixedLimit('Drone', 'equipment', 0.5, 40), ...visits(4, 40, 30, 350) },
  },
  {
    icon: Truck,
    summary: 'Drives past each site 6 times a year, and sees 1 kg/h when the wind is right.',
    values: {
      method_name: 'Truck',
      ...fixedLimit('Truck', 'site', 1, 60),
      ...visits(6, 10, 20, 100),
      'coverage.temporal': 0.8,
    },
  },
  {
    icon: Satellite,
    summary: 'Passes over twice a month, and sees only emitters above 100 kg/h.',
    values: {
      method_name: 'Satellite',
      ...fixedLimit('Satellite', 'site', 100, 50),
      ...visits(24, 0.1, 0, 20),
      'coverage.temporal': 0.5,
    },
  },
  {
    icon: RadioTower,
    summary: 'A sensor at each site reads every day, and flags a 7-day mean above 1.5 kg/h.',
    values: {
      method_name: 'Continuous monitor',
      ...fixedLimit('Monitor', 'site', 0.4, 50),
      deployment_type: 'stationary',
      reporting_delay: 0,
      'coverage.temporal': 0.6,
      'rolling_average.small_window_threshold': kgPerHour(1.5),
      'cost.per_day': 6,
      'cost.upfront': 20_000,
    },
  },
];

/** Whether a method still has the sensor and the costs of a starting method. */
export const isIllustrative = ({ values }: ParameterSet): boolean =>
  STARTING_METHODS.some((starting) =>
    Object.entries(starting.values).every(
      ([path, value]) => !/^(sensor|cost)\./.test(path) || String(values[path]) === String(value),
    ),
  );
