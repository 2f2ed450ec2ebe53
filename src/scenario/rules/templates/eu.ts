import { DAYS_A_YEAR } from '../../../common/units.ts';
import { FULL_VISIT, kgPerHour, ON_FOOT, ON_TIME, REPORTS_AT_ONCE } from './assumptions.ts';
import { assumed, read, type MethodTemplate, type Rule, type Term } from './template.ts';

type Class = 'station' | 'valve_station' | 'offshore' | 'other' | 'well_site';

/** Annex I, Part 1: the months between surveys of each type. Type 2 is always at twice the interval of type 1. */
const INTERVALS: { sites: string; at: Class[]; point: number; type1: number; type2: number }[] = [
  { sites: 'stations, storage and LNG', at: ['station'], point: 1, type1: 4, type2: 8 },
  { sites: 'valve stations', at: ['valve_station'], point: 1, type1: 9, type2: 18 },
  { sites: 'offshore sites', at: ['offshore'], point: 3, type1: 12, type2: 24 },
  { sites: 'other sites', at: ['other', 'well_site'], point: 4, type1: 6, type2: 12 },
];

const annex = (point: number) => `Annex I, Part 1, point ${point}`;
const days = (months: number) => Math.floor((months * DAYS_A_YEAR) / 12);

function survey(gramsPerHour: number, threshold: string): Term<Class>[] {
  const limit = {
    'sensor.type': 'default',
    'sensor.minimum_detection_limit': [kgPerHour(gramsPerHour / 1000)],
  };
  return [
    { ...read('Article 14(8)', threshold), values: limit },
    {
      ...read(
        'Article 14(9)',
        'Repair at once; otherwise attempt within 5 days and finish within 30, both from detection.',
      ),
      values: { repair_delay: 30, reporting_delay: 0 },
    },
    {
      ...assumed('A survey finds every leak from its repair threshold up, wherever it is, and none below.'),
      values: {
        ...ON_FOOT,
        ...limit,
        'coverage.group': 'Leak detector',
        'coverage.spatial': 1,
        'coverage.temporal': 1,
      },
    },
    {
      ...assumed(
        'No leak is repaired at once or by the first attempt: each runs all 30 days. Earlier repairs would cut more.',
      ),
      values: { repair_delay: 30 },
    },
    {
      ...assumed('A month is a twelfth of a year, and an interval is rounded down to whole days.'),
      values: {},
    },
    FULL_VISIT,
    REPORTS_AT_ONCE,
    ON_TIME,
  ];
}

const TYPE_2: MethodTemplate<Class> = {
  name: 'EU type 2 survey',
  at: INTERVALS.flatMap(({ at }) => at),
  terms: [
    ...INTERVALS.map(({ sites, at, point, type2 }) => ({
      ...read(annex(point), `A type 2 survey every ${type2} months at ${sites}.`),
      at,
      values: { survey_interval: days(type2) },
    })),
    {
      ...assumed('The threshold for above ground also holds offshore, above water.'),
      at: ['offshore'],
      values: {},
    },
    ...survey(1, 'Type 2, above ground: repair from 1 g/h or 500 ppm.'),
  ],
};

const TYPE_1 = INTERVALS.map(({ sites, at, point, type1, type2 }): MethodTemplate<Class> => {
  const betweenType2 = { survey_interval: days(type2), survey_offset: days(type1) };
  return {
    name: `EU type 1 survey at ${sites}`,
    at,
    terms: [
      { ...read(annex(point), `A type 1 survey every ${type1} months at ${sites}.`), values: betweenType2 },
      { ...read('Article 14(3)', 'A type 2 survey may replace a type 1.'), values: betweenType2 },
      {
        ...assumed('A type 2 survey always replaces a type 1, so the two take turns. Type 2 comes first.'),
        values: betweenType2,
      },
      ...survey(17, 'Type 1: repair from 17 g/h or 7,000 ppm.'),
    ],
  };
});

export const EU: Rule<Class> = {
  label: 'European Union: Regulation 2024/1787',
  citation: 'Regulation (EU) 2024/1787',
  standing: [
    read('Article 14, Annex I', 'The text is that published in July 2024.'),
    {
      mark: 'not verified',
      paragraph: 'Article 14(7)',
      says: 'Later acts, including those that set detection limits.',
    },
  ],
  classes: {
    station: {
      label: 'Station, storage or LNG',
      ...read(annex(1), 'Compressor, regulating and metering stations; underground storage; LNG.'),
    },
    valve_station: { label: 'Valve station', ...read(annex(1), 'Valve stations.') },
    offshore: { label: 'Offshore, above water', ...read(annex(3), 'Offshore, above water.') },
    other: { label: 'All other components', ...read(annex(4), 'All other components.') },
    well_site: {
      label: 'Well site (our reading)',
      mark: 'assumed',
      paragraph: annex(4),
      says: 'Well sites are not named. Point 4, all other components, is our reading.',
    },
  },
  reference: { id: 'eu', name: 'EU required program', methods: [TYPE_2, ...TYPE_1] },
  alternatives: [],
  notModelled: [
    read('Annex I, Part 1, points 1 and 2', 'The further intervals for pipes and networks.'),
    read('Article 14(8)', 'The thresholds in ppm. The model knows only rates.'),
    read('Article 14(4)', 'Advanced technologies, which need approval and must measure each source.'),
  ],
};
