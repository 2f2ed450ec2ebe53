import { deviation, mean, sum } from 'd3-array';
import { expect, test } from 'vitest';
import { Simulation } from '../../../src/engine/simulation/simulate.ts';
import { modelOf, sitesOf } from '../../../src/engine/testing/scenarios.ts';
import { impliedBy, NO_USUAL_KINDS, wellSites } from './testing/kinds.ts';

const KINDS = `kind,site_type,per_year,for_each,emissions_rate_source,repairable,duration,lifetime,share_emitting
  whole,,20,wells,one,TRUE,9,,
  whole,battery,30,,one,TRUE,50,,
  short,,100,,one,FALSE,0.02,,
  fraction,,40,,one,FALSE,12.5,,
  random,,30,,one,TRUE,20,exponential,
  whole share,,1,wells,one,TRUE,6,,0.8
  fraction share,,1,wells,one,TRUE,45.5,,0.5
  random share,pad,1,wells,one,TRUE,15,exponential,0.9`;

test.each([true, false])(
  'each kind implies the mean of its simulations, with an early start %s',
  (startsEarly) => {
    const world = {
      end_date: '2023-01-30',
      site_samples: 150,
      'emissions.Pre-Simulation Emissions': startsEarly,
      'emissions.repairable_emissions.emissions_rate_source': 'one',
      'emissions.repairable_emissions.emissions_production_rate': 0.05,
      'emissions.repairable_emissions.duration': 40,
      'emissions.repairable_emissions.multiple_emissions_per_source': false,
    };
    const model = modelOf({ world, tables: { sites: wellSites(200), kinds: KINDS } });
    const implied = impliedBy(model);
    const runs = Array.from({ length: 400 }, (_, i) => new Simulation(model, i).baseline.summary.kindKg);
    expect(model.info.kinds).toHaveLength(8);
    model.info.kinds.forEach(({ name }, kind) => {
      const tonnes = runs.map((kg) => kg[kind] / 1000 / model.info.periodYears);
      const error = deviation(tonnes) / Math.sqrt(runs.length);
      const expected = sum(implied, (part) => (part.kind === kind ? part.tonnesPerYear : 0));
      expect(error / expected, name).toBeLessThan(0.007);
      expect(Math.abs(mean(tonnes) - expected), name).toBeLessThan(4 * error);
    });
  },
);

test('20,000 sites that all differ, with emissions of 100,000 days, take no pass over the days', () => {
  const kinds =
    'kind,per_year,for_each,emissions_rate_source,repairable,duration\nold,1e-7,wells,one,TRUE,100000';
  const model = modelOf({
    world: NO_USUAL_KINDS,
    tables: { sites: sitesOf(20_000, { wells: (i) => 1 + i / 16384 }), kinds },
  });
  const started = performance.now();
  const [{ tonnesPerYear }] = impliedBy(model);
  expect(performance.now() - started).toBeLessThan(2000);
  const wells = 20_000 + (19_999 * 10_000) / 16384;
  expect(tonnesPerYear).toBeCloseTo(((wells * 1e-7) / 365.25) * 100_000 * 365 * 0.0864, 6);
});
