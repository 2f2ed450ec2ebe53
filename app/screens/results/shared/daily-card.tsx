import { useMemo, useState } from 'react';
import type { RunResults } from '../../../../src/engine/summary.ts';
import {
  DAILY_VIEWS,
  dailyChart,
  type DailyViewName,
} from '../../../../src/reports/charts/results/daily-chart.ts';
import { ChartCard } from '../../../charts/chart-card.tsx';
import { Checkbox } from '../../../controls/inputs.tsx';
import { Select } from '../../../controls/select.tsx';

const OPTIONS = Object.entries(DAILY_VIEWS).map(([value, { title }]) => ({
  value: value as DailyViewName,
  label: title,
}));

/** Any daily series, for every program. */
export function DailyCard({ results, first = 'emissions' }: { results: RunResults; first?: DailyViewName }) {
  const [view, setView] = useState(first);
  const [withBand, setWithBand] = useState(true);
  const chart = useMemo(() => dailyChart(results, view, withBand), [results, view, withBand]);
  const controls = (
    <>
      {view === 'emissions' && results.simulations.length > 1 && (
        <Checkbox label="5–95% band" checked={withBand} onChange={setWithBand} />
      )}
      <Select aria-label="Daily series" value={view} options={OPTIONS} onChange={setView} />
    </>
  );
  return <ChartCard chart={chart} controls={controls} />;
}
