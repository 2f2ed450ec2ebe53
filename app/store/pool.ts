import { SETTINGS_PARAMETERS } from '../../src/scenario/parameters/settings.ts';
import type { Pool } from '../../src/workers/pool/pool.ts';

let pool: Pool | undefined;

/**
 * The workers that runs, exports and studies share: `(await getPool()).call(model, task, args)`. Do not close it.
 * As many as a run uses by default are started, so that the first results do not wait for them.
 */
export async function getPool(): Promise<Pool> {
  const { createBrowserPool } = await import('../../src/workers/pool/browser-pool.ts');
  pool ??= createBrowserPool();
  pool.warm(Number(SETTINGS_PARAMETERS.processes_count.default));
  return pool;
}
