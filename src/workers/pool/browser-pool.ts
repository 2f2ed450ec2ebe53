import { Pool } from './pool.ts';

/** A pool of Web Workers, no more than there are cores. */
export const createBrowserPool = (mostWorkers = Infinity): Pool =>
  new Pool(
    (onDeath) => {
      const worker = new Worker(new URL('./browser-worker.ts', import.meta.url), { type: 'module' });
      worker.addEventListener('error', (event) => onDeath(event.message || 'it could not be loaded'));
      worker.addEventListener('messageerror', () => onDeath('its results could not be received'));
      return { endpoint: worker, terminate: () => worker.terminate() };
    },
    Math.min(mostWorkers, navigator.hardwareConcurrency || 2),
  );
