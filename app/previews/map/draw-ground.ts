import { ticks } from 'd3-array';
import type { Extent } from '../../../src/scenario/daily-weather.ts';
import type { Size } from '../../controls/use-size.ts';
import type { Borders, Region } from './borders.ts';
import {
  cornersOfExtent,
  latitudeAt,
  mercatorY,
  nearLongitude,
  panned,
  toScreen,
  type Camera,
} from './camera.ts';

export interface Surface {
  context: CanvasRenderingContext2D;
  camera: Camera;
  size: Size;
  /** The value of a CSS custom property. */
  token(name: string): string;
}

const COUNTIES_FROM_PIXELS_PER_DEGREE = 40;
const NAMED_FROM_PIXELS = 64;
/** Kept free of names, for the coordinates and the buttons. */
const EDGE_PIXELS = 42;

const cornersOf = ({ camera, size }: Surface) =>
  [-0.5, 0.5].map((half) => panned(camera, half * size.width, half * size.height));

/** One copy of the world, `turn` degrees to the east. */
function drawWorld(surface: Surface, borders: Borders, turn: number): void {
  const { context, camera, size, token } = surface;
  const [northWest, southEast] = cornersOf(surface);
  const inView = ({ bounds: [[west, north], [east, south]] }: Region) =>
    east + turn >= northWest.x && west + turn <= southEast.x && south >= northWest.y && north <= southEast.y;
  const scale = camera.pixelsPerDegree;
  const [countries, states] = [borders.countries.filter(inView), borders.states.filter(inView)];
  const counties = scale >= COUNTIES_FROM_PIXELS_PER_DEGREE ? borders.counties.filter(inView) : [];
  const { left, top } = toScreen(camera, size);

  context.save();
  context.transform(scale, 0, 0, scale, left(turn), top(0));
  context.lineJoin = 'round';
  const paint = (regions: Region[], line: string, filled: boolean) => {
    context.fillStyle = token('--map-land');
    context.strokeStyle = token(line);
    context.lineWidth = 1 / scale;
    if (filled) for (const { outline } of regions) context.fill(outline);
    for (const { outline } of regions) context.stroke(outline);
  };
  paint(countries, '--border-strong', true);
  // The states are drawn finer than their country, whose coarse coast they cover.
  paint(states, '--border', true);
  paint(counties, '--border', false);
  if (scale > 8) paint(states, '--border-strong', false);
  context.restore();

  context.fillStyle = token('--map-name');
  context.textAlign = 'center';
  for (const { name, centre, side } of [...countries, ...states, ...counties]) {
    const across = side * scale;
    if (across < NAMED_FROM_PIXELS || across > size.height * 1.2) continue;
    const [x, y, { width }] = [left(centre[0] + turn), top(centre[1]), context.measureText(name)];
    const isClear = Math.min(x, size.width - x) > width / 2 + EDGE_PIXELS && y > 10 && y < size.height - 28;
    if (isClear && across > width + 12) context.fillText(name, x, y);
  }
}

const degreesText = (degrees: number, positive: string, negative: string) =>
  `${Number(Math.abs(degrees).toFixed(4))}°${degrees === 0 ? '' : degrees > 0 ? positive : negative}`;

/** Ticks along two edges, which place the sites where there is no border nearby. */
function drawCoordinates(surface: Surface): void {
  const { context, camera, size, token } = surface;
  const [northWest, southEast] = cornersOf(surface);
  const { left, top } = toScreen(camera, size);
  context.fillStyle = token('--text-muted');
  context.textAlign = 'center';
  for (const longitude of ticks(northWest.x, southEast.x, size.width / 130)) {
    const x = left(longitude);
    if (x < 30 || x > size.width - 30) continue;
    context.fillRect(x, size.height - 4, 1, 4);
    context.fillText(degreesText(nearLongitude(longitude, 0), 'E', 'W'), x, size.height - 12);
  }
  context.textAlign = 'left';
  for (const latitude of ticks(latitudeAt(southEast.y), latitudeAt(northWest.y), size.height / 100)) {
    const y = top(mercatorY(latitude));
    if (y < 10 || y > size.height - 28) continue;
    context.fillRect(0, y, 4, 1);
    context.fillText(degreesText(latitude, 'N', 'S'), 7, y);
  }
}

function drawExtent({ context, camera, size, token }: Surface, extent: Extent): void {
  const { left, top } = toScreen(camera, size);
  const { x, y } = cornersOfExtent(extent, camera.x);
  const [[west, east], [north, south]] = [x.map(left), y.map(top)];
  // A file for a single point still shows.
  const box = [west - 3, north - 3, east - west + 6, south - north + 6] as const;
  context.save();
  context.fillStyle = context.strokeStyle = token('--accent');
  context.setLineDash([5, 4]);
  context.strokeRect(...box);
  context.globalAlpha = 0.06;
  context.fillRect(...box);
  context.restore();
}

export function drawGround(
  surface: Surface,
  borders: Borders | undefined,
  weather: Extent | undefined,
): void {
  const { context, size, token } = surface;
  context.font = `11px ${token('--font')}`;
  context.textBaseline = 'middle';
  context.fillStyle = token(borders ? '--map-water' : '--map-land');
  context.fillRect(0, 0, size.width, size.height);
  if (borders) for (const turn of [-360, 0, 360]) drawWorld(surface, borders, turn);
  if (weather) drawExtent(surface, weather);
  drawCoordinates(surface);
}
