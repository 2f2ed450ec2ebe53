import { useCallback, useMemo } from 'react';
import type { Model } from '../../../../src/engine/model.ts';
import {
  leakSizeChart,
  repairTimeChart,
  whoFoundChart,
  type Explained,
} from '../../../../src/reports/charts/results/insight-charts.ts';
import { explainSimulations } from '../../../../src/workers/runs/recompute.ts';
import { ChartCard } from '../../../charts/chart-card.tsx';
import { getPool } from '../../../store/pool.ts';
import { useTask, type Task } from '../shared/use-task.ts';
import { TopSites } from './top-sites.tsx';

/** One program through `count` simulations from `first`, recomputed by the workers. */
export function useExplained(model: Model, program: number, first: number, count: number, basis: string) {
  const task: Task<Explained> = useCallback(
    async (signal, onProgress) => {
      const insights = await explainSimulations(await getPool(), model, {
        program,
        first,
        count,
        signal,
        onProgress,
      });
      return { info: model.info, program, insights, basis };
    },
    [model, program, first, count, basis],
  );
  return useTask(task);
}

export function Breakdown({
  model,
  explained,
  onOpenSite,
}: {
  model: Model;
  explained: Explained;
  onOpenSite: (site: number) => void;
}) {
  const [bySize, repairTime, whoFound] = useMemo(
    () => [leakSizeChart, repairTimeChart, whoFoundChart].map((chart) => chart(explained)),
    [explained],
  );
  return (
    <>
      <div className="results-pair">
        <ChartCard chart={bySize} />
        <ChartCard chart={repairTime} />
      </div>
      <ChartCard chart={whoFound} />
      <TopSites explained={explained} sites={model.sites} onOpen={onOpenSite} />
    </>
  );
}
