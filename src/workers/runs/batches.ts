import type { Model } from '../../engine/model.ts';

/** Roughly the nanoseconds that each kind of work takes. Only their order of magnitude matters. */
const COST = { emission: 100, day: 100, survey: 300, monitorReading: 15 };
const BATCH_NANOSECONDS = 25e6;

function nanosecondsPerSimulation({ info, expectedEmissions }: Model): number {
  const methods = info.programs.flatMap((program) => program.methods);
  const monitors = methods.filter(({ deployment }) => deployment === 'stationary').length;
  return (
    (info.programs.length + 1) * expectedEmissions * COST.emission +
    (info.programs.length + methods.length) * info.dayCount * COST.day +
    methods.reduce((sum, { surveysRequired }) => sum + surveysRequired, 0) * COST.survey +
    monitors * info.siteCount * info.dayCount * COST.monitorReading
  );
}

/**
 * Cuts simulations into batches: small at first, for an early chart, then long enough that messages cost little.
 * The cuts depend on neither clock nor workers, so daily totals add up in the same order on every machine.
 */
export function* batchesOf(
  model: Model,
  from: number,
  to: number,
): Generator<{ first: number; count: number }> {
  const largest = Math.max(1, Math.round(BATCH_NANOSECONDS / nanosecondsPerSimulation(model)));
  for (let first = from; first < to;) {
    const count = Math.min(largest, Math.max(1, first >> 1), to - first);
    yield { first, count };
    first += count;
  }
}
