import {
  BRIEF_VISIT,
  CAMERA,
  curveBelow90,
  curveThrough90,
  kgPerHour,
  ON_FOOT,
  ON_TIME,
  REPORTS_AT_ONCE,
} from './assumptions.ts';
import {
  assumed,
  read,
  type MethodTemplate,
  type ProgramTemplate,
  type Rule,
  type Term,
} from './template.ts';

const WELLHEAD_ONLY = ['single_wellhead', 'several_wellheads'] as const;
const TABLE_1 = ['major_equipment', 'compressor_station'] as const;
const TABLE_2 = [...WELLHEAD_ONLY, 'small_site'] as const;
const IN_TABLES = [...TABLE_1, ...TABLE_2];

type Class = (typeof IN_TABLES)[number] | 'north_slope';
type Method = MethodTemplate<Class>;

// The required program, §60.5397b.

const AVO: Method = {
  name: 'OOOOb AVO',
  at: IN_TABLES,
  terms: [
    {
      ...read('§60.5397b(g)(1)(i), (ii)', '4 AVO inspections a year at single wellheads and small sites.'),
      at: ['single_wellhead', 'small_site'],
      values: { surveys_per_year: 4 },
    },
    {
      ...read('§60.5397b(g)(1)(iii)', '4 AVO inspections a year at sites with several wellheads only.'),
      at: ['several_wellheads'],
      values: { surveys_per_year: 4 },
    },
    {
      ...read('§60.5397b(g)(1)(iv)', '6 AVO inspections a year at sites with major equipment.'),
      at: ['major_equipment'],
      values: { surveys_per_year: 6 },
    },
    {
      ...read('§60.5397b(g)(1)(v)', '12 AVO inspections a year at compressor stations.'),
      at: ['compressor_station'],
      values: { surveys_per_year: 12 },
    },
    {
      ...read('§60.5397b(h)(1), (2)', 'Found by AVO: 15 days to attempt a repair, and 15 more to finish.'),
      values: { repair_delay: 30 },
    },
    {
      ...assumed(
        'The first attempt stops nothing: a leak found by AVO runs all 30 days. Earlier repairs would cut more.',
      ),
      values: { repair_delay: 30 },
    },
    {
      ...assumed(
        'AVO finds a leak of 2 kg/h half the time, and one of 10 kg/h 9 times in 10, wherever it is. This has no source, and a verdict can turn on it.',
      ),
      isDecisive: true,
      values: {
        ...ON_FOOT,
        ...curveThrough90(10),
        'sensor.rate_at_50_percent': kgPerHour(2),
        'coverage.group': 'AVO',
        'coverage.spatial': 1,
        'coverage.temporal': 1,
      },
    },
    BRIEF_VISIT,
    REPORTS_AT_ONCE,
    ON_TIME,
  ],
};

const ogiRepair = (paragraph: string): Term<Class>[] => [
  {
    ...read(paragraph, 'Found by OGI: 30 days to attempt a repair, and 30 more to finish.'),
    values: { repair_delay: 60 },
  },
  {
    ...assumed(
      'The first attempt stops nothing: a leak found by OGI runs all 60 days. Earlier repairs would cut more.',
    ),
    values: { repair_delay: 60 },
  },
];
const ROUTINE_OGI = [...ogiRepair('§60.5397b(h)(1), (2)'), ...CAMERA];

const QUARTERLY_OGI: Method = {
  name: 'OOOOb quarterly OGI',
  at: TABLE_1,
  terms: [
    {
      ...read(
        '§60.5397b(g)(1)(iv), (v)',
        '4 OGI surveys a year, at least 60 days apart, at sites with major equipment and compressor stations.',
      ),
      values: { surveys_per_year: 4, least_survey_gap: 60 },
    },
    ...ROUTINE_OGI,
  ],
};

const SEMIANNUAL_OGI: Method = {
  name: 'OOOOb semiannual OGI',
  at: ['several_wellheads'],
  terms: [
    {
      ...read(
        '§60.5397b(g)(1)(iii)',
        '2 OGI surveys a year, 4 to 7 months apart, at sites with several wellheads only.',
      ),
      values: { surveys_per_year: 2, least_survey_gap: 122 },
    },
    ...ROUTINE_OGI,
  ],
};

const NORTH_SLOPE_OGI: Method = {
  name: 'OOOOb North Slope OGI',
  at: ['north_slope'],
  terms: [
    {
      ...read(
        '§60.5397b(g)(1)(vi)',
        '1 OGI survey a year, 9 to 13 months apart, and no AVO, on the North Slope.',
      ),
      values: { surveys_per_year: 1, least_survey_gap: 274 },
    },
    { ...assumed('North Slope sites keep their annual OGI under every alternative.'), values: {} },
    ...ROUTINE_OGI,
  ],
};

// Screening, §60.5398b(b).

const FOLLOW_UP: Method = {
  name: 'OOOOb follow-up OGI',
  at: IN_TABLES,
  terms: [
    {
      ...assumed('A flag brings a camera survey of the whole site.'),
      values: { is_follow_up: true },
    },
    ...CAMERA,
  ],
};

