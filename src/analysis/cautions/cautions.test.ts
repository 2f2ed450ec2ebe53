import { expect, test } from 'vitest';
import { FOLLOW_UP, MONITOR, PLANE, sitesOf } from '../../engine/testing/scenarios.ts';
import { weatherOf, WITH_WEATHER } from '../../engine/testing/steady.ts';
import { compared, evenField, LIMIT, ogi, RATE, sampleOf } from '../testing/compared.ts';

/** The program A, with the methods given, against R with quarterly surveys unless `R` is given. */
function judged({ A = { a: ogi(6) }, R = { r: ogi(4) }, economics, settings, count = 20, ...parts }) {
  const programs = { R: Object.keys(R), A: { method_labels: Object.keys(A), ...economics } };
  const all = {
    settings: { reference_program: 'R', ...settings },
    methods: { ...R, ...A },
    programs,
    ...parts,
  };
  return compared(evenField(all), count).A;
}

const sites = (count, columns) => ({ sites: sitesOf(count, columns) });
/** A crew does one survey a day. */
const oneADay = { survey_time: 400, crew_count: 1 };
const cycle = (on, off) => ({
  ...sites(20, { equipment: 'tank' }),
  equipment: 'equipment,hatch\ntank,5',
  sources: `component,source,repairable,persistent,active_duration,inactive_duration\nhatch,open,TRUE,FALSE,${on},${off}`,
});
const twoKinds = sites(400, { a_site_deployment: (i) => i % 2 === 0 });
const half = { 'coverage.spatial': 0.5 };

test.each([
  [
    'surveys that the reference misses',
    // 365 or 366 of the 416 due each year.
    { R: { r: ogi(4, oneADay) }, tables: sites(104) },
    /^In the reference: "r" missed 254 of its 2,080 surveys \(12%\)/,
  ],
  [
    'surveys that the weather stops',
    {
      world: { ...WITH_WEATHER, start_date: '2023-01-01', end_date: '2023-12-31' },
      weather: weatherOf(20, { wind: (site) => (site < 5 ? 8 : 2) }),
      A: { a: ogi(6, { 'weather_envelopes.wind': [0, 5] }) },
    },
    /^"a" missed 30 of its 120 surveys \(25%\)/,
  ],
  [
    'monthly surveys that wait behind annual ones',
    { A: { a: ogi(1, oneADay) }, tables: sites(200, { a_surveys_per_year: (i) => (i < 10 ? 12 : 1) }) },
    /^"a" made \d+ of its 1,550 surveys .* only after the next had fallen due/,
  ],
  [
    'flags that wait for one crew',
    // All 100 sites are flagged on one day, and wait from 0 to 99 days.
    {
      A: { plane: { ...PLANE, surveys_per_year: 1, crew_count: 9 }, fu: { ...FOLLOW_UP, ...oneADay } },
      world: { [RATE]: 0.1, end_date: '2021-12-31' },
      tables: sites(100),
    },
    /^Flags wait 50 days on average for follow-up by "fu", which has 1 crew\.$/,
  ],
  [
    'flags where the follow-up is not deployed',
    { A: { plane: PLANE, fu: FOLLOW_UP }, tables: sites(20, { fu_site_deployment: (i) => i >= 5 }) },
    /^Flags by "plane" never get a follow-up at 5 of its 20 sites/,
  ],
  [
    'flags with no follow-up method',
    { A: { monitor: MONITOR } },
    /at 20 of its 20 sites: it has no follow-up/,
  ],
  [
    'a routine survey and a follow-up with blind spots of their own',
    { A: { a: ogi(1, half), plane: PLANE, fu: { ...FOLLOW_UP, ...half } } },
    /^"a" and "fu" are alike.* 75% .* 50%/,
  ],
  [
    'a small draw of sites that differ',
    // 1.96 × √(0.25 / 20 × 0.95)
    { world: { site_samples: 20 }, tables: twoKinds },
    /one draw of 20 of 400 sites.* off by 21 points/,
  ],
  [
    'a tail that carries the methane',
    // 1000 / 1099
    { tables: { emissions: sampleOf(...Array(99).fill(1), 1000) }, count: 200 },
    /the largest 1%, from about 1,000 kg\/h up, carry 91%/,
  ],
  [
    'a run too short for its large leaks',
    // One in 500 of 0.0065 × 1,826 × 20 × 20 leaks is 9.5, and they carry 500 / 999.
    { tables: { emissions: sampleOf(...Array(499).fill(1), 500) } },
    /of some 4,748 in the whole run, the largest 10 .* 50%/,
  ],
  [
    'a weekly cycle under surveys 13 weeks apart',
    { A: { a: ogi(5, { 'coverage.temporal': 0.9 }) }, tables: cycle(3, 4) },
    /^In the reference: The source "open" .* 7-day cycle keeps step with the surveys of "r"/,
  ],
  [
    'other economics',
    { economics: { 'economics.sale_price_of_natural_gas': 9, 'economics.global_warming_potential_CH4': 84 } },
    /warming potential of 84 against 28, and a gas price of \$9 per MMBtu against 3/,
  ],
  [
    'a part year',
    // Two surveys and five in 396 days.
    { A: { a: ogi(1) }, world: { end_date: '2022-01-31' } },
    /the 1.08 years simulated, its surveys come at 184% .* reference’s at 115%/,
  ],
  [
    'a verdict that turns on the reference’s slow first round',
    {
      R: { r: ogi(4, { survey_time: 400 }) },
      A: { a: ogi(4, { crew_count: 30 }) },
      tables: sites(90),
      settings: { equivalence_margin: 0 },
      world: { end_date: '2022-12-31' },
    },
    /a site waits 45 days for its survey by "r", against 0 by "a"/,
  ],
  [
    'flags after the follow-up’s last year',
    {
      A: {
        plane: { ...PLANE, surveys_per_year: 12 },
        fu: { ...FOLLOW_UP, crew_count: 9, 'scheduling.deployment_years': [2021, 2022, 2023, 2024] },
      },
      world: { [RATE]: 0.1 },
    },
    /^At the end, 20 flagged sites .* never get their follow-up by "fu"/,
  ],
  [
    'an annual round that is far from done a day before its year ends',
    {
      R: { r: ogi(1, oneADay) },
      A: { a: ogi(1, { crew_count: 1 }) },
      tables: sites(500),
      world: { end_date: '2021-12-30' },
      count: 2,
    },
    /^In the reference: "r" missed 136 of its 500 surveys/,
  ],
  [
    'a follow-up that always comes while the source rests',
    {
      A: { plane: { ...PLANE, surveys_per_year: 5, reporting_delay: 3 }, fu: FOLLOW_UP },
      tables: cycle(3, 5),
    },
    /a follow-up 3 days after a screening by "plane" finds it emitting 0.0% of the time, against 38%/,
  ],
  [
    'a reference with a method that never works',
    { R: { r: ogi(4, { 'scheduling.deployment_years': [2030] }), annual: ogi(1) } },
    /^In the reference: "r" made 0 surveys/,
  ],
  [
    'a reference whose screening never flags',
    { R: { r: ogi(4), plane: { ...PLANE, 'follow_up.proportion': 0 }, fu: FOLLOW_UP } },
    /^In the reference: "plane" flagged 0 sites/,
  ],
  [
    'a reference that works in one year of five',
    { R: { r: ogi(4, { 'scheduling.deployment_years': [2021] }) } },
    /its surveys come at 100% .* reference’s at 20%/,
  ],
  [
    'blind spots of cameras with other limits that see the same leaks',
    { A: { a: ogi(4, { ...half, [LIMIT]: [0.001] }), b: ogi(2, { ...half, [LIMIT]: [0.01] }) } },
    /^"a" and "b" are alike/,
  ],
  [
    'an interval longer than the period',
    { A: { a: ogi(null, { survey_interval: 730 }) }, world: { end_date: '2021-12-31' } },
    /its surveys come at 200%/,
  ],
  [
    'a reference that finds nothing',
    { R: { r: ogi(4, { [LIMIT]: [100] }) } },
    /^Almost any program is equivalent/,
  ],
])('a caution for %s', (_, parts, pattern) =>
  expect(judged(parts).doubts).toEqual([expect.stringMatching(pattern)]),
);

