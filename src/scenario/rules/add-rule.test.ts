import { describe, expect, test } from 'vitest';
import { compileModel } from '../../engine/compile/compile-model.ts';
import { detectionChance } from '../../engine/sensors/curves.ts';
import { Simulation } from '../../engine/simulation/simulate.ts';
import { OGI, scenarioOf, sitesOf } from '../../engine/testing/scenarios.ts';
import { DAY_KG, steady } from '../../engine/testing/steady.ts';
import { setValue } from '../edits/set-value.ts';
import { methodName, programName } from '../scenario.ts';
import { addRule } from './add-rule.ts';
import { isAsTemplate, provenanceOf } from './provenance.ts';
import { ALBERTA } from './templates/alberta.ts';
import { CANADA } from './templates/canada.ts';
import { CANADA_AMENDED } from './templates/canada-amended.ts';
import { EU } from './templates/eu.ts';
import { RULES } from './templates/rules.ts';
import { US_OOOOB } from './templates/us-oooob.ts';

/** A site for each class named, with that name as its type, and one leak of so many kg/h from the first day. */
function withRule(rule, classes, { kgPerHour = 1e6, ...parts } = {}) {
  const rates = classes.map(() => kgPerHour / 3.6);
  const scenario = scenarioOf(
    steady({ rates, sites: { site_type: (i) => classes[i] }, programs: {}, ...parts }),
  );
  return addRule(scenario, {
    rule,
    classes: new Map(classes.map((name) => [name, name])),
    withAlternatives: true,
  });
}

function compiled(scenario, warnedOf = []) {
  const { model, problems } = compileModel(scenario, { seed: 1 });
  expect(problems.map(({ key }) => key)).toEqual(warnedOf);
  return model;
}

/** For a program: by method, the days of its surveys or flags at the first site. */
function run(scenario, name, warnedOf) {
  const model = compiled(scenario, warnedOf);
  const index = name
    ? model.info.programs.findIndex((program) => program.name === name)
    : model.info.reference;
  const { journal, summary } = new Simulation(model, 0).runWithJournal(index, false);
  const daysOf = ({ count, columns }) => {
    const days = {};
    for (let row = 0; row < count; row++) {
      const method = model.info.programs[index].methods[columns.method[row]].name;
      if (model.sites.ids[columns.site[row]] === 'S1') (days[method] ??= []).push(columns.day[row]);
    }
    return days;
  };
  return { surveys: daysOf(journal.surveys), flags: daysOf(journal.flags), summary };
}

/** How long a leak runs that is there on the first day. */
function daysToRepair(scenario, kgPerHour, name) {
  return Number((run(scenario, name).summary.emittedKg / (kgPerHour / 3.6) / DAY_KG).toFixed(6));
}

const without = (scenario, ...names) =>
  setValue(
    scenario,
    { level: 'programs', index: 1 },
    'method_labels',
    scenario.programs[1].values.method_labels.filter((name) => !names.includes(name)),
  );

// Survey i of n a year is on day floor(364 i / n).
const QUARTERLY = [0, 91, 182, 273];
const MONTHLY = [0, 30, 60, 91, 121, 151, 182, 212, 242, 273, 303, 333];

