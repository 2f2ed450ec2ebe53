import { secondsOfWork } from '../../src/workers/runs/batches.ts';
import { runSimulations } from '../../src/workers/runs/run-simulations.ts';
import type { RunDriver } from './run-control.ts';

/** The other workers can afford to wait for a simulation of up to this many seconds. */
const BRIEF = 0.025;
const DRAWING_MS = 120;

/** A whole run. A brief first simulation runs alone, so that its chart is drawn before the workers take every core. */
export const firstChartFirst: RunDriver = async (pool, model, options) => {
  const count = model.simulationCount;
  if (secondsOfWork(model) / count > BRIEF) return runSimulations(pool, model, { ...options, count });
  const first = await runSimulations(pool, model, { count: 1, signal: options.signal });
  if (first.status !== 'done') return first;
  options.onProgress({ results: first.results, done: 1, total: count });
  await new Promise((resolve) => setTimeout(resolve, DRAWING_MS));
  return runSimulations(pool, model, { ...options, count, previous: first.results });
};
