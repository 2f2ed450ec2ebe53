import { CAMERA, lastDay } from './assumptions.ts';
import { assumed, read, type Rule } from './template.ts';

export const CANADA: Rule<'covered'> = {
  label: 'Canada: in force',
  citation: 'SOR/2018-66',
  standing: [
    read('SOR/2018-66', 'The text is that in force, as amended on 12 December 2025.'),
    read(
      's. 1 of SOR/2025-213, SOR/2025-37 and SOR/2024-270',
      'Except for federal works, it does not apply in Alberta, British Columbia or Saskatchewan.',
    ),
  ],
  classes: {
    covered: {
      label: 'Covered facility',
      ...read('ss. 20, 28(1)', 'A facility above 60,000 m³ of gas a year. Lone wellheads are exempt.'),
    },
  },
  reference: {
    id: 'canada',
    name: 'Canada required program',
    methods: [
      {
        name: 'Canada inspection',
        at: ['covered'],
        terms: [
          {
            ...read('s. 30', '3 inspections a year, at least 60 days apart, by OGI or Method 21.'),
            values: { surveys_per_year: 3, least_survey_gap: 60 },
          },
          { ...read('s. 32(1)', 'Repair in 30 days.'), values: { repair_delay: 30 } },
          lastDay({ repair_delay: 30 }),
          { ...assumed('Inspections use OGI.'), values: { 'sensor.type': 'OGI_camera_zim' } },
          ...CAMERA,
        ],
      },
    ],
  },
  alternatives: [],
  notModelled: [
    read('s. 32(1)', 'A repair that needs a shutdown waits for the next one.'),
    read(
      'ss. 29(1)(b), 35',
      'The yearly showing that an alternative program emits no more. A run speaks only to the showing beforehand.',
    ),
  ],
};
