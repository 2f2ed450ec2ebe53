import { ChevronLeft, ChevronRight, ZoomIn, ZoomOut } from 'lucide-react';
import type { Extent } from '../../src/reports/charts/layout/scale.ts';
import { Button, IconButton } from '../controls/button.tsx';

const LEAST_DAYS = 7;

/** Whole days inside `whole`, and a week at least. Undefined when that is all of it. */
export function zoomRange([from, to]: Extent, whole: Extent): Extent | undefined {
  const days = Math.max(LEAST_DAYS, Math.round(to - from));
  if (days >= whole[1] - whole[0]) return undefined;
  const start = Math.max(whole[0], Math.min(whole[1] - days, Math.round((from + to - days) / 2)));
  return [start, start + days];
}

interface ZoomProps {
  shown: Extent;
  isZoomed: boolean;
  onZoom: (range: Extent) => void;
}

/** No button is ever disabled or removed, so that the keyboard's focus is never dropped. */
export function ZoomButtons({ shown: [from, to], isZoomed, onZoom }: ZoomProps) {
  const half = (to - from) / 2;
  const by = (left: number, right: number) => () => onZoom([from + left * half, to + right * half]);
  const whenZoomed = { size: 'small', 'aria-disabled': !isZoomed } as const;
  return (
    <div className="chart-zoom" role="group" aria-label="Zoom">
      <IconButton {...whenZoomed} icon={ChevronLeft} label="Earlier" onClick={by(-1, -1)} />
      <IconButton {...whenZoomed} icon={ChevronRight} label="Later" onClick={by(1, 1)} />
      <IconButton
        size="small"
        icon={ZoomIn}
        label="Zoom in, or drag across the chart"
        onClick={by(0.5, -0.5)}
      />
      <IconButton {...whenZoomed} icon={ZoomOut} label="Zoom out" onClick={by(-1, 1)} />
      <Button {...whenZoomed} variant="quiet" onClick={by(-Infinity, Infinity)}>
        All dates
      </Button>
    </div>
  );
}