const REPLACES: Term<Class> = {
  ...read('§60.5398b(d)', 'Screening or monitors replace the required program, AVO included.'),
  values: {},
};

/** `limit` is in kg/h; the others are screenings a year. */
const screening = (limit: number, inTable1: number, inTable2: number, suffix = ''): Method => ({
  name: `OOOOb screening at ${limit} kg/h${suffix}`,
  at: IN_TABLES,
  followUp: FOLLOW_UP.name,
  terms: [
    {
      ...read('§60.5398b(b), Tables 1, 2', `${limit} kg/h is detected 90% of the time.`),
      values: curveThrough90(limit),
    },
    {
      ...read('§60.5398b(b), Table 1', `${inTable1} screenings a year at quarterly-OGI sites.`),
      at: TABLE_1,
      values: { surveys_per_year: inTable1 },
    },
    {
      ...read('§60.5398b(b), Table 2', `${inTable2} screenings a year at semiannual-OGI and AVO-only sites.`),
      at: TABLE_2,
      values: { surveys_per_year: inTable2 },
    },
    { ...read('§60.5398b(b)(5)(i)', 'Results within 5 days.'), values: { reporting_delay: 5 } },
    {
      ...read('§60.5398b(b)(5)(v)', 'Follow-up, repair and recheck within 30 days of the results, in total.'),
      values: { repair_delay: 30 },
    },
    {
      ...read('§60.5398b(b)(5)(ii)–(iv)', 'At facility resolution, the follow-up covers the whole site.'),
      values: { measurement_scale: 'site' },
    },
    REPLACES,
    curveBelow90(limit),
    {
      ...assumed(
        'Screening has facility resolution and the whole site in view. Every detection is followed up, and none is false.',
      ),
      values: {
        deployment_type: 'mobile',
        measurement_scale: 'site',
        'coverage.group': `Screening at ${limit} kg/h`,
        'coverage.spatial': 1,
        'coverage.temporal': 1,
        'follow_up.threshold': 0,
        'follow_up.proportion': 1,
        false_alarm_chance: 0,
      },
    },
    {
      ...assumed('Results and repairs each come on the last day allowed: 35 days in all.'),
      values: { reporting_delay: 5, repair_delay: 30 },
    },
    {
      ...assumed('A screening takes 2 minutes, 3 more to the next site, and costs $120.'),
      values: { survey_time: 2, 'time_between_sites.values': [3], 'cost.per_site': 120 },
    },
    ON_TIME,
  ],
});

const annualOgi = (name: string, at: readonly Class[]): Method => ({
  name,
  at,
  terms: [
    {
      ...read('§60.5398b(b), Tables 1, 2', 'An annual OGI survey goes with the screening.'),
      values: { surveys_per_year: 1 },
    },
    {
      ...read(
        '§60.5398b(b)(4)(iii), (iv)',
        'A whole-site follow-up counts as the annual OGI, and restarts its 12 months.',
      ),
      values: { follow_up_counts_as_survey: true },
    },
    ...ogiRepair('§60.5398b(b)(4)(ii)'),
    ...CAMERA,
  ],
});
const ANNUAL_OGI = annualOgi('OOOOb annual OGI', IN_TABLES);

// Continuous monitors, §60.5398b(c).

/** The action levels are in kg/h above the site's baseline. */
const monitor = (sites: string, at: readonly Class[], over90Days: number, over7Days: number): Method => ({
  name: `OOOOb monitor at ${sites} sites`,
  at,
  followUp: FOLLOW_UP.name,
  terms: [
    {
      ...read(
        '§60.5398b(c)(4)',
        `Action at a 90-day mean of ${over90Days} kg/h above the baseline, at ${sites} sites.`,
      ),
      values: {
        'rolling_average.large_window': 90,
        'rolling_average.large_window_threshold': kgPerHour(over90Days),
      },
    },
    {
      ...read(
        '§60.5398b(c)(4)',
        `Action at a 7-day mean of ${over7Days} kg/h above the baseline, at ${sites} sites.`,
      ),
      values: {
        'rolling_average.small_window': 7,
        'rolling_average.small_window_threshold': kgPerHour(over7Days),
      },
    },
    { ...read('§60.5398b(c)(6)', 'A mean counts only once its window is full.'), values: {} },
    { ...read('§60.5398b(c)(1)', 'A monitor detects 0.40 kg/h.'), values: curveThrough90(0.4) },
    { ...read('§60.5398b(c)(1)(iv)', 'Downtime is 10% at most.'), values: { uptime: 0.9 } },
    REPLACES,
    {
      ...assumed(
        '“Detects 0.40 kg/h” is taken as 9 days in 10, with the whole site in view and no false alarms.',
      ),
      values: {
        deployment_type: 'stationary',
        measurement_scale: 'site',
        ...curveThrough90(0.4),
        'coverage.group': 'Monitor',
        'coverage.spatial': 1,
        'coverage.temporal': 1,
        false_alarm_chance: 0,
      },
    },
    curveBelow90(0.4),
    {
      ...assumed(
        'A monitor is down on a tenth of the days, at random. A window counts days with a reading, and starts again after a follow-up.',
      ),
      values: { uptime: 0.9 },
    },
    {
      ...assumed(
        'Repairs are made 30 days after an action level is reached. The rule’s deadlines are for investigating, not for finished repairs.',
      ),
      values: { repair_delay: 30 },
    },
    {
      ...assumed(
        'The site’s baseline is 0. Where there are routine emissions, set site_baseline, or they bring follow-ups that the rule does not ask for.',
      ),
      values: { site_baseline: 0 },
    },
    REPORTS_AT_ONCE,
    { ...assumed('A monitor costs $6 a site a day.'), values: { 'cost.per_day': 6 } },
  ],
});