describe('the days of the required surveys, among sites of every other class', () => {
  test.each([
    [US_OOOOB, 'single_wellhead', { 'OOOOb AVO': QUARTERLY }],
    [US_OOOOB, 'small_site', { 'OOOOb AVO': QUARTERLY }],
    [US_OOOOB, 'several_wellheads', { 'OOOOb AVO': QUARTERLY, 'OOOOb semiannual OGI': [0, 182] }],
    [
      US_OOOOB,
      'major_equipment',
      { 'OOOOb AVO': [0, 60, 121, 182, 242, 303], 'OOOOb quarterly OGI': QUARTERLY },
    ],
    [US_OOOOB, 'compressor_station', { 'OOOOb AVO': MONTHLY, 'OOOOb quarterly OGI': QUARTERLY }],
    [US_OOOOB, 'north_slope', { 'OOOOb North Slope OGI': [0] }],
    [US_OOOOB, 'not_covered', {}],
    [CANADA, 'covered', { 'Canada inspection': [0, 121, 242] }],
    [CANADA, 'not_covered', {}],
    ...[
      ['type_1', { 'Canada Type 1 inspection': QUARTERLY }],
      ['type_2', { 'Canada Type 2 inspection': [0] }],
    ].map(([name, full]) => [
      CANADA_AMENDED,
      name,
      { ...full, 'Canada monthly screening': MONTHLY, 'Canada independent inspection': [0] },
    ]),
    [ALBERTA, 'three_a_year', { 'Alberta survey': [0, 121, 242] }],
    [ALBERTA, 'other', { 'Alberta survey': [0] }],
  ])('%#: $1', (rule, name, expected) => {
    const others = [...Object.keys(rule.classes), 'not_covered'].filter((other) => other !== name);
    expect(run(withRule(rule, [name, ...others])).surveys).toEqual(expected);
  });

  // 4, 6, 8, 9, 12, 18 and 24 months of 30.4375 days are 121, 182, 243, 273, 365, 547 and 730 whole days.
  test.each([
    ['station', [0, 243, 486, 729, 972], [121, 364, 607, 850, 1093]],
    ['valve_station', [0, 547, 1094], [273, 820]],
    ['offshore', [0, 730], [365, 1095]],
    ['other', [0, 365, 730, 1095], [182, 547, 912]],
    ['well_site', [0, 365, 730, 1095], [182, 547, 912]],
  ])('EU: %s, over three years', (name, type2, type1) => {
    const classes = [name, ...Object.keys(EU.classes).filter((other) => other !== name), 'not_covered'];
    const { surveys } = run(withRule(EU, classes, { world: { end_date: '2025-12-31' } }));
    expect(Object.values(surveys)).toEqual([type2, type1]);
  });

  test.each([
    [US_OOOOB, 'major_equipment', 'OOOOb quarterly OGI', 60],
    [US_OOOOB, 'several_wellheads', 'OOOOb semiannual OGI', 122],
    [US_OOOOB, 'north_slope', 'OOOOb North Slope OGI', 274],
    [CANADA, 'covered', 'Canada inspection', 60],
    [CANADA_AMENDED, 'type_1', 'Canada Type 1 inspection', 60],
    [CANADA_AMENDED, 'type_2', 'Canada Type 2 inspection', 270],
  ])('%#: asked for daily, $2 keeps its gap', (rule, name, method, gap) => {
    const scenario = withRule(rule, [name]);
    const index = scenario.methods.map(methodName).indexOf(method);
    const daily = setValue(scenario, { level: 'methods', index }, 'surveys_per_year', 365);
    const { surveys } = run(daily, undefined, ['least_survey_gap']);
    expect(surveys[method].slice(0, 2)).toEqual([0, gap]);
  });

  test('the crews reach every site on the day', () => {
    const classes = new Map([['pad', 'major_equipment']]);
    const scenario = addRule(scenarioOf({ tables: { sites: sitesOf(500) } }), {
      rule: US_OOOOB,
      classes,
      withAlternatives: true,
    });
    for (const name of scenario.programs.slice(1).map(programName))
      expect(run(scenario, name).summary.methods.filter(({ daysWaited }) => daysWaited > 0)).toEqual([]);
  });
});

describe('the days that a leak runs', () => {
  test.each([
    ['found by AVO', US_OOOOB, 'single_wellhead', 1e6, 30],
    ['found by OGI', US_OOOOB, 'north_slope', 1e6, 60],
    ['found by both', US_OOOOB, 'major_equipment', 1e6, 30],
    ['in Canada', CANADA, 'covered', 1e6, 30],
    ['in Alberta', ALBERTA, 'other', 1e6, 30],
    ['at the threshold of type 2', EU, 'station', 0.001, 30],
    ['under it', EU, 'station', 0.0009, 365],
    // The camera's curve reaches 100% at about 0.75 kg/h.
    ...[
      [0.99, 90],
      [1, 30],
      [9.9, 30],
      [10, 7],
      [99, 7],
      [100, 1],
    ].map(([rate, days]) => [`at ${rate} kg/h`, CANADA_AMENDED, 'type_2', rate, days]),
  ])('%s', (_, rule, name, kgPerHour, days) => {
    expect(daysToRepair(withRule(rule, [name], { kgPerHour }), kgPerHour)).toBe(days);
  });

  test('with one method left to find it', () => {
    const alone = (rule, name, kgPerHour, ...others) =>
      daysToRepair(without(withRule(rule, [name], { kgPerHour }), ...others), kgPerHour);
    expect(alone(US_OOOOB, 'major_equipment', 5, 'OOOOb AVO')).toBe(60);
    expect(alone(US_OOOOB, 'several_wellheads', 5, 'OOOOb AVO')).toBe(60);
    expect([0.016, 0.017].map((rate) => alone(EU, 'station', rate, 'EU type 2 survey'))).toEqual([
      365,
      121 + 30,
    ]);
    const inspections = ['Canada Type 2 inspection', 'Canada independent inspection'];
    expect([9.9, 10].map((rate) => alone(CANADA_AMENDED, 'type_2', rate, ...inspections))).toEqual([365, 7]);
  });

  test('after a screening, whose results take 5', () => {
    expect(daysToRepair(withRule(US_OOOOB, ['small_site']), 1e6, 'OOOOb 1 kg/h')).toBe(5 + 30);
  });
});

