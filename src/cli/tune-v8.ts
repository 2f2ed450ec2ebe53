import { setFlagsFromString } from 'node:v8';

/**
 * Node 20's V8 has no quick optimiser, and by default spends more of a short run on optimising code than that
 * saves. So it is told to wait longer. Later versions need no telling, and do not know the flag.
 */
export function tuneV8(): void {
  if (process.versions.v8.startsWith('11.')) setFlagsFromString('--interrupt-budget=500000');
}
