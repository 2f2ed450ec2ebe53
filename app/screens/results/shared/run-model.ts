import type { Model } from '../../../../src/engine/model.ts';
import type { RunResults } from '../../../../src/engine/summary.ts';
import type { Project } from '../../../../src/scenario/project.ts';
import { checkRepeats } from '../../../../src/workers/runs/recompute.ts';
import { prepare } from '../../../store/checker.ts';
import { getPool } from '../../../store/pool.ts';
import { useRun } from '../../../store/run.ts';

const models = new WeakMap<Project, { seed: number; model: Promise<Model> }>();

async function findModel(project: Project, results: RunResults): Promise<Model> {
  const run = useRun.getState();
  const stored = run.project === project ? run.model : undefined;
  // Results that were made in this visit share their model's own description.
  if (stored?.info.programs === results.info.programs) return stored;
  const { model, problems } = stored
    ? { model: stored, problems: [] }
    : await prepare(project, results.info.seed);
  if (!model)
    throw new Error(`The inputs of this run no longer pass the checks. ${problems[0]?.message ?? ''}`);
  await checkRepeats(await getPool(), model, results);
  return model;
}

/** The model of a run's own inputs and seed. For a saved run, it is first shown to give the saved results. */
export function modelOfRun(project: Project, results: RunResults): Promise<Model> {
  const { seed } = results.info;
  const known = models.get(project);
  if (known?.seed === seed) return known.model;
  const model = findModel(project, results);
  models.set(project, { seed, model });
  model.catch(() => models.delete(project));
  return model;
}
