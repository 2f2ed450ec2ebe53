import { useMemo, useState } from 'react';
import { counted } from '../../../../src/common/wording.ts';
import type { Model } from '../../../../src/engine/model.ts';
import type { RunResults } from '../../../../src/engine/summary.ts';
import { figure } from '../../../../src/reports/charts/figures.ts';
import { meanOver } from '../../../../src/reports/charts/results/programs.ts';
import { surveysChart } from '../../../../src/reports/charts/results/surveys-chart.ts';
import { quickCount } from '../../../../src/workers/runs/recompute.ts';
import { ChartCard } from '../../../charts/chart-card.tsx';
import { Checkbox } from '../../../controls/inputs.tsx';
import { DailyCard } from '../shared/daily-card.tsx';
import { Pending } from '../shared/pending.tsx';
import { usePlace } from '../shared/place.ts';
import { ProgramPicker } from '../shared/program-picker.tsx';
import type { ShownRun } from '../shared/shown-run.ts';
import { Breakdown, useExplained } from './breakdown.tsx';
import { WithModel } from './with-model.tsx';

function ProgramBreakdown({ results, model }: { results: RunResults; model: Model }) {
  const [{ program }, go] = usePlace(results);
  const [useAll, setUseAll] = useState(false);
  const total = results.simulations.length;
  const quick = Math.min(total, quickCount(model));
  const count = useAll ? total : quick;
  const basis =
    count === total
      ? meanOver(results)
      : `Mean of the first ${figure(count)} of ${counted(total, 'simulation')}`;
  const task = useExplained(model, program, 0, count, basis);
  function openSite(site: number) {
    go({ tab: 'simulation', siteId: model.sites.ids[site] });
    scrollTo(0, 0);
  }
  return (
    <>
      <div className="results-choices">
        <ProgramPicker results={results} />
        {quick < total && (
          <Checkbox label={`Use all ${figure(total)} simulations`} checked={useAll} onChange={setUseAll} />
        )}
      </div>
      {task.value ? (
        <Breakdown model={model} explained={task.value} onOpenSite={openSite} />
      ) : (
        <Pending task={task} what="the breakdown" />
      )}
    </>
  );
}

export function WhyTab({ run }: { run: ShownRun }) {
  const { results } = run;
  const surveys = useMemo(() => surveysChart(results), [results]);
  const hasFollowUp = results.info.programs.some(({ methods }) =>
    methods.some((method) => method.isFollowUp),
  );
  return (
    <>
      <WithModel run={run}>{(model) => <ProgramBreakdown results={results} model={model} />}</WithModel>
      <ChartCard chart={surveys} />
      <DailyCard results={results} first={hasFollowUp ? 'backlog' : 'activeLeaks'} />
    </>
  );
}
