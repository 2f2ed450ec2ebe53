import { useCallback, type ReactNode } from 'react';
import { isOfOlderModel, type Model } from '../../../../src/engine/model.ts';
import type { RunResults } from '../../../../src/engine/summary.ts';
import type { Project } from '../../../../src/scenario/project.ts';
import { Card } from '../../../controls/card.tsx';
import { EmptyState, LoadingState } from '../../../controls/states.tsx';
import { Pending } from '../shared/pending.tsx';
import { modelOfRun } from '../shared/run-model.ts';
import type { ShownRun } from '../shared/shown-run.ts';
import { useTask } from '../shared/use-task.ts';

type Render = (model: Model) => ReactNode;

function Compiled({
  project,
  results,
  children,
}: {
  project: Project;
  results: RunResults;
  children: Render;
}) {
  const task = useTask(useCallback(() => modelOfRun(project, results), [project, results]));
  return task.value ? children(task.value) : <Pending task={task} what="this run’s details" />;
}

/** For what is recomputed from the seed. It waits for the run, so as not to take its workers. */
export function WithModel({ run, children }: { run: ShownRun; children: Render }) {
  const { info } = run.results;
  if (isOfOlderModel(info)) {
    return (
      <Card>
        <EmptyState title={`Results of model ${info.modelVersion} cannot be broken down`}>
          Details are worked out again from the seed, and this version would give other numbers. Run the
          scenario again to see them.
        </EmptyState>
      </Card>
    );
  }
  if (!run.isGrowing) return <Compiled {...run}>{children}</Compiled>;
  return (
    <Card>
      <LoadingState>The details follow when the run ends.</LoadingState>
    </Card>
  );
}
