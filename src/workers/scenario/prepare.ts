import { sameItems } from '../../common/lists.ts';
import { compileModel, type Compiled } from '../../engine/compile/compile-model.ts';
import type { DailyWeather, Points } from '../../scenario/daily-weather.ts';
import { isUnset } from '../../scenario/parameters/read-value.ts';
import { resolveValues } from '../../scenario/parameters/resolve.ts';
import { SETTINGS_PARAMETERS } from '../../scenario/parameters/settings.ts';
import { WORLD_PARAMETERS } from '../../scenario/parameters/world.ts';
import { hasErrors, inOrderOfSeverity, type Problem } from '../../scenario/problem.ts';
import type { InputFile, Project } from '../../scenario/project.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { fold } from '../../scenario/tables/columns.ts';
import { sitePoints } from '../../scenario/tables/site-list.ts';

export interface PrepareOptions {
  /** In place of the scenario's own. */
  seed?: number;
  onWeatherProgress?: (share: number) => void;
}

export interface Prepared extends Compiled {
  weather?: DailyWeather;
}

type WeatherReading = { weather?: DailyWeather; problems: Problem[] };

/** The seed that `preseed_random` stands for. */
const FIXED_SEED = 0;

function chooseSeed(scenario: Scenario): number {
  const { seed, preseed_random: isFixed } = resolveValues(SETTINGS_PARAMETERS, scenario.settings);
  return seed ?? (isFixed ? FIXED_SEED : crypto.getRandomValues(new Uint32Array(1))[0]);
}

/** Whether a method may be limited to wind sectors, by its parameters or by a table. */
export function needsWindDirection({ methods, tables }: Scenario): boolean {
  return (
    methods.some(({ values }) => !isUnset(values.wind_sectors)) ||
    [tables.sites, tables.siteTypes].some((table) =>
      table?.columns.some((header) => fold(header).endsWith('_wind_sectors')),
    )
  );
}

/** Turns projects into models. Weather is slow to read, so it is kept while the files' blobs and the sites' positions stay. */
export class Preparer {
  private last:
    | { blobs: Blob[]; points: Points; withWindDirection: boolean; reading: Promise<WeatherReading> }
    | undefined;

  async prepare({ scenario, weatherFiles }: Project, options: PrepareOptions = {}): Promise<Prepared> {
    const isNeeded =
      resolveValues(WORLD_PARAMETERS, scenario.world).consider_weather && weatherFiles.length > 0;
    const read = isNeeded
      ? await this.weather(
          weatherFiles,
          sitePoints(scenario.tables.sites),
          needsWindDirection(scenario),
          options.onWeatherProgress,
        )
      : { problems: [] };
    const isUnreadable = hasErrors(read.problems);
    const weather = isUnreadable ? undefined : read.weather;
    const { model, problems } = compileModel(scenario, {
      seed: options.seed ?? chooseSeed(scenario),
      weather,
    });
    // Weather that cannot be read is not also missing.
    const others = isUnreadable ? problems.filter(({ key }) => key !== 'weather_file') : problems;
    const target = { level: 'world', key: 'weather_file' } as const;
    const ofWeather = read.problems.map((problem) => ({ target, ...problem }));
    return { model, weather, problems: inOrderOfSeverity([...ofWeather, ...others]) };
  }

  private weather(
    files: InputFile[],
    points: Points,
    withWindDirection: boolean,
    onProgress?: (share: number) => void,
  ): Promise<WeatherReading> {
    const { last } = this;
    const blobs = files.map(({ blob }) => blob);
    const isSame =
      last &&
      sameItems(last.blobs, blobs) &&
      sameItems(last.points.latitude, points.latitude) &&
      sameItems(last.points.longitude, points.longitude);
    // A reading with the direction also serves a scenario that no longer needs it.
    if (isSame && (last.withWindDirection || !withWindDirection)) return last.reading;
    const reading = import('../../formats/weather/daily/read-weather.ts').then(({ readWeather }) =>
      readWeather(files, points, { withWindDirection, onProgress }),
    );
    this.last = { blobs, points, withWindDirection, reading };
    // A failure to load the reader may pass, and must not be remembered.
    reading.catch(() => (this.last = undefined));
    return reading;
  }
}
