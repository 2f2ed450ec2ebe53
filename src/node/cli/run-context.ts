import type { Model } from '../../engine/model.ts';
import type { Pool } from '../../workers/pool/pool.ts';
import type { Inputs } from '../system/load-inputs.ts';

/** Checked inputs, and what is needed to run them and write the results. */
export interface RunContext extends Inputs {
  model: Model;
  pool: Pool;
  folder: string;
  signal: AbortSignal;
}
