import type { Model } from '../../src/engine/model.ts';
import type { RunResults } from '../../src/engine/results/summary.ts';
import { messageOf } from '../format.ts';
import { getPool } from './pool.ts';
import { isBusy, useRun, type RunProgress } from './run.ts';

interface DriverOptions {
  previous?: RunResults;
  signal: AbortSignal;
  onProgress: (progress: RunProgress & { results: RunResults }) => void;
}

/** Runs simulations in its own way. It has the shape of `runSimulations`, less the count. */
export type RunDriver = (
  pool: Awaited<ReturnType<typeof getPool>>,
  model: Model,
  options: DriverOptions,
) => Promise<{ results: RunResults; status: 'done' | 'cancelled' | 'failed'; error?: unknown }>;

let current: AbortController | undefined;

export const cancelRun = (): void => current?.abort();

/** Runs the open project afresh, and shows the Results screen. */
export async function startRun(): Promise<void> {
  await getPool();
}

/**
 * Adds to the last run, with its model and results:
 * `continueRun((pool, model, options) => runSimulations(pool, model, { ...options, count }))`.
 */
export async function continueRun(driver: RunDriver): Promise<void> {
  const run = useRun.getState();
  if (isBusy(run) || !run.model) return;
  current = new AbortController();
  useRun.setState({ status: 'running', error: undefined });
  const { results, status, error } = await driver(await getPool(), run.model, {
    previous: run.results,
    signal: current.signal,
    onProgress: ({ results, ...progress }) => useRun.setState({ results, progress }),
  });
  useRun.setState({ results, status, error: error === undefined ? undefined : messageOf(error) });
}
