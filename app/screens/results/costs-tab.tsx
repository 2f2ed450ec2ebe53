import { useMemo } from 'react';
import {
  costByMethodChart,
  costPerTonneChart,
  costValueChart,
  presentValueChart,
} from '../../../src/reports/charts/results/cost-charts.ts';
import { ChartCard } from '../../charts/chart-card.tsx';
import type { ShownRun } from './shared/shown-run.ts';
import { MoneyCard } from './summary/comparison-cards.tsx';

export function CostsTab({ run }: { run: ShownRun }) {
  const { results, comparison } = run;
  const charts = useMemo(
    () => [
      costValueChart(results, comparison),
      costPerTonneChart(results),
      costByMethodChart(results),
      presentValueChart(results, comparison),
    ],
    [results, comparison],
  );
  return (
    <>
      <MoneyCard run={run} />
      <div className="results-pair">
        {charts.map((chart) => (
          <ChartCard key={chart.title} chart={chart} />
        ))}
      </div>
    </>
  );
}
