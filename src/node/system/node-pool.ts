import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { Pool } from '../../workers/pool/pool.ts';
import { nodeEndpoint } from './node-endpoint.ts';

/** The build puts the worker's script beside this one. */
const builtWorker = () => new Worker(new URL('./node-worker.js', import.meta.url));

/** A pool of worker threads, no more than there are cores. Close it, or the process will not end. */
export const createNodePool = (mostWorkers = Infinity, newWorker = builtWorker): Pool =>
  new Pool(
    (onDeath) => {
      const worker = newWorker();
      worker.on('error', (error) => onDeath(error.message));
      worker.on('exit', (code) => onDeath(`exit code ${code}`));
      return { endpoint: nodeEndpoint(worker), terminate: () => void worker.terminate() };
    },
    Math.min(mostWorkers, availableParallelism()),
  );
