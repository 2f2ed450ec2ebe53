import { minIndex } from 'd3-array';
import { useMemo, useState, type KeyboardEvent, type PointerEvent } from 'react';
import type { Chart } from '../../src/reports/charts/chart.ts';
import type { Layout } from '../../src/reports/charts/layout/frame.ts';
import type { Extent } from '../../src/reports/charts/layout/scale.ts';
import { stopsOf } from '../../src/reports/charts/layout/stops.ts';
import { ReadingSurface } from './reading-surface.tsx';
import { Tooltip } from './tooltip.tsx';

/** A shorter drag is a click. */
const LEAST_DRAG = 8;
const KEY_STEPS: Record<string, number> = {
  ArrowRight: 1,
  ArrowDown: 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  PageDown: 30,
  PageUp: -30,
  End: Infinity,
  Home: -Infinity,
};

interface ExplorerProps {
  chart: Chart;
  layout: Layout;
  onZoom?: (range: Extent) => void;
}

/** Lies over a drawing, and reads its values out under the pointer or by the arrow keys. A drag zooms. */
export function Explorer({ chart, layout, onZoom }: ExplorerProps) {
  const [index, setIndex] = useState<number>();
  const [drag, setDrag] = useState<Extent>();
  const [byKeys, setByKeys] = useState(false);
  // Found only when someone looks, since a chart that is streaming in changes several times a second.
  const isRead = index !== undefined;
  const stops = useMemo(() => (isRead ? stopsOf(chart, layout) : undefined), [chart, layout, isRead]);
  const { area } = layout;

  function point(event: PointerEvent): number {
    const box = event.currentTarget.getBoundingClientRect();
    const [x, y] = [event.clientX - box.left, event.clientY - box.top];
    setByKeys(false);
    setIndex(
      minIndex(stops ?? stopsOf(chart, layout), (stop) => Math.hypot((stop.x ?? x) - x, (stop.y ?? y) - y)),
    );
    return Math.max(area.left, Math.min(area.right, x));
  }

  function press(event: PointerEvent) {
    const x = point(event);
    if (!onZoom || event.pointerType === 'touch' || event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    setDrag([x, x]);
  }

  function move(event: PointerEvent) {
    const x = point(event);
    if (drag) setDrag([drag[0], x]);
  }

  function release() {
    setDrag(undefined);
    if (!drag || Math.abs(drag[1] - drag[0]) < LEAST_DRAG) return;
    setIndex(undefined);
    onZoom?.([layout.x.positionAt(Math.min(...drag)), layout.x.positionAt(Math.max(...drag))]);
  }

  function step(event: KeyboardEvent) {
    if (!(event.key in KEY_STEPS)) return;
    event.preventDefault();
    setByKeys(true);
    const last = (stops ?? stopsOf(chart, layout)).length - 1;
    setIndex(Math.max(0, Math.min(last, (index ?? -1) + KEY_STEPS[event.key])));
  }

  const stop = stops?.[index ?? -1];
  return (
    <ReadingSurface
      kind="chart"
      label={`${chart.title}. The arrow keys read its values.`}
      data-zooms={onZoom !== undefined}
      onPointerDown={press}
      onPointerMove={move}
      onPointerUp={release}
      onPointerCancel={() => setDrag(undefined)}
      onLeave={() => setIndex(undefined)}
      onKeyDown={step}
    >
      {drag && (
        <div
          className="chart-band"
          style={{
            left: Math.min(...drag),
            width: Math.abs(drag[1] - drag[0]),
            top: area.top,
            height: area.bottom - area.top,
          }}
        />
      )}
      <div aria-live={byKeys ? 'polite' : 'off'} aria-atomic>
        {stop && <Tooltip stop={stop} layout={layout} />}
      </div>
    </ReadingSurface>
  );
}
