import { describe, expect, test } from 'vitest';
import { Simulation } from '../../../src/engine/simulation/simulate.ts';
import { modelOf, scenarioOf, sitesOf } from '../../../src/engine/testing/scenarios.ts';
import { siteTree } from './site-tree.ts';
import { NO_USUAL_KINDS, wellSites } from './testing/kinds.ts';
import { LAYERED } from './testing/layered.ts';

const ONE_GRAM = { 'emissions.repairable_emissions.emissions_rate_source': 'one' };

test('a generic site emits its chance times its duration times its rate, every day', () => {
  const site = siteTree(scenarioOf({ world: ONE_GRAM }), 0);
  expect(site.groups).toMatchObject([{ components: [{ count: 5, sources: [{ name: 'repairable' }] }] }]);
  expect(site.generic).toBe(true);
  expect(site.emissionsPerYear).toBeCloseTo(0.0065 * 365, 9);
  expect(site.kgPerYear).toBeCloseTo(0.0065 * 365 * 86.4 * 365, 5);
});

test('a site that starts clean has emitted for 1, 2, … 365 days by the end of its first year', () => {
  const world = { ...ONE_GRAM, 'emissions.Pre-Simulation Emissions': false };
  expect(siteTree(scenarioOf({ world }), 0).kgPerYear).toBeCloseTo((0.0065 * 86.4 * 365 * 366) / 2, 5);
});

describe('a site of named equipment', () => {
  const site = siteTree(scenarioOf({ ...LAYERED, world: { ...LAYERED.world, site_samples: 2 } }), 2);

  test('has a group for each name, with each value and the table that it came from', () => {
    expect(site).toMatchObject({ id: 'c', type: 'battery', generic: false, hasErrors: false });
    expect(site.groups.map(({ name }) => name)).toEqual(['tank', 'tank_2', 'pump']);
    expect(site.groups[0].components[0]).toMatchObject({ name: 'hatch', count: 2 });
    expect(site.groups[0].components[0].sources[0]).toMatchObject({
      productionRate: { value: expect.closeTo(0.01, 12), table: 'sites' },
      rates: { value: 'one', table: undefined },
      duration: { value: 100, table: 'sites' },
      oneAtATime: true,
      restingDays: 5,
    });
    expect(site.groups[2].components[0].sources[0]).toMatchObject({
      productionRate: { value: 0.005, table: 'equipment' },
      repairCosts: Float64Array.of(900),
    });
  });

  test("takes the pump's own 25 minutes, and two thirds of the site's 30", () => {
    expect(site.methods).toMatchObject([
      {
        name: 'OGI',
        visits: 'scheduled',
        surveysPerYear: 4,
        surveyMinutes: 45,
        surveyCost: 500,
        months: [5, 6],
      },
      { name: 'plane', visits: 'onFlag', surveysPerYear: undefined },
    ]);
  });
});

test('an error in another row does not stop it, and unknown rates give no mass', () => {
  const sites = sitesOf(2, { repairable_emissions_rate_source: (i) => ['one', 'gone'][i] });
  const scenario = scenarioOf({ tables: { sites } });
  expect(siteTree(scenario, 0).hasErrors).toBe(false);
  expect(siteTree(scenario, 1)).toMatchObject({ hasErrors: true, kgPerYear: NaN });
  expect(siteTree(scenario, 2)).toBeUndefined();
});

test.each([true, false])('the sites add up to the mean of simulations (emissions under way: %s)', (early) => {
  const emissions = 'one\ndist\nlognorm\n6\nkilogram\nhour\n0.5\n0.8';
  const parts = {
    ...LAYERED,
    world: { ...LAYERED.world, 'emissions.Pre-Simulation Emissions': early },
    tables: { ...LAYERED.tables, emissions },
  };
  const model = modelOf(parts);
  const expected = [0, 1, 2, 3].reduce((sum, row) => sum + siteTree(scenarioOf(parts), row).kgPerYear, 0);
  const runs = Array.from(
    { length: 2000 },
    (_, i) => new Simulation(model, i).baseline.summary.emittedKg / model.info.periodYears,
  );
  const mean = runs.reduce((sum, kg) => sum + kg) / runs.length;
  const error = Math.sqrt(runs.reduce((sum, kg) => sum + (kg - mean) ** 2, 0)) / runs.length;
  expect(error / mean).toBeLessThan(0.004);
  expect(Math.abs(mean - expected)).toBeLessThan(3.5 * error);
});

test('kinds of the table stand apart from the equipment, with their own counts and none of components', () => {
  const kinds = `kind,site_type,per_year,for_each,emissions_rate_source,repairable,duration,lifetime,repair_delay
    vents,,3,wells,one,FALSE,0.5,,
    hatches,battery,2,,one,TRUE,10,exponential,5
    seals,pad,2,,one,TRUE,10,,`;
  const site = siteTree(scenarioOf({ world: NO_USUAL_KINDS, tables: { sites: wellSites(2), kinds } }), 1);
  expect(site).toMatchObject({ groups: [], hasErrors: false });
  expect(site.kinds).toMatchObject([
    { name: 'vents', perYear: 3, forEach: 'wells', units: 5, duration: { value: 0.5, table: 'kinds' } },
    {
      name: 'hatches',
      units: 1,
      isExponential: true,
      rates: { value: 'one', table: 'kinds' },
      repairDelays: Float64Array.of(5),
    },
  ]);
  expect(site.kgPerYear).toBeCloseTo(((15 * 0.5 + 2 * 10) * 86.4 * 365) / 365.25, 6);
});
