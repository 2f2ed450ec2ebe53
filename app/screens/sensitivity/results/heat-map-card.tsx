import { memo, useMemo, useState, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import { figure, signedFigure } from '../../../../src/reports/charts/figures.ts';
import { layOutHeatMap, type HeatLayout } from '../../../../src/reports/studies/charts/heat-layout.ts';
import type { HeatCell, HeatMap } from '../../../../src/reports/studies/charts/heat-map.ts';
import { heatSvg } from '../../../../src/reports/studies/charts/heat-svg.ts';
import { ChartDownloads } from '../../../charts/chart-downloads.tsx';
import { ShapeView } from '../../../charts/shapes.tsx';
import { useWidth } from '../../../charts/use-width.ts';
import { Card } from '../../../controls/card.tsx';
import '../../../charts/charts.css';
import { ReadingSurface } from '../../../charts/reading-surface.tsx';

const Drawing = memo(function Drawing({ layout, width }: { layout: HeatLayout; width: number }) {
  return (
    <svg className="chart-drawing" width={width} height={layout.height} aria-hidden>
      {layout.shapes.map((shape, i) => (
        <ShapeView key={i} shape={shape} />
      ))}
    </svg>
  );
});

function Readout({
  map,
  cell: { label, mean, interval, verdict, isInvalid },
}: {
  map: HeatMap;
  cell: HeatCell;
}) {
  const { title, unit = '' } = map.value;
  const write = (value: number) => (map.middle === undefined ? figure : signedFigure)(value, unit);
  return (
    <>
      <strong>{label}</strong>
      <p>
        {isInvalid ? 'These values are invalid.' : `${title}: ${write(mean)} ${unit.replace(/^[$%]/, '')}`}
        {interval && <i>(95% interval {`${write(interval.low)} to ${write(interval.high)}`})</i>}
      </p>
      {verdict && <p>Verdict: {verdict}</p>}
    </>
  );
}

/** Lies over the map, and reads a cell out under the pointer or by the arrow keys. */
function Explorer({ map, layout, width }: { map: HeatMap; layout: HeatLayout; width: number }) {
  const [at, setAt] = useState<{ index: number; byKeys: boolean }>();
  const across = map.x.values.length;
  function point({ clientX, clientY, currentTarget }: PointerEvent) {
    const frame = currentTarget.getBoundingClientRect();
    const [x, y] = [clientX - frame.left, clientY - frame.top];
    const index = layout.boxes.findIndex(
      (box) => x >= box.left && x < box.right && y >= box.top && y < box.bottom,
    );
    setAt({ index, byKeys: false });
  }
  function step(event: KeyboardEvent) {
    const move = { ArrowRight: 1, ArrowLeft: -1, ArrowUp: across, ArrowDown: -across }[event.key];
    if (!move) return;
    event.preventDefault();
    const index = at && at.index >= 0 ? at.index + move : 0;
    if (index in map.cells) setAt({ index, byKeys: true });
  }
  const box = at && layout.boxes[at.index];
  return (
    <ReadingSurface
      kind="heat map"
      label={`${map.title}. The arrow keys read its cells.`}
      onPointerDown={point}
      onPointerMove={point}
      onLeave={() => setAt(undefined)}
      onKeyDown={step}
    >
      <div aria-live={at?.byKeys ? 'polite' : 'off'} aria-atomic>
        {box && (
          <>
            <div
              className="heat-cursor"
              style={{
                left: box.left,
                top: box.top,
                width: box.right - box.left,
                height: box.bottom - box.top,
              }}
            />
            <div
              className="chart-tooltip"
              style={{
                ...(box.left > width / 2 ? { right: width - box.right } : { left: box.left }),
                ...(box.top > layout.height / 2
                  ? { bottom: layout.height - box.top + 6 }
                  : { top: box.bottom + 6 }),
                maxWidth: Math.max(220, width / 2),
              }}
            >
              <Readout map={map} cell={map.cells[at.index]} />
            </div>
          </>
        )}
      </div>
    </ReadingSurface>
  );
}

export function HeatMapCard({ map, csv, controls }: { map: HeatMap; csv(): string; controls: ReactNode }) {
  const [width, watchWidth] = useWidth();
  const layout = useMemo(() => (width > 0 ? layOutHeatMap(map, width) : undefined), [map, width]);
  return (
    <Card
      className="chart-card"
      title={map.title}
      description={map.caption}
      actions={
        <>
          {controls}
          <ChartDownloads title={map.title} svg={() => heatSvg(map)} csv={csv} />
        </>
      }
    >
      <div ref={watchWidth} className="chart" style={{ height: layout?.height }}>
        {layout && <Drawing layout={layout} width={width} />}
        {layout && <Explorer map={map} layout={layout} width={width} />}
      </div>
    </Card>
  );
}
