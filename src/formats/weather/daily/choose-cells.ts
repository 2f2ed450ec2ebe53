import { grouped } from '../../../common/wording.ts';
import type { Points } from '../../../scenario/daily-weather.ts';
import { nearestWithData } from '../grid/nearest.ts';
import { ORDER_HOURLY, WeatherError } from '../weather-error.ts';
import { dailyMeans, type Means, type Reading } from './daily-means.ts';
import type { Pass, Series } from './passes.ts';
import { scan } from './scan.ts';

/** Further than this, a neighbouring cell's weather is no longer a safe stand-in. */
const FAR_KM = 50;
const CELLS_PER_PROBE = 1 << 20;

export const distinctCells = (cellOfPoint: Int32Array): Int32Array =>
  Int32Array.from(new Set(cellOfPoint))
    .filter((cell) => cell >= 0)
    .sort();

const mapMeans = (means: Means, change: (values: Float32Array, name: keyof Means) => Float32Array): Means =>
  Object.fromEntries(
    Object.entries(means).map(([name, values]) => [name, change(values, name as keyof Means)]),
  );

/** Marks the cells that have data, going by the first of a few steps at which any has. */
async function cellsWithData(passes: Pass[]): Promise<Uint8Array> {
  const [{ grid, file, variable }] = passes[0].fields;
  const hasData = new Uint8Array(grid.latitudes.length * grid.longitudes.length);
  for (const { fields, times, steps } of passes)
    for (const at of new Set([0, times.length >> 1, times.length - 1])) {
      const probe = {
        fields,
        times: times.slice(at, at + 1),
        steps: steps.map((all) => all.slice(at, at + 1)),
      };
      for (let first = 0; first < hasData.length; first += CELLS_PER_PROBE) {
        const cells = new Int32Array(Math.min(CELLS_PER_PROBE, hasData.length - first)).map(
          (_, i) => first + i,
        );
        await scan(probe, cells, (_, slots, values) =>
          slots.forEach((slot, cell) => (hasData[first + slot] = Number(!Number.isNaN(values[cell])))),
        );
      }
      if (hasData.includes(1)) return hasData;
    }
  throw new WeatherError(
    file,
    'The values are missing in every cell, as they are over the sea in ERA5-Land.',
    ORDER_HOURLY,
    variable.name,
  );
}

/**
 * Reads one series at the points' cells, and moves each point whose cell has no data at all to the nearest
 * that has. Looking only afterwards spares ordinary files a search. Changes `cellOfPoint`, and returns the
 * means for its distinct cells.
 */
export async function settleCells(
  [series, passes]: [Series, Pass[]],
  points: Points,
  cellOfPoint: Int32Array,
  reading: Reading,
): Promise<Means> {
  const { length } = reading.days;
  const meansOfCell = new Map<number, Means>();
  const readNewCells = async () => {
    const cells = distinctCells(cellOfPoint).filter((cell) => !meansOfCell.has(cell));
    const means = await dailyMeans(series, passes, cells, reading);
    cells.forEach((cell, slot) =>
      meansOfCell.set(
        cell,
        mapMeans(means, (all) => all.subarray(slot * length, (slot + 1) * length)),
      ),
    );
    return means;
  };
  const nearest = await readNewCells();
  const empty = new Set(
    [...meansOfCell].flatMap(([cell, means]) => (means[series]?.every(Number.isNaN) ? cell : [])),
  );
  if (empty.size === 0) return nearest;

  const [{ grid, file }] = passes[0].fields;
  const search = nearestWithData(grid, await cellsWithData(passes));
  let [moved, furthestKm] = [0, 0];
  cellOfPoint.forEach((cell, point) => {
    if (!empty.has(cell)) return;
    const found = search(points.latitude[point], points.longitude[point]);
    cellOfPoint[point] = found.cell;
    furthestKm = Math.max(furthestKm, found.km);
    moved++;
  });
  reading.problems.add({
    severity: furthestKm > FAR_KM ? 'warning' : 'notice',
    file,
    message:
      `There is no data at ${moved === 1 ? '1 site' : `${grouped(moved)} sites`}, so the ` +
      `nearest cell with data is used, up to ${grouped(Math.ceil(furthestKm))} km away.`,
    remedy: 'ERA5-Land leaves out the sea. For offshore sites, use ERA5 on single levels.',
  });

  await readNewCells();
  const cells = distinctCells(cellOfPoint);
  return mapMeans(nearest, (_, name) => {
    const all = new Float32Array(cells.length * length);
    cells.forEach((cell, slot) => all.set(meansOfCell.get(cell)?.[name] ?? [], slot * length));
    return all;
  });
}
