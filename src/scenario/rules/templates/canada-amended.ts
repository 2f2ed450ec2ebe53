import {
  BRIEF_VISIT,
  CAMERA,
  curveBelow90,
  curveThrough90,
  kgPerHour,
  lastDay,
  ON_FOOT,
  ON_TIME,
  REPORTS_AT_ONCE,
} from './assumptions.ts';
import { assumed, read, type Rule, type Term } from './template.ts';

const DEADLINES = {
  'repair_deadlines.days': [90, 30, 7, 1],
  'repair_deadlines.rates': [1, 10, 100].map(kgPerHour),
};

const REPAIR: Term<never>[] = [
  {
    ...read(
      's. 8.15(2), (3)',
      'Repair in 90 days under 1 kg/h, 30 under 10, 7 under 100, and 1 day from 100 kg/h.',
    ),
    values: DEADLINES,
  },
  lastDay(DEADLINES),
  {
    ...assumed('Every leak found is measured, without error.'),
    values: { 'sensor.quantification_error.quantification_parameters': [0, 0] },
  },
];

const FULL_INSPECTION: Term<never>[] = [
  ...REPAIR,
  { ...assumed('A full inspection uses OGI.'), values: { 'sensor.type': 'OGI_camera_zim' } },
  ...CAMERA,
];

const lightInspection = (instrument: string): Term<never>[] => [
  ...REPAIR,
  {
    ...assumed(
      'The instrument has every component in view and points to the leak itself, so it needs no follow-up.',
    ),
    values: { ...ON_FOOT, 'coverage.group': instrument, 'coverage.spatial': 1, 'coverage.temporal': 1 },
  },
  BRIEF_VISIT,
  REPORTS_AT_ONCE,
  ON_TIME,
];

const LIMIT_OF_10 = { 'sensor.type': 'default', 'sensor.minimum_detection_limit': [kgPerHour(10)] };

export const CANADA_AMENDED: Rule<'type_1' | 'type_2'> = {
  label: 'Canada: as amended, not yet in force',
  citation: 'SOR/2018-66, as amended by SOR/2025-280',
  standing: [
    read('SOR/2025-280', 'The amendments are not yet in force.'),
    { mark: 'second-hand', paragraph: 'SOR/2025-280', says: 'They phase in from 1 January 2028.' },
    read(
      'SOR/2025-280, s. 11',
      'Sections 28 to 36 go, with their wellhead exemption and their route for alternative programs.',
    ),
    read('s. 8.1', 'Inactive and very small existing oil sites are excused from full inspections.'),
  ],
  classes: {
    type_1: {
      label: 'Type 1',
      ...read('s. 2(1)', 'Type 1 has a compressor, a produced-liquid hydrocarbon tank or a permanent flare.'),
    },
    type_2: { label: 'Type 2', ...read('s. 2(1)', 'Type 2 is any other facility.') },
  },
  reference: {
    id: 'canada_amended',
    name: 'Canada amended program',
    methods: [
      {
        name: 'Canada Type 1 inspection',
        at: ['type_1'],
        terms: [
          {
            ...read('s. 8.1', 'A full inspection each quarter, at least 60 days apart, at Type 1.'),
            values: { surveys_per_year: 4, least_survey_gap: 60 },
          },
          ...FULL_INSPECTION,
        ],
      },
      {
        name: 'Canada Type 2 inspection',
        at: ['type_2'],
        terms: [
          {
            ...read('s. 8.1', 'A full inspection each year, at least 270 days apart, at Type 2.'),
            values: { surveys_per_year: 1, least_survey_gap: 270 },
          },
          ...FULL_INSPECTION,
        ],
      },
      {
        name: 'Canada monthly screening',
        at: ['type_1', 'type_2'],
        terms: [
          {
            ...read(
              's. 8.11',
              'Screening for 10 kg/h in each month with an operator’s visit and no full inspection.',
            ),
            values: { ...LIMIT_OF_10, surveys_per_year: 12 },
          },
          {
            ...assumed(
              'An operator visits every month. The screening is also made, and paid for, on the day of a full inspection.',
            ),
            values: { surveys_per_year: 12 },
          },
          { ...assumed('Screening finds every leak from 10 kg/h up, and none below.'), values: LIMIT_OF_10 },
          ...lightInspection('Operator’s screening'),
        ],
      },
      {
        name: 'Canada independent inspection',
        at: ['type_1', 'type_2'],
        terms: [
          {
            ...read('s. 8.12', 'A yearly independent inspection, with 90% detection at 10 kg/h.'),
            values: { surveys_per_year: 1, ...curveThrough90(10) },
          },
          curveBelow90(10),
          ...lightInspection('Independent inspection'),
        ],
      },
    ],
  },
  alternatives: [],
  notModelled: [
    read('s. 8.15(2), (3)', 'The deadline of 1 day for a leak that is not measured.'),
    read(
      's. 8.1',
      'A class for the sites that are excused from full inspections. “Not covered” leaves out their screening too.',
    ),
    read(
      'ss. 2.2, 2.3, 53.2',
      'Monitors at low-intensity sites, which cure an excess of 1, 10 or 100 kg/h in 30, 7 or 1 days.',
    ),
  ],
};