test.each([
  ['routine surveys', {}],
  ['screening with follow-up', { A: { plane: PLANE, fu: FOLLOW_UP } }],
  ['monitors', { A: { monitor: MONITOR, fu: FOLLOW_UP } }],
  [
    'LDAR-Sim’s usual leak sizes',
    { tables: { emissions: 'leaks\ndist\nlognorm\n100000\nkilogram\nhour\n-1.79\n2.17' }, count: 80 },
  ],
  [
    'a round that the end of the period cuts short',
    { A: { a: ogi(4, oneADay) }, world: { end_date: '2025-10-05' } },
  ],
  ['a draw of sites that are alike', { world: { site_samples: 20 }, tables: sites(400) }],
  [
    'a draw of sites that differ in cost alone',
    { world: { site_samples: 20 }, tables: sites(400, { a_survey_cost: (i) => i }) },
  ],
  [
    'an interval of a year, whose sixth survey is on the last day',
    { A: { a: ogi(null, { survey_interval: 365 }) } },
  ],
  ['a survey every day', { A: { a: ogi(365) }, count: 2 }],
  [
    'a chain of follow-ups at the sites that are screened',
    {
      A: {
        plane: { ...PLANE, 'follow_up.preferred_method': 'drone' },
        drone: { ...FOLLOW_UP, measurement_scale: 'equipment', 'follow_up.preferred_method': 'fu' },
        fu: FOLLOW_UP,
      },
      tables: sites(20, { plane_site_deployment: (i) => i < 10, fu_site_deployment: (i) => i < 10 }),
    },
  ],
  ['a draw of most of the sites', { world: { site_samples: 300 }, tables: twoKinds, count: 2 }],
  [
    'blind spots of unlike sensors',
    { A: { a: ogi(4, { ...half, [LIMIT]: [0.001] }), b: ogi(12, { ...half, [LIMIT]: [0.5] }) } },
  ],
  [
    'like methods at different sites',
    {
      A: { a: ogi(4, half), b: ogi(4, half) },
      tables: sites(20, { a_site_deployment: (i) => i < 9, b_site_deployment: (i) => i >= 9 }),
    },
  ],
  ['a cycle that drifts past the surveys', { A: { a: ogi(4, { survey_time: 60 }) }, tables: cycle(3, 5) }],
])('no caution for %s', (_, parts) => expect(judged(parts).doubts).toEqual([]));

test.each([
  ['a follow-up alone', FOLLOW_UP],
  ['other years', ogi(4, { 'scheduling.deployment_years': [2030] })],
])('a reference with %s gives no verdict, and says why', (_, r) => {
  const { judgement, doubts } = judged({ R: { r } });
  expect(judgement).toBeUndefined();
  expect(doubts).toEqual([expect.stringMatching(/^There is no verdict: the reference, "R", .* 0 surveys/)]);
});
