import type { Size } from '../../controls/use-size.ts';
import { toScreen, type Positions } from './camera.ts';
import type { Surface } from './draw-ground.ts';

export interface Marks extends Positions {
  ids: readonly string[];
  /** As `#rrggbb`. */
  colourOf(site: number): string;
  /** From 0 to 1 for each site. Without it, all are one size. */
  sizes?: Float64Array;
  /** The sites to draw, those that matter most first. */
  order: Int32Array;
  highlight: readonly number[];
}

const LARGEST_RADIUS = 13;
const MOST_LABELS = 12;
/** Past this many in view, sites are drawn as specks. */
const MOST_DISCS = 3000;
const CELL_PIXELS = 2;

const cellsOf = ({ width, height }: Size) => [width, height].map((pixels) => Math.ceil(pixels / CELL_PIXELS));

/** The sites in view, less those that an earlier one hides. This bounds the drawing by the pixels. */
function unhidden({ camera, size }: Surface, { x, y, order }: Marks): number[] {
  const { left, top } = toScreen(camera, size);
  const [across, down] = cellsOf(size);
  const taken = new Uint8Array(across * down);
  const shown: number[] = [];
  for (const site of order) {
    const column = Math.floor(left(x[site]) / CELL_PIXELS);
    const row = Math.floor(top(y[site]) / CELL_PIXELS);
    if (!(column >= 0 && column < across && row >= 0 && row < down) || taken[row * across + column]) continue;
    taken[row * across + column] = 1;
    shown.push(site);
  }
  return shown;
}

/** Too many to draw one by one: each is a pixel of a small picture, which is then enlarged. */
function drawSpecks({ context, camera, size }: Surface, { x, y, colourOf }: Marks, sites: number[]): void {
  if (sites.length === 0) return;
  const { left, top } = toScreen(camera, size);
  const [across, down] = cellsOf(size);
  const picture = new ImageData(across, down);
  const pixels = new DataView(picture.data.buffer);
  const codes = new Map<string, number>();
  for (const site of sites) {
    const colour = colourOf(site);
    if (!codes.has(colour)) codes.set(colour, parseInt(`${colour.slice(1)}ff`, 16));
    const cell = Math.floor(top(y[site]) / CELL_PIXELS) * across + Math.floor(left(x[site]) / CELL_PIXELS);
    pixels.setUint32(4 * cell, codes.get(colour) ?? 0);
  }
  const layer = new OffscreenCanvas(across, down);
  layer.getContext('2d')?.putImageData(picture, 0, 0);
  context.imageSmoothingEnabled = false;
  context.drawImage(layer, 0, 0, across * CELL_PIXELS, down * CELL_PIXELS);
}

function disc(context: CanvasRenderingContext2D, x: number, y: number, radius: number): void {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
}

export function drawSites(surface: Surface, marks: Marks): void {
  const { context, camera, size, token } = surface;
  const { left, top } = toScreen(camera, size);
  const { x, y, sizes, highlight } = marks;
  const shown = unhidden(surface, marks);
  const plain = shown.length > MOST_DISCS ? 1.25 : shown.length > 600 ? 2.75 : 4.25;
  const radiusOf = (site: number) =>
    sizes ? Math.max(Math.min(2, plain), LARGEST_RADIUS * Math.sqrt(sizes[site])) : plain;

  const isSpeck = (site: number) => radiusOf(site) < 2;
  drawSpecks(surface, marks, shown.filter(isSpeck));
  context.strokeStyle = token('--map-land');
  context.lineWidth = 0.75;
  context.globalAlpha = sizes ? 0.8 : 1;
  for (const site of shown.filter((site) => !isSpeck(site))) {
    context.fillStyle = marks.colourOf(site);
    disc(context, left(x[site]), top(y[site]), radiusOf(site));
    context.fill();
    context.stroke();
  }

  context.globalAlpha = 1;
  context.font = `600 12px ${token('--font')}`;

  context.lineJoin = 'round';
  const labelled: { x: number; y: number }[] = [];
  for (const site of highlight) {
    const at = { x: left(x[site]), y: top(y[site]) };
    const radius = Math.max(4, radiusOf(site)) + 2;
    context.fillStyle = context.strokeStyle = token('--text');
    context.lineWidth = 1.75;
    disc(context, at.x, at.y, radius);
    context.stroke();
    const crowded = labelled.some((other) => Math.abs(other.x - at.x) < 70 && Math.abs(other.y - at.y) < 14);
    if (crowded || labelled.length >= MOST_LABELS) continue;
    labelled.push(at);
    context.strokeStyle = token('--map-land');
    context.lineWidth = 4;
    const side = at.x + context.measureText(marks.ids[site]).width + 60 > size.width ? -1 : 1;
    context.textAlign = side > 0 ? 'left' : 'right';
    context.strokeText(marks.ids[site], at.x + side * (radius + 4), at.y);
    context.fillText(marks.ids[site], at.x + side * (radius + 4), at.y);
  }
}
