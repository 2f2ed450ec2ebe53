import { useCallback, useRef } from 'react';
import { topSites } from '../../../../src/analysis/insights/insights.ts';
import type { Model } from '../../../../src/engine/model.ts';
import type { RunResults } from '../../../../src/engine/summary.ts';
import { figure } from '../../../../src/reports/charts/figures.ts';
import { programsOf } from '../../../../src/reports/charts/results/programs.ts';
import { oneSimulation } from '../../../../src/workers/runs/recompute.ts';
import { Card } from '../../../controls/card.tsx';
import { getPool } from '../../../store/pool.ts';
import { DailyCard } from '../shared/daily-card.tsx';
import { FiguresTable } from '../shared/figures-table.tsx';
import { Pending } from '../shared/pending.tsx';
import { usePlace } from '../shared/place.ts';
import { ProgramPicker } from '../shared/program-picker.tsx';
import type { ShownRun } from '../shared/shown-run.ts';
import { useTask } from '../shared/use-task.ts';
import { Breakdown, useExplained } from './breakdown.tsx';
import { SimulationPicker } from './simulation-picker.tsx';
import { TimelineCard } from './timeline-card.tsx';
import { WithModel } from './with-model.tsx';

const COLUMNS = [
  { title: 'Emitted', unit: 'kg', key: 'emittedKg' },
  { title: 'Mitigated', unit: 'kg', key: 'mitigatedKg' },
  { title: 'Estimated', unit: 'kg', key: 'estimatedKg' },
  { title: 'Cost', unit: '$', key: 'cost' },
  { title: 'Net present value', unit: '$', key: 'netPresentValue' },
] as const;

function Totals({ results, simulation }: { results: RunResults; simulation: number }) {
  const rows = programsOf(results.info).map(({ name, colour, index }) => ({
    name,
    colour,
    cells: COLUMNS.map(({ key, unit }) => ({
      value: figure(results.simulations[simulation].programs[index][key], unit),
    })),
  }));
  const title = `Totals of simulation ${simulation}`;
  return (
    <Card
      title={title}
      description="Methane and money over the whole period. Every program meets the same leaks."
    >
      <FiguresTable title={title} columns={[...COLUMNS]} rows={rows} />
    </Card>
  );
}

function Details({ results, model }: { results: RunResults; model: Model }) {
  const [{ program, simulation, siteId }, go] = usePlace(results);
  const daily = useTask(
    useCallback(async () => oneSimulation(await getPool(), model, simulation), [model, simulation]),
  );
  const explained = useExplained(model, program, simulation, 1, `Simulation ${simulation} alone`);
  const openSite = (site: number) => go({ siteId: model.sites.ids[site] });
  const timeline = useRef<HTMLDivElement>(null);
  function showSite(site: number) {
    openSite(site);
    timeline.current?.focus({ preventScroll: true });
    timeline.current?.scrollIntoView();
  }
  const chosen = model.sites.ids.indexOf(siteId);
  if (!daily.value || !explained.value) {
    return <Pending task={daily.value ? explained : daily} what={`simulation ${simulation}`} />;
  }
  const site = chosen >= 0 ? chosen : (topSites(explained.value.insights, 1)[0] ?? 0);
  return (
    <>
      <TimelineCard ref={timeline} {...{ model, program, simulation, site }} onOpenSite={openSite} />
      <DailyCard results={daily.value} />
      <Breakdown model={model} explained={explained.value} onOpenSite={showSite} />
    </>
  );
}

export function SimulationTab({ run }: { run: ShownRun }) {
  const { results } = run;
  const [{ simulation }] = usePlace(results);
  return (
    <>
      <div className="results-choices">
        <SimulationPicker results={results} />
        <ProgramPicker results={results} />
      </div>
      <Totals results={results} simulation={simulation} />
      <WithModel run={run}>{(model) => <Details results={results} model={model} />}</WithModel>
    </>
  );
}
