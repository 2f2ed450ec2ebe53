import { Maximize, Minus, Plus } from 'lucide-react';
import { useEffect, useEffectEvent, useMemo, useRef, useState } from 'react';
import type { KeyboardEvent, MouseEvent, PointerEvent, ReactNode } from 'react';
import type { Extent } from '../../../src/scenario/daily-weather.ts';
import { IconButton } from '../../controls/button.tsx';
import { useSize } from '../../controls/use-size.ts';
import { homeCamera, panned, siteNear, toScreen, zoomed, type Camera } from './camera.ts';
import { drawGround } from './draw-ground.ts';
import { drawSites, type Marks } from './draw-sites.ts';
import { useBorders, useTheme } from './use-canvas.ts';

interface MapCanvasProps {
  label: string;
  marks: Marks;
  weather?: Extent;
  tooltipOf(site: number): ReactNode;
  onOpen?(site: number): void;
}

const PAN_PIXELS = 60;
const ZOOM_STEP = 1.6;
const CLICK_SLIP_PIXELS = 4;

const KEYS: Record<string, (camera: Camera) => Camera | undefined> = {
  ArrowLeft: (camera) => panned(camera, -PAN_PIXELS, 0),
  ArrowRight: (camera) => panned(camera, PAN_PIXELS, 0),
  ArrowUp: (camera) => panned(camera, 0, -PAN_PIXELS),
  ArrowDown: (camera) => panned(camera, 0, PAN_PIXELS),
  '+': (camera) => zoomed(camera, ZOOM_STEP),
  '=': (camera) => zoomed(camera, ZOOM_STEP),
  '-': (camera) => zoomed(camera, 1 / ZOOM_STEP),
  Home: () => undefined,
};

function fromCentre({ clientX, clientY }: MouseEvent | WheelEvent, element: Element): [number, number] {
  const { left, top, width, height } = element.getBoundingClientRect();
  return [clientX - left - width / 2, clientY - top - height / 2];
}

export function MapCanvas({ label, marks, weather, tooltipOf, onOpen }: MapCanvasProps) {
  const canvasRef = useRef<HTMLCanvasElement>(null);
  const [frame, setFrame] = useState<HTMLDivElement | null>(null);
  const size = useSize(frame);
  const theme = useTheme();
  const { borders, failed } = useBorders();
  const { x, y } = marks;
  const fitted = useMemo(() => homeCamera({ x, y }, size, weather), [x, y, size, weather]);
  // Until the user moves it, the camera follows the sites.
  const [moved, setMoved] = useState<Camera>();
  const camera = moved ?? fitted;
  const [hovered, setHovered] = useState<number>();
  const drag = useRef<{ x: number; y: number; from: Camera; slipped: boolean }>(undefined);

  useEffect(() => {
    const canvas = canvasRef.current;
    const context = canvas?.getContext('2d');
    if (!canvas || !context || size.width === 0) return undefined;
    const request = requestAnimationFrame(() => {
      canvas.width = size.width * devicePixelRatio;
      canvas.height = size.height * devicePixelRatio;
      context.scale(devicePixelRatio, devicePixelRatio);
      const style = getComputedStyle(canvas);
      const surface = { context, camera, size, token: (name: string) => style.getPropertyValue(name) };
      drawGround(surface, borders, weather);
      drawSites(surface, marks);
    });
    return () => cancelAnimationFrame(request);
  }, [camera, size, marks, borders, weather, theme]);

  const onWheel = useEffectEvent((event: WheelEvent, canvas: HTMLCanvasElement) => {
    // A wheel that only passes over the map goes on scrolling the page.
    if (!event.ctrlKey && !event.metaKey && document.activeElement !== canvas) return;
    event.preventDefault();
    const factor = ZOOM_STEP ** Math.max(-1, Math.min(1, -event.deltaY / (event.deltaMode ? 3 : 100)));
    const at = fromCentre(event, canvas);
    setMoved((latest) => zoomed(latest ?? fitted, factor, ...at));
  });
  useEffect(() => {
    const canvas = canvasRef.current;
    const listener = (event: WheelEvent) => canvas && onWheel(event, canvas);
    canvas?.addEventListener('wheel', listener, { passive: false });
    return () => canvas?.removeEventListener('wheel', listener);
  }, []);

  const siteAt = (event: MouseEvent) => siteNear(marks, camera, ...fromCentre(event, event.currentTarget));
  const onPointerMove = (event: PointerEvent) => {
    const start = drag.current;
    if (!start || event.buttons === 0) return setHovered(siteAt(event));
    const [right, down] = [start.x - event.clientX, start.y - event.clientY];
    start.slipped ||= Math.hypot(right, down) > CLICK_SLIP_PIXELS;
    if (start.slipped) setMoved(panned(start.from, right, down));
    return setHovered(undefined);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (!Object.hasOwn(KEYS, event.key) || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    setMoved(KEYS[event.key](camera));
  };

  const { left, top } = toScreen(camera, size);
  const pointed = hovered !== undefined && hovered < x.length ? hovered : undefined;
  return (
    <div className="map-frame" ref={setFrame} aria-busy={!borders && !failed}>
      <canvas
        ref={canvasRef}
        role="application"
        aria-roledescription="map"
        aria-label={`${label}. Arrow keys pan, plus and minus zoom, and Home shows every site.`}
        tabIndex={0}
        data-on-site={pointed !== undefined && onOpen !== undefined}
        onKeyDown={onKeyDown}
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          drag.current = { x: event.clientX, y: event.clientY, from: camera, slipped: false };
        }}
        onPointerMove={onPointerMove}
        onPointerLeave={() => setHovered(undefined)}
        onClick={(event) => {
          const site = drag.current?.slipped ? undefined : siteAt(event);
          drag.current = undefined;
          if (site !== undefined) onOpen?.(site);
        }}
        onDoubleClick={(event) => setMoved(zoomed(camera, 2, ...fromCentre(event, event.currentTarget)))}
      />
      <div className="map-buttons">
        <IconButton icon={Plus} label="Zoom in" size="small" onClick={() => setMoved(KEYS['+'](camera))} />
        <IconButton icon={Minus} label="Zoom out" size="small" onClick={() => setMoved(KEYS['-'](camera))} />
        <IconButton
          icon={Maximize}
          label="Show every site"
          size="small"
          onClick={() => setMoved(undefined)}
        />
      </div>
      {failed && (
        <p className="map-note small muted">The borders could not be loaded. Reload to try again.</p>
      )}
      {pointed !== undefined && (
        <div
          className="map-tooltip small"
          role="tooltip"
          data-leftward={left(x[pointed]) > size.width / 2}
          data-upward={top(y[pointed]) > size.height / 2}
          style={{ left: left(x[pointed]), top: top(y[pointed]) }}
        >
          {tooltipOf(pointed)}
        </div>
      )}
    </div>
  );
}
