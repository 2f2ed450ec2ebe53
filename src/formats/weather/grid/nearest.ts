import { bisectCenter } from 'd3-array';
import type { Points } from '../../../scenario/daily-weather.ts';
import { SAME_PLACE, spacingOf, wrapLongitude, type Grid } from './grid.ts';

const SINGLE_POINT_REACH_DEGREES = 1;
const KM_PER_DEGREE = 111.2;

/** A longitude as the grid counts it: within half a turn of the grid's middle. */
function onGrid({ longitudes }: Grid, longitude: number): number {
  const middle = (longitudes[0] + longitudes[longitudes.length - 1]) / 2;
  return longitude - 360 * Math.round((longitude - middle) / 360);
}

/** The nearest cell to each point: -1 for one that is NaN or over a grid step outside the grid. */
export function nearestCells(grid: Grid, points: Points): Int32Array {
  const { latitudes, longitudes } = grid;
  const along = (axis: Float64Array, other: Float64Array) => {
    const reach = (spacingOf(axis) ?? spacingOf(other) ?? SINGLE_POINT_REACH_DEGREES) + SAME_PLACE / 10;
    const [lowest, highest] = [axis[0] - reach, axis[axis.length - 1] + reach];
    return (degrees: number) => (degrees >= lowest && degrees <= highest ? bisectCenter(axis, degrees) : -1);
  };
  const rowOf = along(latitudes, longitudes);
  const columnOf = along(longitudes, latitudes);
  return Int32Array.from(points.latitude, (latitude, point) => {
    const row = rowOf(latitude);
    const column = columnOf(onGrid(grid, points.longitude[point]));
    return row < 0 || column < 0 ? -1 : row * longitudes.length + column;
  });
}

/** Makes a search for the nearest of the cells marked in `hasData`, of which there must be one. */
export function nearestWithData(grid: Grid, hasData: Uint8Array) {
  const { latitudes, longitudes } = grid;
  const width = longitudes.length;
  const rows = Array.from(latitudes, (_, row) => {
    const columns = Int32Array.from(longitudes.keys()).filter((column) => hasData[row * width + column]);
    return { columns, degrees: Float64Array.from(columns, (column) => longitudes[column]) };
  });

  return (latitude: number, longitude: number): { cell: number; km: number } => {
    const east = onGrid(grid, longitude);
    const narrowing = Math.cos((latitude * Math.PI) / 180);
    let cell = -1;
    let leastSquared = Infinity;
    const tryRow = (row: number): boolean => {
      const northSquared = (latitudes[row] - latitude) ** 2;
      if (!(northSquared < leastSquared)) return false;
      const { columns, degrees } = rows[row];
      if (columns.length === 0) return true;
      // On a global grid the nearest may lie across the seam, at either end of the row.
      for (const at of [bisectCenter(degrees, east), 0, columns.length - 1]) {
        const squared = northSquared + (wrapLongitude(degrees[at] - east) * narrowing) ** 2;
        if (squared < leastSquared) [cell, leastSquared] = [row * width + columns[at], squared];
      }
      return true;
    };
    const middle = bisectCenter(latitudes, latitude);
    for (let row = middle; row < rows.length && tryRow(row);) row++;
    for (let row = middle - 1; row >= 0 && tryRow(row);) row--;
    return { cell, km: Math.sqrt(leastSquared) * KM_PER_DEGREE };
  };
}
