import { setFlagsFromString } from 'node:v8';

/** Below this many seconds of work, optimising code takes about as long as running it. */
const SHORT_RUN = 3;

const FOR_SHORT_RUNS = [
  '--interrupt-budget=500000',
  '--max-inlined-bytecode-size-cumulative=300',
  '--no-turbo-loop-peeling',
  '--no-parallel-scavenge',
];
const FOR_LONG_RUNS = ['--max-inlined-bytecode-size-cumulative=3000', '--no-parallel-scavenge'];

/**
 * Node 20's V8 has no quick optimiser, so it is told how hard to try, which is worth about a tenth of a run's
 * time either way. Later versions do not know all the flags. Call it once workers have started: a changed flag
 * makes Node compile its own modules afresh.
 */
export function tuneV8(secondsOfWork: number): void {
  if (!process.versions.v8.startsWith('11.')) return;
  for (const flag of secondsOfWork < SHORT_RUN ? FOR_SHORT_RUNS : FOR_LONG_RUNS) setFlagsFromString(flag);
}
