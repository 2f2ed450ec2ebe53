import { useMemo } from 'react';
import { estimateCharts } from '../../../src/reports/charts/results/estimate-charts.ts';
import { ChartCard } from '../../charts/chart-card.tsx';
import { Card } from '../../controls/card.tsx';
import { EmptyState } from '../../controls/states.tsx';
import { usePlace } from './shared/place.ts';
import { ProgramPicker } from './shared/program-picker.tsx';
import type { ShownRun } from './shared/shown-run.ts';

export function EstimatesTab({ run: { results } }: { run: ShownRun }) {
  const [{ program }] = usePlace(results);
  const { name, methods } = results.info.programs[program];
  const charts = useMemo(
    () => Object.values(estimateCharts(results, program)).map((chart) => chart()),
    [results, program],
  );
  return (
    <>
      <div className="results-choices">
        <ProgramPicker results={results} />
        <p className="muted">
          Estimated emissions are what the operator would report from this program’s readings alone. True
          emissions are what the simulated leaks released.
        </p>
      </div>
      {methods.length === 0 ? (
        <Card>
          <EmptyState title="Nothing is estimated">
            {name} has no methods, so it takes no readings.
          </EmptyState>
        </Card>
      ) : (
        <div className="results-pair">
          {charts.map((chart, i) => (
            <ChartCard key={i} chart={chart} />
          ))}
        </div>
      )}
    </>
  );
}
