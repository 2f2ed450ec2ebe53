import type { Extent } from '../../../src/scenario/daily-weather.ts';
import type { Size } from '../../controls/use-size.ts';
import type { SitePoints } from '../figures/site-points.ts';

/** Positions are Mercator, in degrees of longitude both ways, with y growing southward as on a screen. */
export interface Camera {
  x: number;
  y: number;
  pixelsPerDegree: number;
}

export interface Positions {
  x: Float64Array;
  y: Float64Array;
}

const RADIANS = Math.PI / 180;
const POLAR_LIMIT = 85;
const ZOOM = { least: 1, most: 200_000, mostWhenFitting: 1500 };
const MARGIN_PIXELS = 52;

const MOST_WIDENING = 4;

const clamp = (value: number, low: number, high: number) => Math.min(high, Math.max(low, value));

export const mercatorY = (latitude: number): number =>
  -Math.asinh(Math.tan(clamp(latitude, -POLAR_LIMIT, POLAR_LIMIT) * RADIANS)) / RADIANS;

export const latitudeAt = (y: number): number => Math.atan(Math.sinh(-y * RADIANS)) / RADIANS;

/** The same meridian, within half a turn of `centre`. */
export const nearLongitude = (longitude: number, centre: number): number =>
  longitude - 360 * Math.round((longitude - centre) / 360);

function boundsOf(values: Float64Array): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return [low, high];
}

/** Sites on both sides of the date line stay together. A site without both coordinates is NaN in both. */
export function positionsOf({ latitude, longitude }: Pick<SitePoints, 'latitude' | 'longitude'>): Positions {
  const around = (centre: number) =>
    longitude.map((degrees, i) => (Number.isNaN(latitude[i]) ? NaN : nearLongitude(degrees, centre)));
  const span = (values: Float64Array) => boundsOf(values).reduce((low, high) => high - low);
  const [atlantic, pacific] = [around(0), around(180)];
  const x = span(pacific) < span(atlantic) - 1 ? pacific : atlantic;
  return { x, y: latitude.map((degrees, i) => (Number.isNaN(x[i]) ? NaN : mercatorY(degrees))) };
}

/** Shows every position, or the world when there is none. */
function fitCamera({ x, y }: Positions, { width, height }: Size): Camera {
  const [[west, east], [north, south]] = [boundsOf(x), boundsOf(y)];
  if (west > east) return { x: 0, y: -25, pixelsPerDegree: Math.max(ZOOM.least, width / 360) };
  const room = (pixels: number) => Math.max(1, pixels - 2 * MARGIN_PIXELS);
  const fitting = Math.min(room(width) / (east - west), room(height) / (south - north));
  return {
    x: (west + east) / 2,
    y: (north + south) / 2,
    pixelsPerDegree: clamp(fitting, ZOOM.least, ZOOM.mostWhenFitting),
  };
}

/** The weather grid's corners, in the copy of the world that is nearest to `centre`. */
export function cornersOfExtent({ west, east, north, south }: Extent, centre: number) {
  const span = east >= west ? east - west : east + 360 - west;
  const left = nearLongitude(west + span / 2, centre) - span / 2;
  return { x: [left, left + span], y: [mercatorY(north), mercatorY(south)] };
}

/** Shows every site, and the weather grid too unless that would crowd the sites together. */
export function homeCamera(sites: Positions, size: Size, weather?: Extent): Camera {
  const close = fitCamera(sites, size);
  if (!weather) return close;
  const { x, y } = cornersOfExtent(weather, close.x);
  const both = {
    x: Float64Array.of(...x, ...boundsOf(sites.x)),
    y: Float64Array.of(...y, ...boundsOf(sites.y)),
  };
  const wide = fitCamera(both, size);
  return wide.pixelsPerDegree * MOST_WIDENING >= close.pixelsPerDegree ? wide : close;
}

export const panned = ({ x, y, pixelsPerDegree }: Camera, right: number, down: number): Camera => ({
  x: clamp(x + right / pixelsPerDegree, -360, 540),
  y: clamp(y + down / pixelsPerDegree, -180, 180),
  pixelsPerDegree,
});

/** Keeps still the place that is `right` and `down` pixels from the centre. */
export function zoomed(camera: Camera, factor: number, right = 0, down = 0): Camera {
  const pixelsPerDegree = clamp(camera.pixelsPerDegree * factor, ZOOM.least, ZOOM.most);
  return panned({ ...panned(camera, right, down), pixelsPerDegree }, -right, -down);
}

export const toScreen = (camera: Camera, { width, height }: Size) => ({
  left: (x: number) => width / 2 + (x - camera.x) * camera.pixelsPerDegree,
  top: (y: number) => height / 2 + (y - camera.y) * camera.pixelsPerDegree,
});

const REACH_PIXELS = 12;

/** The site within reach of a point that is `right` and `down` pixels from the centre. */
export function siteNear(
  { x, y }: Positions,
  camera: Camera,
  right: number,
  down: number,
): number | undefined {
  const point = panned(camera, right, down);
  let nearest: number | undefined;
  let least = (REACH_PIXELS / camera.pixelsPerDegree) ** 2;
  for (let site = 0; site < x.length; site++) {
    const distance = (x[site] - point.x) ** 2 + (y[site] - point.y) ** 2;
    if (distance < least) [nearest, least] = [site, distance];
  }
  return nearest;
}
