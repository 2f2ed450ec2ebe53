import { expect, test } from 'vitest';
import { applyChanges } from '../../src/analysis/studies/apply-changes.ts';
import { OGI, scenarioOf } from '../../src/engine/testing/scenarios.ts';
import { NO_USUAL_KINDS } from '../previews/figures/testing/kinds.ts';
import { fingerprint } from './fingerprint.ts';
import { suggestStudy } from './suggest-study.ts';

const withKinds = (perYear) =>
  scenarioOf({
    world: NO_USUAL_KINDS,
    methods: { OGI },
    programs: { P_OGI: ['OGI'] },
    tables: {
      kinds: `kind,per_year,emissions_rate_source,repairable,duration\nleaks,${perYear},one,TRUE,100`,
    },
  });

test.each(['sweep', 'grid', 'tornado', 'search'])('a suggested %s varies no kind that is absent', (kind) => {
  const keys = suggestStudy(withKinds(2), kind, 'kg/h').axes.map(({ variable }) => variable.key);
  expect(keys).not.toEqual([]);
  expect(keys.filter((key) => key.includes('non_repairable_emissions'))).toEqual([]);
});

test('a tornado scales how often the table’s leaks start, and how long they last', () => {
  const scenario = withKinds(2);
  const halved = suggestStudy(scenario, 'tornado', 'kg/h')
    .axes.filter(({ variable }) => variable.key.includes('repairable_emissions'))
    .map(({ variable, values: [value] }) => applyChanges(scenario, [{ variable, value }]));
  expect(halved.map(({ tables }) => tables.kinds.rows[0].join())).toEqual([
    'leaks,1,one,TRUE,100',
    'leaks,2,one,TRUE,50',
  ]);
  expect(halved.map(({ world }) => world)).toEqual([scenario.world, scenario.world]);
});

test('a change of a kind dates a study, and one saved before there were kinds is not dated', () => {
  const study = suggestStudy(withKinds(2), 'sweep', 'kg/h');
  expect(fingerprint(withKinds(3), study)).not.toBe(fingerprint(withKinds(2), study));
  const [, , , tables] = JSON.parse(fingerprint(scenarioOf(), study));
  expect(tables.map(Boolean)).toEqual([true, false, false, false, true]);
});
