import { expect, test } from 'vitest';
import { explainProgram } from '../../analysis/insights/explain.ts';
import { modelOf } from '../../engine/testing/scenarios.ts';
import { runOf, TYPICAL } from '../../reports/charts/testing/runs.ts';
import { TASKS } from '../tasks/tasks.ts';
import { checkRepeats, explainSimulations, oneSimulation } from './recompute.ts';

const pool = { size: 2, call: async (model, task, args) => TASKS[task](model, args) };
const { model, results } = runOf(TYPICAL, 4);

test('a breakdown in parts covers each simulation once', async () => {
  const shares = [];
  const inParts = await explainSimulations(pool, model, {
    program: 1,
    first: 3,
    count: 60,
    onProgress: (share) => shares.push(share),
  });
  const whole = explainProgram(model, 1, 3, 60);
  expect([inParts.simulations, inParts.repairsByAge, inParts.bySite.leaks]).toEqual([
    60,
    whole.repairsByAge,
    whole.bySite.leaks,
  ]);
  expect(shares).toEqual([25 / 60, 50 / 60]);
});

test('an opened simulation is the one that the run had', async () => {
  expect((await oneSimulation(pool, model, 3)).simulations).toEqual([results.simulations[3]]);
});

test('saved results are refused when the model does not repeat them', async () => {
  await expect(checkRepeats(pool, model, results)).resolves.toBeUndefined();
  await expect(checkRepeats(pool, modelOf({ ...TYPICAL, seed: 8 }), results)).rejects.toThrow(
    /Run the scenario again/,
  );
});
