import { FOLLOW_UP, OGI, PLANE, scenarioOf, sitesOf } from '../../../engine/testing/scenarios.ts';

export const LEAK_RATE = { level: 'world', key: 'emissions.repairable_emissions.emissions_production_rate' };
export const ofMethod = (owner, key, rest = {}) => ({ level: 'methods', owner, key, ...rest });
export const PLANE_SURVEYS = ofMethod('plane', 'surveys_per_year');
export const PLANE_LIMIT = ofMethod('plane', 'sensor.minimum_detection_limit', { item: 0, unit: 'kg/h' });
export const OGI_SURVEYS = ofMethod('ogi', 'surveys_per_year');

/** Twice-yearly OGI as the reference, against screening, and against screening on top of the reference's own method. */
export const field = ({ methods = {}, ...parts } = {}) =>
  scenarioOf({
    tables: { sites: sitesOf(12) },
    ...parts,
    settings: { reference_program: 'Ground', ...parts.settings },
    programs: {
      Ground: ['ogi'],
      Air: ['plane', 'follow'],
      Both: ['ogi', 'plane', 'follow'],
      ...parts.programs,
    },
    methods: {
      ...methods,
      ogi: {
        ...OGI,
        surveys_per_year: 2,
        'sensor.type': 'OGI_camera_zim',
        'sensor.minimum_detection_limit': null,
        ...methods.ogi,
      },
      plane: { ...PLANE, 'sensor.minimum_detection_limit': [0.5], ...methods.plane },
      follow: { ...FOLLOW_UP, ...methods.follow },
    },
  });
