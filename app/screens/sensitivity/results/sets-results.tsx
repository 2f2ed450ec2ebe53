import { useMemo } from 'react';
import type { SetsResult } from '../../../../src/analysis/studies/sets.ts';
import { describeVariable } from '../../../../src/analysis/studies/variable.ts';
import { axisTitle } from '../../../../src/reports/charts/chart.ts';
import { setsCharts } from '../../../../src/reports/studies/charts/sets-charts.ts';
import { valueText } from '../../../../src/reports/studies/files/sets-csv.ts';
import type { SetsStudy } from '../../../../src/scenario/study.ts';
import { ChartCard } from '../../../charts/chart-card.tsx';
import { Card } from '../../../controls/card.tsx';
import { useScenario } from '../../../store/project.ts';

export function SetsTable({ study }: { study: SetsStudy }) {
  const scenario = useScenario();
  return (
    <Card
      title="Sets"
      description="Each is an ordinary run with these values. To change them, edit the file and drop it again."
    >
      <div className="study-table" tabIndex={0} role="group" aria-label="Sets">
        <table className="data-table">
          <thead>
            <tr>
              <th>Set</th>
              {study.sets[0].map(({ variable }, i) => (
                <th key={i}>{axisTitle(describeVariable(scenario, variable))}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {study.sets.map((changes, set) => (
              <tr key={set}>
                <th scope="row">{set}</th>
                {changes.map(({ value }, i) => (
                  <td key={i}>{valueText(value)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </Card>
  );
}

export function SetsResults({ result }: { result: SetsResult }) {
  const charts = useMemo(() => (result.runs.length > 0 ? setsCharts(result) : {}), [result]);
  return Object.entries(charts).map(([name, chart]) => <ChartCard key={name} chart={chart} />);
}
