import { useMemo, useState, type ReactNode } from 'react';
import { emptyMessage, legendName, legendOf, viewOf, type Chart } from '../../src/reports/charts/chart.ts';
import { chartCsv } from '../../src/reports/charts/drawing/chart-csv.ts';
import { chartSvg } from '../../src/reports/charts/drawing/chart-svg.ts';
import { layOut } from '../../src/reports/charts/layout/lay-out.ts';
import type { Extent } from '../../src/reports/charts/layout/scale.ts';
import { Card } from '../controls/card.tsx';
import { ErrorBoundary } from '../controls/error-boundary.tsx';
import { ChartDownloads } from './chart-downloads.tsx';
import { Drawing } from './drawing.tsx';
import { Explorer } from './explorer.tsx';
import { Legend } from './legend.tsx';
import { useInTurn } from './use-in-turn.ts';
import { useWidth } from './use-width.ts';
import { ZoomButtons, zoomRange } from './zoom.tsx';
import './charts.css';

interface ChartCardProps {
  /** Memoise it: the chart is drawn again whenever this is another object. */
  chart: Chart;
  /** Choices that stand beside the download button. */
  controls?: ReactNode;
  /** What follows the chart in its card. */
  children?: ReactNode;
}

function InteractiveChart({ chart, controls, children }: ChartCardProps) {
  const [width, watchWidth] = useWidth();
  const [toggled, setToggled] = useState<string[]>([]);
  const [zoom, setZoom] = useState<Extent>();
  const entries = useMemo(() => legendOf(chart), [chart]);
  const view = useMemo(() => {
    // A series that has lost its legend entry could never be shown again.
    const hidden = toggled.filter((name) => entries.some((entry) => legendName(entry) === name));
    return viewOf(chart, hidden, chart.x.scale === 'date' ? zoom : undefined);
  }, [chart, entries, toggled, zoom]);
  const message = emptyMessage(chart);
  const latest = useMemo(
    () => (width > 0 && !message ? { view, layout: layOut(view, width) } : undefined),
    [view, width, message],
  );
  const drawn = useInTurn(latest);
  const layout = latest && drawn?.layout;

  function zoomTo([from, to]: Extent) {
    const whole = layOut(chart, width).x.domain;
    setZoom(Number.isFinite(to - from) ? zoomRange([from, to], whole) : undefined);
  }
  const onZoom = chart.x.scale === 'date' ? zoomTo : undefined;

  return (
    <Card
      className="chart-card"
      title={chart.title}
      description={chart.caption}
      actions={
        <>
          {controls}
          {!message && (
            <ChartDownloads title={chart.title} svg={() => chartSvg(view)} csv={() => chartCsv(view)} />
          )}
        </>
      }
    >
      {!message && (entries.length > 0 || onZoom) && (
        <div className="chart-tools">
          {entries.length > 0 && <Legend entries={entries} hidden={toggled} onChange={setToggled} />}
          {layout && onZoom && (
            <ZoomButtons shown={layout.x.domain} isZoomed={zoom !== undefined} onZoom={onZoom} />
          )}
        </div>
      )}
      <div ref={watchWidth} className="chart" style={{ height: latest?.layout.height }}>
        {message && <p className="chart-empty muted">{message}</p>}
        {layout && drawn && (
          <>
            <div className="chart-drawing" aria-hidden inert>
              <Drawing layout={layout} />
            </div>
            <Explorer chart={drawn.view} layout={layout} onZoom={onZoom} />
          </>
        )}
      </div>
      {children}
    </Card>
  );
}

/** A chart in a card, with its legend, tooltips, zoom along dates, and downloads of what is shown. */
export const ChartCard = (props: ChartCardProps) => (
  <ErrorBoundary what="This chart">
    <InteractiveChart {...props} />
  </ErrorBoundary>
);
