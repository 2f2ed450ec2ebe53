import { afterAll, expect, test } from 'vitest';
import { comparePrograms } from '../../analysis/comparison/compare-programs.ts';
import { PLANNED_LOOKS } from '../../analysis/intervals/looks.ts';
import { modelOf, OGI } from '../../engine/testing/scenarios.ts';
import { localPool } from '../testing/pools.ts';
import { runSimulations } from './run-simulations.ts';
import { runUntilSettled } from './run-until-settled.ts';

const pool = localPool();
afterAll(() => pool.close());

const CAMERA = { ...OGI, 'coverage.temporal': 0.7 };
const against = (other) =>
  modelOf({
    settings: { reference_program: 'Required' },
    world: {
      end_date: '2030-12-31',
      site_samples: 4,
      'emissions.repairable_emissions.emissions_rate_source': 'one',
    },
    methods: { required: CAMERA, other },
    programs: { Required: ['required'], Other: ['other'] },
  });

test('a clear verdict stops the run at its first look, with intervals that stay widened', async () => {
  const model = against({ ...CAMERA, surveys_per_year: 1 });
  const { results, status } = await runUntilSettled(pool, model, { cap: 1000 });
  expect([status, results.simulations.length]).toEqual(['done', 50]);
  const more = await runSimulations(pool, model, { previous: structuredClone(results), count: 51 });
  expect(comparePrograms(more.results)).toMatchObject({ looks: PLANNED_LOOKS, simulations: 51 });
  expect(model.info.plannedLooks).toBeUndefined();
});

test('a program at the boundary runs through the planned looks to the cap, and adds to what was there', async () => {
  const model = against(CAMERA);
  // With the reference's luck as well as its method, it would tie exactly.
  model.programs[2].luck[0].part = 'its own';
  const { results: previous } = await runSimulations(pool, model, { count: 60 });
  const totals = new Set();
  const { results } = await runUntilSettled(pool, model, {
    cap: 230,
    previous,
    onProgress: ({ total }) => totals.add(total),
  });
  expect([...totals]).toEqual([100, 200, 230]);
  expect(results.simulations[59]).toBe(previous.simulations[59]);
  expect(comparePrograms(results).programs[2].judgement.verdict).toBe('undecided');
});

test('results to which nothing is added keep their own intervals', async () => {
  const model = against(CAMERA);
  const { results: previous } = await runSimulations(pool, model, { count: 3 });
  const stopped = await runUntilSettled(pool, model, { cap: 100, previous, signal: AbortSignal.abort() });
  expect(stopped).toEqual({ results: previous, status: 'cancelled' });
});
