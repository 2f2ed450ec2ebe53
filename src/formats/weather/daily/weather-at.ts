import { grouped } from '../../../common/wording.ts';
import type { DailyWeather, Points } from '../../../scenario/daily-weather.ts';
import type { ProblemList } from '../../../scenario/problem.ts';
import { extentOf, latitudeOf, longitudeOf } from '../grid/grid.ts';
import { nearestCells } from '../grid/nearest.ts';
import type { Progress } from '../progress.ts';
import { WeatherError } from '../weather-error.ts';
import { checkMeans } from './check-means.ts';
import { distinctCells, settleCells } from './choose-cells.ts';
import { dailyMeans } from './daily-means.ts';
import { daysOf, type Pass, type Series } from './passes.ts';
import { valuesIn } from './scan.ts';

/** Cells × days. 10,000 cells for 50 years fit. */
const MOST_CELL_DAYS = 200_000_000;

/** Carries out a plan, whose fields share one grid, for the cells that the points need. */
export async function weatherAt(
  plan: Map<Series, Pass[]>,
  points: Points,
  problems: ProblemList,
  progress: Progress,
  withWindDirection: boolean,
): Promise<Omit<DailyWeather, 'files'>> {
  const allPasses = [...plan.values()].flat();
  const [{ grid, file }] = allPasses[0].fields;
  const days = daysOf(allPasses);
  const gridCellOfPoint = nearestCells(grid, points);
  const cellCount = distinctCells(gridCellOfPoint).length;
  if (cellCount * days.length > MOST_CELL_DAYS) {
    const [cells, length, most] = [cellCount, days.length, MOST_CELL_DAYS].map((n) => grouped(n));
    throw new WeatherError(
      file,
      `The sites need ${cells} grid cells for ${length} days, which is over the limit of ${most} daily values.`,
      'Use fewer years of weather, or a coarser grid.',
    );
  }
  const totalValues = allPasses.reduce((sum, pass) => sum + valuesIn(pass, cellCount), 0);
  const reading = { days, problems, advance: progress.stage(totalValues, 0.99), withWindDirection };

  const [first, ...others] = plan;
  const means = await settleCells(first, points, gridCellOfPoint, reading);
  const cells = distinctCells(gridCellOfPoint);
  for (const [series, passes] of others)
    Object.assign(means, await dailyMeans(series, passes, cells, reading));
  for (const [series, passes] of plan) checkMeans(series, passes, means, reading);

  const slotOfCell = new Map(Array.from(cells, (cell, slot) => [cell, slot]));
  return {
    extent: extentOf(grid),
    days,
    cells: {
      latitude: Float64Array.from(cells, (cell) => latitudeOf(grid, cell)),
      longitude: Float64Array.from(cells, (cell) => longitudeOf(grid, cell)),
    },
    cellOfPoint: gridCellOfPoint.map((cell) => slotOfCell.get(cell) ?? -1),
    ...means,
  };
}
