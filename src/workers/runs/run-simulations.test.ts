import { expect, onTestFinished, test } from 'vitest';
import { simulateBatch } from '../../engine/simulation/simulate-batch.ts';
import { modelOf, OGI } from '../../engine/testing/scenarios.ts';
import { localPool, threadPool } from '../testing/pools.ts';
import { runSimulations } from './run-simulations.ts';

const parts = { methods: { ogi: OGI }, programs: { P: ['ogi'] } };
const model = modelOf(parts);
const expected = (count) => simulateBatch(model, 0, count).simulations;

function closedAfter(pool) {
  onTestFinished(() => pool.close());
  return pool;
}

/** A pool whose workers die on the batch that starts at simulation 4, so many times. */
const dyingPool = (deaths, size) =>
  closedAfter(
    localPool(size, (port, kill) =>
      port.on('message', ({ argumentList }) => {
        if (argumentList[1].value.first === 4 && deaths-- > 0) kill();
      }),
    ),
  );

test('real threads give the results of one thread, and report progress as they go', async () => {
  const seen = [];
  const onProgress = ({ done, total, results }) => seen.push([done, total, results.simulations.length]);
  const { results, status } = await runSimulations(closedAfter(threadPool(2)), model, {
    count: 40,
    onProgress,
  });
  expect([status, results.simulations]).toEqual(['done', expected(40)]);
  expect([seen[0], seen.at(-1)]).toEqual([
    [1, 40, 1],
    [40, 40, 40],
  ]);
  expect((await runSimulations(closedAfter(localPool(1)), model, { count: 40 })).results).toEqual(results);
});

test('no more workers start than processes_count', async () => {
  let started = 0;
  const pool = closedAfter(localPool(8, () => started++));
  await runSimulations(pool, modelOf({ ...parts, settings: { processes_count: 3 } }), { count: 200 });
  expect(started).toBe(3);
});

test('the work of a worker that dies is run again', async () => {
  const { results, status } = await runSimulations(dyingPool(1, 2), model, { count: 20 });
  expect([status, results.simulations]).toEqual(['done', expected(20)]);
});

test('work that kills two workers ends the run with an error, and keeps the results so far', async () => {
  const { results, status, error } = await runSimulations(dyingPool(Infinity, 1), model, { count: 20 });
  expect([status, results.simulations]).toEqual(['failed', expected(4)]);
  expect(error).toMatch(/stopped after 4 of 20 simulations. A worker stopped twice/);
});

test('a cancelled run keeps its results, and can be carried on', async () => {
  const pool = closedAfter(localPool(2));
  const controller = new AbortController();
  const cancelled = await runSimulations(pool, model, {
    count: 100_000,
    signal: controller.signal,
    onProgress: () => controller.abort(),
  });
  expect(cancelled.status).toBe('cancelled');
  expect(cancelled.results.simulations.length).toBeGreaterThan(0);
  const { results } = await runSimulations(pool, model, { count: 60, previous: cancelled.results });
  expect(results.simulations).toEqual(expected(60));
});

test('a large model reaches every worker, even after a run was cancelled while it was being sent', async () => {
  const large = { ...model, ballast: new Float64Array(100_000) };
  const pool = closedAfter(localPool(2));
  const controller = new AbortController();
  const cancelled = runSimulations(pool, large, { count: 20, signal: controller.signal });
  controller.abort();
  const { results, status } = await runSimulations(pool, large, { count: 20 });
  expect([(await cancelled).status, status, results.simulations]).toEqual([
    'cancelled',
    'done',
    expected(20),
  ]);
});
