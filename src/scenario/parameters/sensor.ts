import { onlyIf } from './conditions.ts';
import { choice, errorSource, number, numbers, text } from './parameter.ts';

const group = 'Sensor';
const sensorIs = (...types: string[]) =>
  onlyIf({
    holds: (method) => types.includes(String(method['sensor.type'])),
    why: `it is read only when sensor.type is ${types.join(' or ')}`,
    remedy: 'Change sensor.type, or remove it.',
  });

/** The sensor types that LDAR-Sim does not know. */
export const EXTENSION_SENSORS: readonly string[] = ['detection_curve', 'detection_table'];

/** The part of a method's parameters that says what it can see. */
export const SENSOR_PARAMETERS = {
  'sensor.type': choice({
    group,
    label: 'Detection model',
    default: 'default',
    choices: {
      default: 'Fixed detection limit',
      OGI_camera_zim: 'OGI camera (Zimmerle 2020)',
      OGI_camera_rk: 'OGI camera (Ravikumar 2018)',
      METEC_no_wind: 'METEC logistic curve',
      detection_curve: 'Curve through 50% and 90% rates',
      detection_table: 'Table of probabilities or times',
    },
    help: 'How the chance of detection depends on the emission rate.',
  }),
  'sensor.minimum_detection_limit': numbers({
    group,
    label: 'Detection limit',
    default: [0.01],
    applies: sensorIs('default', 'OGI_camera_zim', 'OGI_camera_rk', 'METEC_no_wind'),
    help: 'Fixed limit: the smallest rate detected, in g/s. Zimmerle camera: a and b of a × (scf/h)^b, or else 0.24 and 0.39. Ravikumar camera: the 50% rate and its spread in g/s, or else 0.01275 and 0.00000278. METEC: a and b of 1 / (1 + exp(a − b × kg/h)). A fourth value is a floor in g/s under which nothing is detected.',
  }),
  'sensor.rate_at_50_percent': number({
    group,
    label: 'Rate detected half the time',
    unit: 'g/s',
    min: 0,
    extension: true,
    applies: sensorIs('detection_curve'),
    help: 'The rate with a 50% chance of detection. The curve is logistic in the logarithm of the rate.',
  }),
  'sensor.rate_at_90_percent': number({
    group,
    label: 'Rate detected 9 times in 10',
    unit: 'g/s',
    min: 0,
    extension: true,
    applies: sensorIs('detection_curve'),
    help: 'The rate with a 90% chance of detection, as vendors and regulators state it.',
  }),
  'sensor.detection_table': text({
    group,
    label: 'Detection table',
    refersTo: 'valueTable',
    extension: true,
    applies: sensorIs('detection_table'),
    help: 'A table with the columns rate_kg_h and probability, and optionally wind_m_s with a row for each pair of rate and wind speed. Values between rows are interpolated. For a monitor, mean_days_to_detect may take the place of probability.',
  }),
  'sensor.quantification_error.quantification_type': choice({
    group,
    label: 'Measurement error model',
    default: 'default',
    choices: { default: 'Normal', uniform: 'Uniform', sample: 'Drawn from a table' },
    advanced: true,
    help: 'How the percent error of each measured rate is drawn.',
  }),
  'sensor.quantification_error.quantification_parameters': errorSource({
    group,
    label: 'Measurement error',
    unit: '%',
    default: [0, 0],
    advanced: true,
    help: 'Normal: the ends of the 95% interval of the error. Uniform: its lowest and highest value. From a table: the file and the column.',
  }),
  'coverage.spatial': number({
    group,
    label: 'Spatial coverage',
    default: 1,
    min: 0,
    max: 1,
    advanced: true,
    help: 'The chance that an emission is somewhere this method can ever see.',
  }),
  'coverage.group': text({
    group,
    label: 'Instrument',
    whenUnset: 'blind spots of its own',
    advanced: true,
    extension: true,
    help: 'Methods with the same name here share their blind spots: what is out of view for one is out of view for the others. Give it to methods that use the same instrument.',
  }),
  'coverage.temporal': number({
    group,
    label: 'Temporal coverage',
    default: 1,
    min: 0,
    max: 1,
    advanced: true,
    help: 'The chance that an emission can be seen during any one survey.',
  }),
};
