import type { Model } from '../engine/model.ts';
import { simulateBatch } from '../engine/simulation/simulate-batch.ts';
import { simulationFiles } from '../formats/outputs/simulation-files.ts';

/**
 * What workers can do. A task is a pure function of the value that the call shares with the worker (most often
 * a model) and its arguments. The typed arrays of its result are handed over, so it must not keep them.
 */
export const TASKS = {
  simulate: (model: Model, { first, count }: { first: number; count: number }) =>
    simulateBatch(model, first, count),
  simulationFiles: (model: Model, { simulation, program }: { simulation: number; program: number }) =>
    simulationFiles(model, simulation, program),
};

export type TaskName = keyof typeof TASKS;
export type SharedOf<N extends TaskName> = Parameters<(typeof TASKS)[N]>[0];
export type ArgumentsOf<N extends TaskName> = Parameters<(typeof TASKS)[N]>[1];
export type ResultOf<N extends TaskName> = Awaited<ReturnType<(typeof TASKS)[N]>>;
