import { grouped } from '../../../common/wording.ts';
import type { Extent } from '../../../scenario/daily-weather.ts';
import { damaged } from '../../text/unreadable.ts';
import { WeatherError } from '../weather-error.ts';

/**
 * Cells are numbered `row * longitudes.length + column`. Both axes ascend, whatever the file's order, and
 * longitudes run on past 180 where the grid crosses the date line.
 */
export interface Grid {
  latitudes: Float64Array;
  longitudes: Float64Array;
}

export interface FileGrid extends Grid {
  /** Where the file keeps each row and each column. */
  fileRows: Int32Array;
  fileColumns: Int32Array;
}

/** Degrees, about 100 m. Older files keep coordinates in single precision. */
export const SAME_PLACE = 1e-3;

/** The whole of ERA5-Land has 6.5 million. */
const MOST_CELLS = 100_000_000;

/** From -180 up to, but not including, 180. */
export const wrapLongitude = (degrees: number): number => degrees - 360 * Math.floor((degrees + 180) / 360);

/** Takes off the noise of single precision and of sums of steps. */
const tidy = (degrees: number): number => Math.round(degrees * 1e4) / 1e4;

/** The indices in order of value. A global grid may repeat its first longitude at the end. */
function ascending(values: Float64Array): number[] {
  const order = [...values.keys()].sort((a, b) => values[a] - values[b]);
  return order.filter((index, at) => at === 0 || values[index] > values[order[at - 1]]);
}

export function gridOf(file: string, fileLatitudes: Float64Array, fileLongitudes: Float64Array): FileGrid {
  if (fileLatitudes.some((degrees) => Math.abs(degrees) > 90 + SAME_PLACE))
    throw damaged(file, 'a latitude is not between -90 and 90');
  if (fileLongitudes.some((degrees) => Math.abs(degrees) > 720))
    throw damaged(file, 'a longitude is not in degrees');
  if (fileLatitudes.length * fileLongitudes.length > MOST_CELLS)
    throw new WeatherError(
      file,
      `The grid has more than ${grouped(MOST_CELLS)} cells.`,
      'Cut it down to the area around the sites.',
    );
  const rows = ascending(fileLatitudes.map(tidy));
  const wrapped = fileLongitudes.map((degrees) => tidy(wrapLongitude(tidy(degrees))));
  const around = ascending(wrapped);

  // The grid starts after its widest gap, which is the part of the globe that it leaves out.
  let first = 0;
  let widest = wrapped[around[0]] + 360 - wrapped[around[around.length - 1]];
  for (let at = 1; at < around.length; at++) {
    const gap = wrapped[around[at]] - wrapped[around[at - 1]];
    if (gap > widest + SAME_PLACE) [first, widest] = [at, gap];
  }
  const columns = [...around.slice(first), ...around.slice(0, first)];
  const west = wrapped[columns[0]];
  return {
    latitudes: Float64Array.from(rows, (row) => tidy(fileLatitudes[row])),
    longitudes: Float64Array.from(columns, (column) => wrapped[column] + (wrapped[column] < west ? 360 : 0)),
    fileRows: Int32Array.from(rows),
    fileColumns: Int32Array.from(columns),
  };
}

const sameAxis = (a: Float64Array, b: Float64Array): boolean =>
  a.length === b.length && a.every((degrees, index) => Math.abs(degrees - b[index]) <= SAME_PLACE);

export const sameGrid = (a: Grid, b: Grid): boolean =>
  sameAxis(a.latitudes, b.latitudes) && sameAxis(a.longitudes, b.longitudes);

const mapLongitude = (degrees: number): number => (degrees > 180 ? tidy(degrees - 360) : degrees);

export const extentOf = ({ latitudes, longitudes }: Grid): Extent => ({
  south: latitudes[0],
  north: latitudes[latitudes.length - 1],
  west: longitudes[0],
  east: mapLongitude(longitudes[longitudes.length - 1]),
});

export const latitudeOf = (grid: Grid, cell: number): number =>
  grid.latitudes[Math.floor(cell / grid.longitudes.length)];

export const longitudeOf = (grid: Grid, cell: number): number =>
  mapLongitude(grid.longitudes[cell % grid.longitudes.length]);

/** The mean step in degrees. Undefined for a single value. */
export const spacingOf = (axis: Float64Array): number | undefined =>
  axis.length > 1 ? (axis[axis.length - 1] - axis[0]) / (axis.length - 1) : undefined;

export function describeGrid(grid: Grid): string {
  const { south, north, west, east } = extentOf(grid);
  const size = `${grid.latitudes.length} × ${grid.longitudes.length} cells`;
  return `${size}, latitude ${south} to ${north}, longitude ${west} to ${east}`;
}
