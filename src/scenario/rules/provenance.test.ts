import { expect, test } from 'vitest';
import { OGI, scenarioOf, sitesOf, tableOf } from '../../engine/testing/scenarios.ts';
import { addMethod, deleteMethod, renameMethod } from '../edits/methods.ts';
import { renameProgram } from '../edits/programs.ts';
import { withTable } from '../edits/set-table.ts';
import { setValue } from '../edits/set-value.ts';
import { addRule } from './add-rule.ts';
import { groundsOf } from './marks.ts';
import { provenanceOf } from './provenance.ts';
import { withTypeColumn } from './site-types.ts';
import { ALBERTA } from './templates/alberta.ts';
import { EU } from './templates/eu.ts';
import { US_OOOOB } from './templates/us-oooob.ts';

const TYPES = { site_type: (i) => (i < 6 ? 'pad' : 'a = b') };
const withRule = (rule, pad, other) =>
  addRule(scenarioOf({ tables: { sites: sitesOf(10, TYPES) } }), {
    rule,
    classes: new Map(Object.entries({ pad, 'a = b': other })),
  });

/** Its methods are the quarterly OGI and the AVO. */
const US = withRule(US_OOOOB, 'major_equipment', 'small_site');
const [QUARTERLY, AVO] = [0, 1].map((index) => ({ level: 'methods', index }));
const PROGRAM = { level: 'programs', index: 1 };
const withSites = (count, columns) =>
  withTable(US, 'sites', tableOf('sites.csv', sitesOf(count, { ...TYPES, ...columns })));

const marked = (scenario, wanted) =>
  groundsOf(provenanceOf(scenario, scenario.programs[1])).filter(({ mark }) => mark === wanted);
const changes = (scenario) => marked(scenario, 'changed').map(({ says }) => says);

test('an edited value loses its paragraph, and the others keep theirs', () => {
  const credited = (scenario) =>
    marked(scenario, 'read')
      .filter(({ methods }) => methods?.includes('OOOOb quarterly OGI'))
      .map(({ paragraph }) => paragraph);
  expect(credited(US)).toEqual(['§60.5397b(g)(1)(iv), (v)', '§60.5397b(h)(1), (2)']);
  const edited = setValue(US, QUARTERLY, 'surveys_per_year', 2);
  expect(credited(edited)).toEqual(['§60.5397b(h)(1), (2)']);
  expect(marked(edited, 'changed')).toEqual([
    {
      mark: 'changed',
      says: 'Surveys a year: 2.',
      inPlaceOf: expect.stringMatching(/^4 OGI surveys a year/),
      methods: ['OOOOb quarterly OGI'],
    },
  ]);
});

test.each([
  ['new names', renameProgram(renameMethod(US, 1, 'Walk'), 1, 'Mine'), []],
  ['the same value as text', setValue(US, AVO, 'repair_delay', '30.0'), []],
  ['more crews', setValue(US, QUARTERLY, 'crew_count', 50), []],
  ['automatic crews', setValue(US, QUARTERLY, 'crew_count', 0), ['Crews: automatic, where one day takes 2.']],
  ['more sites', withSites(15), ['Crews: 2, where one day takes 3.']],
  ['a value of its own', setValue(US, AVO, 'scheduling.deployment_months', [6, 7]), ['Months: 6, 7.']],
  [
    'a cell of a type',
    withTypeColumn(US, 'OOOOb AVO_surveys_per_year', (type) => (type === 'pad' ? '5' : '4')),
    ['Surveys a year: 5.'],
  ],
  [
    'a cell of one site',
    withSites(10, { 'oooob avo surveys per year': (i) => (i === 9 ? 0 : '') }),
    ['Surveys a year: 0.'],
  ],
  ['a column of its own', withSites(10, { 'OOOOb AVO_deploy_years': 2023 }), ['Years: set in sites.csv.']],
  [
    'a cell of a kind',
    withTable(US, 'kinds', tableOf('kinds.csv', 'kind,OOOOb AVO_spatial\ntanks,0.2')),
    ['Spatial coverage: 0.2.'],
  ],
  [
    'a site left out',
    withSites(10, { 'OOOOb quarterly OGI_site_deployment': (i) => (i === 0 ? 'FALSE' : '') }),
    ['Not deployed at every site of "pad".', 'It is not deployed at every site of "pad".'],
  ],
  [
    'a new type of site',
    withSites(10, { site_type: (i) => (i === 9 ? 'new' : TYPES.site_type(i)) }),
    [
      'Sites of "new" have no class. Add the rule again to give them one.',
      ...Array(2).fill('It is also deployed at sites of "new".'),
    ],
  ],
  ['a method deleted', deleteMethod(US, 1), ['The template has this method, and the program does not.']],
  [
    'a method added',
    setValue(addMethod(US, { method_name: 'Own', ...OGI }), PROGRAM, 'method_labels', [
      ...US.programs[1].values.method_labels,
      'Own',
    ]),
    ['This method is not from the template.'],
  ],
])('the changes after %s', (_, scenario, expected) => {
  expect(changes(scenario)).toEqual(expected);
});

test.each([null, 7, ['pad = constructor'], [['x']]])(
  'with the classes %j, no value is credited',
  (classes) => {
    const scenario = setValue(US, PROGRAM, 'rule.site_classes', classes);
    const { lines } = provenanceOf(scenario, scenario.programs[1]);
    expect(lines.map(({ mark }) => mark)).toEqual(['changed', 'changed', 'changed']);
  },
);

test('nothing of Alberta is read in the rule, and a well site in the EU is our reading', () => {
  const alberta = withRule(ALBERTA, 'three_a_year', 'other');
  expect(marked(alberta, 'read')).toEqual([]);
  expect(marked(alberta, 'second-hand').map(({ paragraph }) => paragraph)).toEqual(['s. 8.10']);
  expect(marked(alberta, 'not verified').map(({ says }) => says)).toContain('Repair in 30 days.');
  const readings = (name) =>
    marked(withRule(EU, name, 'station'), 'assumed').filter(({ says }) => /our reading/.test(says));
  expect([readings('well_site').length, readings('other').length]).toEqual([1, 0]);
});
