import { useEffect, useState } from 'react';
import { comparePrograms, type Comparison } from '../../../../src/analysis/comparison/compare-programs.ts';
import { nextTask, pace } from '../../../../src/common/pace.ts';
import type { RunResults } from '../../../../src/engine/summary.ts';
import { bandOf } from '../../../../src/reports/charts/results/daily-chart.ts';
import type { Problem } from '../../../../src/scenario/problem.ts';
import type { Project } from '../../../../src/scenario/project.ts';
import { useRun, type Run } from '../../../store/run.ts';

/** Results with the inputs that they came from, taken from the store at one moment. */
export interface ShownRun {
  results: RunResults;
  comparison: Comparison;
  project: Project;
  problems: Problem[];
  isGrowing: boolean;
}

const LEAST_PAUSE_MS = 150;
/** Drawing gets about a fifth of the page's time while results stream in. */
const PAUSE_PER_MS_OF_WORK = 4;

async function digest({ results, project, problems, status }: Run): Promise<ShownRun | undefined> {
  if (!results || !project) return undefined;
  for (const program of results.info.programs.keys()) {
    bandOf(results, program);
    await pace();
  }
  return {
    results,
    comparison: comparePrograms(results),
    project,
    problems,
    isGrowing: status === 'running',
  };
}

/** The end of a run cuts the pause short, so that its figures show at once. */
function pauseWhileRunning(milliseconds: number): Promise<void> {
  return new Promise((resolve) => {
    const end = () => resolve(unsubscribe());
    const unsubscribe = useRun.subscribe(({ status }) => status !== 'running' && end());
    setTimeout(end, useRun.getState().status === 'running' ? milliseconds : 0);
  });
}

/** The run in the store, no more often than the page can draw it. It is never that of other inputs. */
export function useShownRun(): ShownRun | undefined {
  const [shown, setShown] = useState<ShownRun>();
  const project = useRun((run) => run.results && run.project);
  useEffect(() => {
    let seen: Run | undefined;
    let [isMounted, isFollowing] = [true, false];
    async function follow() {
      if (isFollowing) return;
      isFollowing = true;
      for (let run = useRun.getState(); isMounted; run = useRun.getState()) {
        if (run.results === seen?.results && run.status === seen?.status) break;
        seen = run;
        const began = performance.now();
        setShown(await digest(run));
        if (run.status !== 'running' || !run.results) continue;
        await nextTask();
        const pause = Math.max(LEAST_PAUSE_MS, PAUSE_PER_MS_OF_WORK * (performance.now() - began));
        await pauseWhileRunning(Math.min(1000, pause));
      }
      isFollowing = false;
    }
    const unsubscribe = useRun.subscribe(() => void follow());
    void follow();
    return () => {
      isMounted = false;
      unsubscribe();
    };
  }, []);
  return shown?.project === project ? shown : undefined;
}
