import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { comparePrograms } from '../../../src/analysis/comparison/compare-programs.ts';
import { layOut } from '../../../src/reports/charts/layout/lay-out.ts';
import { dailyChart } from '../../../src/reports/charts/results/daily-chart.ts';
import { nextTask } from '../../../src/common/pace.ts';
import { Drawing } from '../../charts/drawing.tsx';
import { starterProject } from '../../intake/starter.ts';
import { getPool } from '../../store/pool.ts';
import { SummaryTab } from './summary/summary-tab.tsx';

const WIDTH = 1000;

/** Makes a small run and draws it unseen, a step at a time, so that the first real chart comes quickly. */
export async function rehearse(): Promise<void> {
  const pool = await getPool();
  const [results] = await Promise.all([0, 1].map(() => pool.call(undefined, 'rehearse', undefined)));
  const run = {
    results,
    comparison: comparePrograms(results),
    project: starterProject(),
    problems: [],
    isGrowing: true,
  };
  const root = createRoot(document.createElement('div'));
  const steps = [
    () => <SummaryTab run={run} />,
    () => <Drawing layout={layOut(dailyChart(results, 'emissions'), WIDTH)} />,
  ];
  for (const step of steps) {
    await nextTask();
    flushSync(() => root.render(step()));
  }
  await nextTask();
  root.unmount();
}
