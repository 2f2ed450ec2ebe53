import { setFlagsFromString } from 'node:v8';

/** Under the first of these many seconds of work, optimising hard costs more than it saves. Over the second, it pays. */
const [SHORT_RUN, LONG_RUN] = [3, 25];

const FOR_SHORT_RUNS = [
  '--interrupt-budget=500000',
  '--max-inlined-bytecode-size-cumulative=300',
  '--no-turbo-loop-peeling',
];
const FOR_LONG_RUNS = ['--max-inlined-bytecode-size-cumulative=3000'];

/**
 * Node 20's V8 has no quick optimiser, so it is told how hard to try, which is worth about a tenth of a run's
 * time either way. Later versions do not know all the flags. Call it once workers have started: a changed flag
 * makes Node compile its own modules afresh.
 */
export function tuneV8(secondsOfWork: number): void {
  if (!process.versions.v8.startsWith('11.')) return;
  const flags = secondsOfWork < SHORT_RUN ? FOR_SHORT_RUNS : secondsOfWork > LONG_RUN ? FOR_LONG_RUNS : [];
  // The workers keep every core busy, so a collector's helper threads would only wait for one.
  for (const flag of ['--no-parallel-scavenge', ...flags]) setFlagsFromString(flag);
}
