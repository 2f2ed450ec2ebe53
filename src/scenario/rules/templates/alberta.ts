import { CAMERA, lastDay } from './assumptions.ts';
import { assumed, type Rule } from './template.ts';

const TABLE_4 = { mark: 'not verified', paragraph: 'Table 4' } as const;

export const ALBERTA: Rule<'three_a_year' | 'other'> = {
  label: 'Alberta: Directive 060, not verified',
  citation: 'Alberta Directive 060',
  standing: [
    {
      mark: 'not verified',
      says: 'The directive’s text was not found, and section numbers may differ in the March 2026 edition. What is second-hand is from the regulator’s website.',
    },
  ],
  classes: {
    three_a_year: {
      label: 'Sweet gas plant, sweet compressor station or controlled tank',
      ...TABLE_4,
      says: 'Sweet gas plants, sweet compressor stations and controlled tanks.',
    },
    other: { label: 'Other facility', ...TABLE_4, says: 'Other facilities.' },
  },
  reference: {
    id: 'alberta',
    name: 'Alberta required program',
    methods: [
      {
        name: 'Alberta survey',
        at: ['three_a_year', 'other'],
        terms: [
          {
            ...TABLE_4,
            says: '3 surveys a year at sweet gas plants, sweet compressor stations and controlled tanks.',
            at: ['three_a_year'],
            values: { surveys_per_year: 3 },
          },
          {
            ...TABLE_4,
            says: '1 survey a year at other facilities.',
            at: ['other'],
            values: { surveys_per_year: 1 },
          },
          {
            mark: 'not verified',
            paragraph: 's. 8.10.4',
            says: 'Repair in 30 days.',
            values: { repair_delay: 30 },
          },
          {
            mark: 'second-hand',
            paragraph: 's. 8.10',
            says: 'Surveys use OGI or a 500 ppm analyzer.',
            values: { measurement_scale: 'component' },
          },
          lastDay({ repair_delay: 30 }),
          {
            ...assumed('Surveys use OGI, and not an analyzer.'),
            values: { 'sensor.type': 'OGI_camera_zim' },
          },
          ...CAMERA,
        ],
      },
    ],
  },
  alternatives: [],
  notModelled: [
    {
      mark: 'second-hand',
      paragraph: 's. 8.10.6',
      says: 'The prior approval that an alternative program (alt-FEMP) needs, as a pilot or at full scale.',
    },
    { mark: 'not verified', says: 'Anything else that the directive requires.' },
  ],
};
