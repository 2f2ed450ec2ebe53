import { dateParts, epochDay, type EpochDay } from '../../../common/dates.ts';
import { damaged } from '../../text/unreadable.ts';
import { textAttribute, type Variable } from '../netcdf/dataset.ts';
import { ORDER_HOURLY, WeatherError } from '../weather-error.ts';

export const HOUR_SECONDS = 3600;
export const DAY_SECONDS = 86_400;

export const dayOf = (seconds: number): EpochDay => Math.floor(seconds / DAY_SECONDS);

const UNIT_SECONDS: [RegExp, number][] = [
  [/^(days?|d)$/, DAY_SECONDS],
  [/^(hours?|hrs?|h)$/, HOUR_SECONDS],
  [/^(minutes?|mins?)$/, 60],
  [/^(seconds?|secs?|s)$/, 1],
  [/^(milliseconds?|ms)$/, 1e-3],
  [/^(microseconds?|us)$/, 1e-6],
  [/^(nanoseconds?|ns)$/, 1e-9],
];
const SINCE =
  /^(\w+) since (\d{1,4})-(\d\d?)-(\d\d?)(?:[ t](\d\d?)(?::(\d\d?)(?::(\d\d?(?:\.\d*)?))?)?)? ?(?:z|utc|gmt)?(?:([+-])(\d\d?):?(\d\d)?)?$/;

/** Counts days in a calendar, and says which real date a count is labelled with. */
interface Calendar {
  count(year: number, month: number, day: number): number;
  realDay(count: number): EpochDay;
}

/** `Date.UTC` reads years under 100 as 19xx, so this goes by way of the next 400-year cycle. */
const gregorian: Calendar['count'] = (year, month, day) => epochDay(year + 400, month, day) - 146_097;

function julian(year: number, month: number, day: number): number {
  const centuries = Math.floor((month < 3 ? year - 1 : year) / 100);
  return gregorian(year, month, day) + centuries - Math.floor(centuries / 4) - 2;
}

const STANDARD: Calendar = {
  count: (...date) => (gregorian(...date) < gregorian(1582, 10, 15) ? julian(...date) : gregorian(...date)),
  realDay: (count) => count,
};
const NO_LEAP: Calendar = {
  count: (year, month, day) => year * 365 + epochDay(1970, month, day),
  realDay(count) {
    const year = Math.floor(count / 365);
    const [, month, day] = dateParts(count - year * 365);
    return gregorian(year, month, day);
  },
};
const CALENDARS = new Map<string, Calendar>([
  ['standard', STANDARD],
  ['gregorian', STANDARD],
  ['proleptic_gregorian', { ...STANDARD, count: gregorian }],
  ['noleap', NO_LEAP],
  ['365_day', NO_LEAP],
]);

const EARLIEST = epochDay(1800, 1, 1) * DAY_SECONDS;
const LATEST = epochDay(2400, 1, 1) * DAY_SECONDS;

export const monthlyData = (file: string): WeatherError =>
  new WeatherError(file, 'The file holds monthly data, and weather is needed for each day.', ORDER_HOURLY);

/** The values of a time coordinate as whole UTC seconds since 1970. */
export function decodeTimes(file: string, variable: Variable, values: Float64Array): Float64Array {
  const refuse = (message: string, remedy: string) => new WeatherError(file, message, remedy, variable.name);
  const units = textAttribute(variable, 'units');
  const [, unit = '', ...parts] = SINCE.exec(units.toLowerCase().replace(/\s+/g, ' ')) ?? [];
  if (/^months?$/.test(unit)) throw monthlyData(file);
  const unitSeconds = UNIT_SECONDS.find(([pattern]) => pattern.test(unit))?.[1];
  const [year, month, day, hour, minute, second, , zoneHours, zoneMinutes] = parts.map((part) =>
    Number(part ?? 0),
  );
  if (unitSeconds === undefined || month < 1 || month > 12 || day < 1 || day > 31)
    throw refuse(`The time unit "${units}" is not known.`, 'Use a unit such as "hours since 1900-01-01".');
  const calendarName = textAttribute(variable, 'calendar') || 'standard';
  const calendar = CALENDARS.get(calendarName.toLowerCase());
  if (!calendar)
    throw refuse(
      `The calendar "${calendarName}" has dates that real years do not.`,
      'Convert the file to the standard calendar.',
    );

  const zone = (parts[6] === '-' ? -1 : 1) * (zoneHours * HOUR_SECONDS + zoneMinutes * 60);
  const origin = calendar.count(year, month, day) * DAY_SECONDS + hour * HOUR_SECONDS + minute * 60 + second;
  return values.map((value) => {
    const counted = Math.round(origin - zone + value * unitSeconds);
    const seconds = counted + (calendar.realDay(dayOf(counted)) - dayOf(counted)) * DAY_SECONDS;
    if (seconds >= EARLIEST && seconds < LATEST) return seconds;
    throw damaged(file, `the time ${value} ${units} is not a date between 1800 and 2400`);
  });
}

/** The smallest gap between different times, in seconds. Undefined for a single time. */
export function stepOf(times: Float64Array): number | undefined {
  const sorted = times.toSorted();
  let step = Infinity;
  for (let index = 1; index < sorted.length; index++)
    if (sorted[index] > sorted[index - 1]) step = Math.min(step, sorted[index] - sorted[index - 1]);
  return step === Infinity ? undefined : step;
}

/** Refuses times that are further apart than a day. */
export function checkStep(file: string, times: Float64Array): void {
  const days = (stepOf(times) ?? 0) / DAY_SECONDS;
  if (days >= 28 && days <= 31) throw monthlyData(file);
  if (days > 1)
    throw new WeatherError(
      file,
      `The times are at least ${Number(days.toFixed(2))} days apart, and weather is needed for each day.`,
      ORDER_HOURLY,
    );
}
