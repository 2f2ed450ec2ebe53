import { isoDate } from '../../common/dates.ts';
import { csvLine } from '../../formats/text/csv-cell.ts';
import { readWeather } from '../../formats/weather/daily/read-weather.ts';
import { problemOf } from '../../formats/weather/weather-error.ts';
import type { DailyWeather } from '../../scenario/daily-weather.ts';
import { hasErrors, ProblemList, type Problem } from '../../scenario/problem.ts';
import type { InputFile } from '../../scenario/project.ts';
import { diskFile } from '../system/disk-files.ts';
import { printProblems } from './print-problems.ts';

export interface WeatherFlags {
  /** `LAT,LON`. */
  at: string;
  direction?: boolean;
}

const DEGREES = /^\s*[+-]?(\d+\.?\d*|\.\d+)\s*$/;

function parsePosition(at: string, problems: ProblemList): number[] {
  const parts = at.split(',');
  const [latitude, longitude] = parts.map(Number);
  const remedy = 'Give the latitude first, in decimal degrees, as in --at=31.9,-102.1.';
  if (parts.length !== 2 || !parts.every((part) => DEGREES.test(part)))
    problems.error({ key: '--at' }, `"${at}" is not a latitude and a longitude.`, remedy);
  else if (Math.abs(latitude) > 90)
    problems.error({ key: '--at' }, `The latitude ${latitude} is not between -90 and 90.`, remedy);
  else if (longitude < -180 || longitude > 360)
    problems.error({ key: '--at' }, `The longitude ${longitude} is not between -180 and 360.`, remedy);
  return [latitude, longitude];
}

function outsideGrid({ extent: { south, north, west, east } }: DailyWeather, at: string): Problem {
  return {
    severity: 'error',
    key: '--at',
    message: `${at} is outside the weather grid, which has latitudes ${south} to ${north} and longitudes ${west} to ${east}.`,
    remedy: 'Check that the latitude comes first, and that south and west are negative.',
  };
}

function csvOf(weather: DailyWeather, withWindDirection: boolean): string {
  const columns = {
    temperature_c: weather.temperatureC,
    wind_m_s: weather.windMetresPerSecond,
    precipitation_mm_h: weather.precipitationMmPerHour,
    ...(withWindDirection && { wind_from_degrees: weather.windFromDegrees }),
  };
  const rows = Array.from(weather.days, (day, index) => [
    isoDate(day),
    ...Object.values(columns).map((values) => values && Number(values[index].toFixed(4))),
  ]);
  return [['date', ...Object.keys(columns)], ...rows].map(csvLine).join('');
}

/** Prints as CSV the daily weather that a site at `at` gets. Returns the exit code. */
export async function printWeather(
  paths: string[],
  { at, direction = false }: WeatherFlags,
): Promise<number> {
  const argumentProblems = new ProblemList();
  const [latitude, longitude] = parsePosition(at, argumentProblems);
  const files: InputFile[] = [];
  for (const path of paths) {
    try {
      files.push(await diskFile(path));
    } catch (error) {
      argumentProblems.add(problemOf(error, path));
    }
  }

  const { weather, problems } = argumentProblems.hasErrors
    ? { weather: undefined, problems: argumentProblems.toArray() }
    : await readWeather(
        files,
        {
          latitude: Float64Array.of(latitude),
          longitude: Float64Array.of(longitude),
        },
        { withWindDirection: direction },
      );
  if (weather?.cellOfPoint[0] === -1) problems.unshift(outsideGrid(weather, at));
  printProblems(problems);
  if (!weather || hasErrors(problems)) return 1;
  process.stdout.write(csvOf(weather, direction));
  return 0;
}
