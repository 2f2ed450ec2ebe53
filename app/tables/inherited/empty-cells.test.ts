import { describe, expect, test } from 'vitest';
import { compileModel } from '../../../src/engine/compile/compile-model.ts';
import { scenarioOf } from '../../../src/engine/testing/scenarios.ts';
import { withTable } from '../../../src/scenario/edits/set-table.ts';
import { LAYERED } from '../../previews/figures/testing/layered.ts';
import { cellAt, writeCells } from '../edits/cells.ts';
import { EmptyCells } from './empty-cells.ts';

const scenario = scenarioOf(LAYERED);
const inheritance = new EmptyCells(scenario);

describe('an empty cell', () => {
  test.each([
    ['sites', 0, 'repairable_duration', [200], ['siteTypes']],
    ['sites', 1, 'repairable_duration', [365], ['default']],
    ['sites', 0, 'repairable_emissions_production_rate', [0.06], ['parameter']],
    ['sites', 0, 'equipment', ['well;tank'], ['siteTypes']],
    ['sites', 3, 'equipment', ['1'], ['default']],
    ['sites', 0, 'OGI_site_deployment', [true], ['default']],
    ['siteTypes', 0, 'OGI_survey_time', [60], ['parameter']],
    ['sources', 0, 'persistent', [true], ['default']],
    ['sources', 3, 'duration', [40], ['parameter']],
    ['sources', 2, 'repair_cost', [[900]], ['equipment']],
  ])('of %s, row %d, %s takes the nearest value above', (table, row, header, values, origins) => {
    expect(inheritance.at(table, row, header)).toMatchObject({ values, origins, divided: false });
  });

  test.each([
    // The pad's 0.06 and 60 minutes go to two groups.
    ['equipment', 0, 'repairable_emissions_production_rate', [0.03]],
    ['equipment', 0, 'OGI_survey_time', [30]],
    // A tank gets 0.06 / 2, 0.12 / 2 or 0.09 / 3, and 60 / 2, 90 / 2 or 30 / 3 minutes.
    ['equipment', 1, 'repairable_emissions_production_rate', [0.03, 0.06]],
    ['equipment', 1, 'OGI_survey_time', [10, 45]],
    // A tank's share goes to its three components, and the pump's own 0.02 to its four.
    ['sources', 1, 'emissions_production_rate', [0.01, 0.02]],
    ['sources', 2, 'emissions_production_rate', [0.005]],
    // The vents' 0.03 goes to the one group that has any, then to its four seals.
    ['sources', 3, 'emissions_production_rate', [0.0075]],
  ])('of %s, row %d, %s is divided down', (table, row, header, values) => {
    const close = values.map((value) => expect.closeTo(value, 12));
    expect(inheritance.at(table, row, header)).toMatchObject({ values: close, divided: true });
  });

  test('says where a finer table overrides it', () => {
    const at = (row) => inheritance.at('siteTypes', row, 'repairable_duration');
    expect(at(1)).toMatchObject({ overriddenIn: ['equipment'], fullyOverridden: false });
    expect(at(3)).toMatchObject({ overriddenIn: ['equipment'], fullyOverridden: true });
    expect(at(2)).toMatchObject({ overriddenIn: [], fullyOverridden: false });
  });

  test('is unused where nothing would read it, and inherits nothing where it is required', () => {
    expect(inheritance.at('sites', 0, 'plane_surveys_per_year')).toBe('unused');
    expect(inheritance.at('equipment', 3, 'repairable_duration')).toBe('unused');
    expect(inheritance.at('sources', 3, 'repair_cost')).toBe('unused');
    expect(inheritance.at('equipment', 0, 'equipment')).toBeUndefined();
    expect(inheritance.at('sites', 0, 'gone_survey_time')).toBeUndefined();
  });
});

/** All that a model holds of each site, whichever way its sites share layouts and lists. */
function whatRuns(edited) {
  const { model, problems } = compileModel(edited, { seed: 1 });
  expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  const { sites, sources, methods, rates, amounts } = model;
  return sites.ids.map((id, site) => {
    const [first, end] = sources.firstOfLayout.subarray(sites.layout[site]);
    const ofSources = Array.from({ length: end - first }, (_, i) => first + i).map((row) => [
      sources.productionRate[row].toPrecision(10),
      ...['componentCount', 'duration', 'multiple', 'restingDays'].map((name) => sources[name][row]),
      rates[sources.rate[row]].name,
      sources.repairable[row] && amounts[sources.repairCost[row]],
      methods.map(({ spatialCoverage }) => spatialCoverage[row]),
    ]);
    const ofMethods = methods.map(({ fieldwork, deployedAt, surveysRequired }) => [
      fieldwork.surveyMinutes[site].toPrecision(10),
      deployedAt[site],
      surveysRequired,
    ]);
    return { id, ofSources, ofMethods };
  });
}

describe('against the compiled model', () => {
  const cells = ['sites', 'siteTypes', 'equipment', 'sources'].flatMap((name) => {
    const table = scenario.tables[name];
    return table.rows.flatMap((_, row) =>
      table.columns.flatMap((header, column) => {
        const inherited = cellAt(table, row, column) === '' && inheritance.at(name, row, header);
        const typing = (text) =>
          whatRuns(
            withTable(
              scenario,
              name,
              writeCells(table, { rows: [row], columns: [column] }, () => text),
            ),
          );
        return inherited ? [{ where: `${name} ${row} ${header}`, inherited, typing }] : [];
      }),
    );
  });
  const before = whatRuns(scenario);

  test('typing the value shown into any empty cell changes nothing', () => {
    const single = cells.filter(({ inherited }) => inherited.values?.length === 1);
    expect(single.length).toBeGreaterThan(50);
    for (const { where, inherited, typing } of single) {
      expect(typing(String(inherited.values[0])), where).toEqual(before);
    }
  });

  test('a cell shown as varying cannot be filled with either end without a change', () => {
    const varying = cells.filter(
      ({ inherited }) => inherited.values?.length === 2 && !inherited.fullyOverridden,
    );
    expect(varying.length).toBeGreaterThan(5);
    for (const { where, inherited, typing } of varying) {
      for (const value of inherited.values) expect(typing(String(value)), where).not.toEqual(before);
    }
  });

  test('a cell shown as unused or overridden can hold anything without a change', () => {
    const idle = cells.filter(({ inherited }) => inherited === 'unused' || inherited.fullyOverridden);
    expect(idle.length).toBeGreaterThan(10);
    for (const { where, typing } of idle) expect(typing('1'), where).toEqual(before);
  });
});