describe('the alternatives of OOOOb', () => {
  /** Each screening program's work at the first site: screenings a year at the rate that they detect 9 times in 10. */
  function screenings(classes) {
    const scenario = withRule(US_OOOOB, classes, { kgPerHour: 1e-9 });
    const { methods } = compiled(scenario);
    const at90 = (name) =>
      [1, 2, 5, 10, 15].find(
        (rate) =>
          Math.abs(detectionChance(methods.find((method) => method.name === name).curve, rate / 3.6) - 0.9) <
          1e-9,
      );
    return scenario.programs.slice(2, -1).map((program) =>
      Object.entries(run(scenario, programName(program)).surveys)
        .map(([name, days]) => (at90(name) ? `${days.length} at ${at90(name)}` : `OGI ${days.length}`))
        .join(', '),
    );
  }
  const TABLE_1 = ['4 at 1', '6 at 2', '12 at 5', '6 at 10, OGI 1', '12 at 15, OGI 1'];
  const TABLE_2 = ['2 at 1', '3 at 2', '4 at 5', '3 at 10, OGI 1', '4 at 15, OGI 1', '6 at 15'];

  test('follow Table 1 or Table 2, by the class of each site', () => {
    expect(screenings(['compressor_station'])).toEqual(TABLE_1);
    expect(screenings(['major_equipment', 'small_site'])).toEqual([...TABLE_1, '12 at 15, OGI 1']);
    for (const name of ['single_wellhead', 'small_site', 'several_wellheads'])
      expect(screenings([name, 'major_equipment'])).toEqual(TABLE_2);
  });

  test('leave North Slope sites with their own survey', () => {
    expect(screenings(['north_slope', 'major_equipment'])).toEqual(Array(5).fill('OGI 1'));
    expect(withRule(US_OOOOB, ['north_slope']).programs).toHaveLength(2);
  });

  test('a follow-up on day 5 moves the next annual survey from day 365 to day 370', () => {
    const scenario = withRule(US_OOOOB, ['small_site'], { world: { end_date: '2024-12-31' } });
    const { surveys } = run(scenario, 'OOOOb 10 kg/h + OGI');
    expect([surveys['OOOOb follow-up OGI'], surveys['OOOOb annual OGI']]).toEqual([[5], [0, 370]]);
  });

  test.each([
    ['single_wellhead', [1.19, 1.21, 14.9, 15.1]],
    ['several_wellheads', [1.19, 1.21, 14.9, 15.1]],
    ['small_site', [1.59, 1.61, 20.9, 21.1]],
    ['compressor_station', [1.59, 1.61, 20.9, 21.1]],
  ])('a monitor at %s that misses no day acts on day 90 or day 7, for a repair 30 days on', (name, rates) => {
    const days = rates.map((kgPerHour) => {
      const scenario = withRule(US_OOOOB, [name], { kgPerHour });
      const perfect = { uptime: 1, 'sensor.rate_at_50_percent': 1e-9, 'sensor.rate_at_90_percent': 2e-9 };
      const methods = scenario.methods.map(({ values }) => ({
        values: values.uptime ? { ...values, ...perfect } : values,
      }));
      return daysToRepair({ ...scenario, methods }, kgPerHour, 'OOOOb monitors');
    });
    expect(days).toEqual([365, 89 + 30, 89 + 30, 6 + 30]);
  });

  test('a monitor reads on 9 days in 10', () => {
    const scenario = withRule(US_OOOOB, Array(100).fill('small_site'), { kgPerHour: 1e-9 });
    expect(run(scenario, 'OOOOb monitors').summary.methods[0].surveys / 36_500).toBeCloseTo(0.9, 2);
  });
});

describe('adding a rule', () => {
  const parts = {
    methods: { 'Alberta survey': OGI },
    programs: { 'Alberta required program': ['Alberta survey'] },
    tables: { sites: sitesOf(10, { site_type: (i) => (i < 4 ? 'plant' : 'pad') }) },
  };
  const choices = (plant, pad) => ({ rule: ALBERTA, classes: new Map(Object.entries({ plant, pad })) });

  test('leaves what was there as it was, even under the same names', () => {
    const before = scenarioOf(parts);
    const after = addRule(before, choices('three_a_year', 'other'));
    const name = 'Alberta required program';
    expect(run(after, name).summary).toEqual(run(before, name).summary);
    expect(run(after).surveys).toEqual({ 'Alberta survey 2': [0, 121, 242] });
  });

  test('again repeats nothing, and with other classes keeps the first', () => {
    const once = addRule(scenarioOf(parts), choices('three_a_year', 'other'));
    expect(addRule(once, choices('three_a_year', 'other'))).toBe(once);
    const twice = addRule(once, choices('other', 'not_covered'));
    const surveys = (name) => run(twice, name).summary.methods[0].surveys;
    expect([surveys('Alberta required program 2'), surveys()]).toEqual([4 * 3 + 6, 4]);
  });

  test('keeps the cells of a site types table, and adds the types that it lacks', () => {
    const tables = { ...parts.tables, siteTypes: 'repairable_duration,Site type\n100,pad\n50,spare' };
    const { siteTypes } = addRule(scenarioOf({ tables }), choices('three_a_year', 'other')).tables;
    expect(siteTypes.rows).toEqual([
      ['100', 'pad', '1'],
      ['50', 'spare', ''],
      ['', 'plant', '3'],
    ]);
  });

  test.each(RULES)('$label gives programs that are as their templates', (rule) => {
    const all = [...Object.keys(rule.classes), 'not_covered'];
    for (const classes of [all, ...all.slice(0, -1).map((name) => [name])]) {
      const scenario = withRule(rule, classes, { world: { end_date: '2024-12-31' } });
      compiled(scenario);
      for (const program of scenario.programs.slice(1))
        expect(isAsTemplate(provenanceOf(scenario, program))).toBe(true);
    }
  });
});