const alternative = (id: string, name: string, ...methods: Method[]): ProgramTemplate<Class> => ({
  id: `us_oooob_${id}`,
  name: `OOOOb ${name}`,
  methods: [...methods, NORTH_SLOPE_OGI, FOLLOW_UP],
  needs: IN_TABLES,
});

export const US_OOOOB: Rule<Class> = {
  label: 'United States: subpart OOOOb',
  citation: '40 CFR 60, subpart OOOOb',
  standing: [
    read('§§60.5397b, 60.5398b', 'The text is that of the eCFR, with the amendments of December 2025.'),
    { mark: 'not verified', says: 'Whether the rule changed in 2026.' },
  ],
  classes: {
    single_wellhead: {
      label: 'Single wellhead',
      ...read('§60.5397b(g)(1)(i), (ii)', 'A single wellhead: AVO only.'),
    },
    small_site: { label: 'Small site', ...read('§60.5397b(g)(1)(i), (ii)', 'A small site: AVO only.') },
    several_wellheads: {
      label: 'Several wellheads only',
      ...read('§60.5397b(g)(1)(iii)', 'Several wellheads only: AVO and semiannual OGI.'),
    },
    major_equipment: {
      label: 'Site with major equipment',
      ...read(
        '§60.5397b(g)(1)(iv)',
        'A well site or centralized production with major equipment: a controlled tank, a control device, a gas-driven controller or pump, or two other major pieces.',
      ),
    },
    compressor_station: {
      label: 'Compressor station',
      ...read('§60.5397b(g)(1)(v)', 'A compressor station: monthly AVO and quarterly OGI.'),
    },
    north_slope: {
      label: 'Alaska North Slope',
      ...read('§60.5397b(g)(1)(vi)', 'On the Alaska North Slope: annual OGI only.'),
    },
  },
  reference: {
    id: 'us_oooob',
    name: 'OOOOb required program',
    methods: [QUARTERLY_OGI, SEMIANNUAL_OGI, NORTH_SLOPE_OGI, AVO],
  },
  alternatives: [
    alternative('1_kg_h', '1 kg/h', screening(1, 4, 2)),
    alternative('2_kg_h', '2 kg/h', screening(2, 6, 3)),
    alternative('5_kg_h', '5 kg/h', screening(5, 12, 4)),
    alternative('10_kg_h', '10 kg/h + OGI', screening(10, 6, 3), ANNUAL_OGI),
    alternative('15_kg_h', '15 kg/h + OGI', screening(15, 12, 4), ANNUAL_OGI),
    {
      ...alternative(
        '15_kg_h_6',
        '15 kg/h + OGI at Table 1 sites',
        screening(15, 12, 6, ' (no OGI at Table 2 sites)'),
        annualOgi('OOOOb annual OGI at Table 1 sites', TABLE_1),
      ),
      needs: TABLE_2,
    },
    alternative(
      'monitors',
      'monitors',
      monitor('wellhead-only', WELLHEAD_ONLY, 1.2, 15),
      monitor('other', ['small_site', ...TABLE_1], 1.6, 21),
    ),
  ],
  notModelled: [
    read('§60.5397b(h)(3)', 'A repair that needs a shutdown may wait for it, 2 years at most.'),
    read(
      '§60.5397b(g)(1)(iii), (vi)',
      'The longest gaps between surveys, 7 and 13 months, where weather delays one.',
    ),
    read(
      '§60.5398b(b)(5)(ii)–(iv)',
      'Screening at area or component resolution, with its follow-up of 4 m or 1 m.',
    ),
    read('§60.5398b(b)(1)(ii)', 'Quarterly screening at 3 kg/h, which was allowed until 9 March 2026.'),
    read('§60.5398b(c)(1)', 'A monitor’s rate every 12 hours. The model has one a day.'),
    read(
      '§60.5398b(c)(5)',
      'Measuring a baseline over 30 operating days, and its cap: 12 kg/h at wellhead-only sites, 16 at others.',
    ),
    read(
      '§60.5398b(c)(7)',
      'The 5 days to start investigating an action level, and the 5 or 30 to end with first corrective steps.',
    ),
    read('§60.5371b', 'The super-emitter program, which is suspended from 31 July 2025 to 22 January 2027.'),
  ],
};
