import { LIMITS } from '../../common/limits.ts';
import { quote } from '../../common/suggest.ts';
import type { MethodParameters } from '../../scenario/parameters/method.ts';
import type { Section } from '../../scenario/parameters/resolve.ts';
import type { ProblemList } from '../../scenario/problem.ts';
import { withinLimit } from '../../scenario/within-limit.ts';
import { STOPPED_BY_WEATHER, WORKING, type Wind, type WorkCalendars } from '../model.ts';
import type { Timeline } from '../world/period.ts';
import {
  describeDays,
  type SiteWeather,
  type WeatherSeries,
  type WeatherVariable,
} from '../world/site-weather.ts';
import type { Deployments } from './deployments.ts';

export interface CalendarContext {
  method: Section<MethodParameters>;
  timeline: Timeline;
  weather: SiteWeather | undefined;
  deployments: Deployments;
  problems: ProblemList;
}

function checkDates(
  { method, timeline, deployments, problems }: CalendarContext,
  weather: SiteWeather,
): void {
  const series = Object.values(weather.series);
  const missing = describeDays(
    timeline,
    (day) =>
      series.some(({ fileDay }) => fileDay[day] < 0) && deployments.seasons.some(({ isOpen }) => isOpen[day]),
  );
  if (missing === '') return;
  problems.error(
    weather.place,
    `No year of the weather has the month and day of ${missing}, when ${quote(method.values.method_name)} could work.`,
    'Add weather for those dates, or limit the method to months that the files have.',
  );
}

/** Bounds are inclusive. They are rounded as the weather was, so that a mean that equals one is inside. */
function envelopesOf(method: MethodParameters, weather: SiteWeather | undefined) {
  return (Object.entries(weather?.series ?? {}) as [WeatherVariable, WeatherSeries][]).map(
    ([variable, series]) => {
      const [low, high] = method[`weather_envelopes.${variable}`].map(Math.fround);
      return { ...series, low, high };
    },
  );
}

/** Sectors run clockwise, and include their ends. A calm day, or one without data, is in none. */
const isWithin = (sectors: readonly number[], bearing: number) =>
  sectors.some(
    (from, i) =>
      i % 2 === 0 &&
      (bearing - from + 360) % 360 <= sectors[i + 1] - from + (sectors[i + 1] < from ? 360 : 0),
  );

/** A calendar for each pair of season and weather cell that some site has. */
export function compileCalendars(context: CalendarContext): WorkCalendars | undefined {
  const { method, timeline, weather, deployments, problems } = context;
  const { dayCount } = timeline;
  const cellCount = weather?.cellCount ?? 1;
  const pairs = new Map<number, number>();
  const ofSite = deployments.seasonOfSite.map((season, site) => {
    const pair =
      season * cellCount + (weather && deployments.deployedAt[site] ? weather.cellOfSite[site] : 0);
    if (!pairs.has(pair)) pairs.set(pair, pairs.size);
    return pairs.get(pair) ?? 0;
  });
  const count = pairs.size;
  const refusal = {
    place: method.place(),
    what: 'days of distinct work calendars for one method',
    remedy: 'Use a coarser weather grid, a smaller area or a shorter period.',
  };
  if (!withinLimit(count * dayCount, LIMITS.calendarDays, refusal, problems)) return undefined;
  if (weather) checkDates(context, weather);

  const direction = weather?.direction;
  if (!direction && deployments.seasons.some(({ sectors }) => sectors)) {
    problems.error(
      method.place('wind_sectors'),
      'Wind sectors need the direction of the wind, and the scenario has none.',
      'Turn consider_weather on with a file that has u10 and v10, or remove the sectors.',
    );
  }
  const envelopes = envelopesOf(method.values, weather);
  const state = new Uint8Array(count * dayCount);
  for (const [pair, calendar] of pairs) {
    const { isOpen, sectors } = deployments.seasons[Math.floor(pair / cellCount)];
    const firstValue = (pair % cellCount) * (weather?.fileDays ?? 0);
    for (let day = 0; day < dayCount; day++) if (isOpen[day]) state[day * count + calendar] = WORKING;
    for (const { values, fileDay, low, high } of envelopes) {
      for (let day = 0; day < dayCount; day++) {
        const value = values[firstValue + fileDay[day]];
        if (isOpen[day] && (value < low || value > high)) state[day * count + calendar] = STOPPED_BY_WEATHER;
      }
    }
    for (let day = 0; sectors && direction && day < dayCount; day++) {
      if (isOpen[day] && !isWithin(sectors, direction.values[firstValue + direction.fileDay[day]]))
        state[day * count + calendar] = STOPPED_BY_WEATHER;
    }
  }
  if (deployments.deployedAt.includes(1) && !state.includes(WORKING)) {
    const message = `The weather never lets ${quote(method.values.method_name)} work.`;
    problems.warn(
      method.place('weather_envelopes.wind'),
      message,
      'Check its weather envelopes and their units.',
    );
  }
  return { count, ofSite, state };
}

/** The daily wind, for a sensor whose chance of detection depends on it. */
export function compileWind({ method, timeline, weather, problems }: CalendarContext): Wind | undefined {
  const place = method.place('sensor.detection_table');
  const series = weather?.series.wind;
  if (!weather || !series) {
    const remedy = 'Turn consider_weather on with a file that has wind, or use a table without wind speeds.';
    problems.error(place, 'The detection table depends on wind, and the scenario has none.', remedy);
    return undefined;
  }
  const { cellCount, cellOfSite, fileDays } = weather;
  const refusal = { place, what: 'daily wind speeds', remedy: 'Use a coarser grid or a shorter period.' };
  if (!withinLimit(cellCount * timeline.dayCount, LIMITS.calendarDays / 4, refusal, problems))
    return undefined;
  const speed = new Float32Array(cellCount * timeline.dayCount);
  series.fileDay.forEach((fileDay, day) => {
    for (let cell = 0; cell < cellCount && fileDay >= 0; cell++) {
      speed[day * cellCount + cell] = series.values[cell * fileDays + fileDay];
    }
  });
  if (!speed.some(Number.isNaN)) return { cellCount, cellOfSite, speed };
  problems.error(place, 'The detection table depends on wind, which has gaps.', 'Use weather without gaps.');
  return undefined;
}
