import type { Model } from '../engine/model.ts';
import type { Problem } from '../engine/problem.ts';
import type { RunResults } from '../engine/results/summary.ts';
import type { Scenario } from '../engine/scenario/scenario.ts';
import { plotFiles } from '../formats/charts/plot-files.ts';
import { keptSimulations } from '../formats/outputs/simulation-files.ts';
import { summaryFiles } from '../formats/outputs/summary-files.ts';
import { writeResolvedParameters } from '../formats/parameters/write-resolved.ts';
import type { OutputFile } from '../formats/project.ts';
import { reportFile } from '../formats/report/report.ts';
import { textFile } from '../formats/text/text-file.ts';
import { inOrder } from './in-order.ts';
import type { Pool } from './pool.ts';

/** A finished run, with what it came from. */
export interface Run {
  scenario: Scenario;
  model: Model;
  results: RunResults;
  problems: Problem[];
}

export interface ExportOptions {
  signal?: AbortSignal;
  /** From 0 to 1. */
  onProgress?: (share: number) => void;
}

/** The output folder, a file at a time. Each simulation's own files are made on the pool as they are asked for. */
export async function* resultFiles(
  pool: Pool,
  run: Run,
  options: ExportOptions = {},
): AsyncGenerator<OutputFile> {
  const { scenario, model, results, problems } = run;
  const { signal, onProgress } = options;
  const { info, mostWorkers } = model;
  const simulations = results.simulations.length;
  const parts = Array.from({ length: keptSimulations(info, simulations) }).flatMap((_, simulation) =>
    info.programs.map((_, program) => ({ simulation, program })),
  );
  const filesOfParts = inOrder(
    parts,
    (part, signal) => pool.call(model, 'simulationFiles', part, { signal, mostWorkers }),
    { ahead: Math.min(pool.size, mostWorkers) + 1, signal },
  );
  let done = 0;
  for await (const files of filesOfParts) {
    yield* files;
    onProgress?.(++done / (parts.length + 1));
  }
  yield* summaryFiles(results);
  yield textFile('parameters.yaml', writeResolvedParameters(scenario, { seed: info.seed, simulations }));
  yield* plotFiles(results);
  yield await reportFile({ scenario, results, problems });
  onProgress?.(1);
}
