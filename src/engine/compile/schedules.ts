import { bisectLeft, range, sum } from 'd3-array';
import { dateParts, epochDay } from '../../common/dates.ts';
import { DAYS_A_YEAR } from '../../common/units.ts';
import { type Schedule, type Schedules, NEVER } from '../model.ts';
import type { Timeline } from '../world/period.ts';
import type { Season } from './deployments.ts';

/** Twelve months in which a site's `surveys_per_year` fall due. */
export interface SurveyYear {
  /** The days in the deployment months. 29 February is left out, so that every year has as many. */
  days: number[];
  /** The same with any 29 February, and its first day. */
  allDays: number[];
  start: number;
  /** The day after its last, and the day on which the period or the deployment years end, which may be sooner. */
  end: number;
  cutOff: number;
}

function daysIn(
  months: readonly number[],
  from: number,
  to: number,
  startDay: number,
  withLeapDay = false,
): number[] {
  const [year] = dateParts(startDay + from);
  const days: number[] = [];
  for (let month = 0; month < 24; month++) {
    if (!months.includes((month % 12) + 1)) continue;
    const first = epochDay(year, month + 1, 1) - startDay;
    const end = month % 12 === 1 && !withLeapDay ? first + 28 : epochDay(year, month + 2, 1) - startDay;
    for (let day = Math.max(from, first); day < Math.min(to, end); day++) days.push(day);
  }
  return days;
}

/** Survey years run from the start date, or from 1 January where the deployment years begin or resume later. */
export function surveyYears({ startDay, dayCount, years }: Timeline, season: Season): SurveyYear[] {
  const isDeployed = (year: number) => years.includes(year) && (season.years?.includes(year) ?? true);
  return years.flatMap((firstYear) => {
    if (!isDeployed(firstYear) || isDeployed(firstYear - 1)) return [];
    let endYear = firstYear;
    while (isDeployed(endYear)) endYear++;
    const cutOff = Math.min(dayCount, epochDay(endYear, 1, 1) - startDay);
    const [, month, day] = dateParts(Math.max(startDay, epochDay(firstYear, 1, 1)));
    const startIn = (year: number) => epochDay(year, month, day) - startDay;
    const found: SurveyYear[] = [];
    for (let year = firstYear; startIn(year) < cutOff; year++) {
      const [start, end] = [startIn(year), startIn(year + 1)];
      const [days, allDays] = [false, true].map((withLeapDay) =>
        daysIn(season.months, start, end, startDay, withLeapDay),
      );
      found.push({ days, allDays, start, end, cutOff });
    }
    return found;
  });
}

/** A survey whose time is cut short is still owed if it keeps this many working days, or half of its own. */
const FAIR_DAYS = 30;

/** When a method's surveys fall due. Each site has a number of them a year, or else an interval in days. */
export interface Frequency extends Pick<Schedules, 'leastGap' | 'restarts'> {
  perYear(site: number): number | undefined;
  interval(site: number): number | undefined;
  offset: number;
}

type Survey = Record<keyof Schedule, number>;

/** `due` and `next` are places in `days`, and `end` is when it lapses. */
function surveyAt(days: number[], due: number, next: number, end: number, cutOff: number): Survey {
  const lateOn = Math.min(days[next] ?? end, end);
  const isOwed = lateOn <= cutOff || bisectLeft(days, cutOff) - due >= Math.min(FAIR_DAYS, (next - due) / 2);
  return { dueOn: days[due], lateOn: isOwed ? Math.min(lateOn, cutOff) : NEVER, lapsesOn: end };
}

function surveysByYear(years: SurveyYear[], perYear: number): Survey[] {
  return years.flatMap(({ days, end, cutOff }) => {
    const place = (survey: number) =>
      survey < perYear ? Math.floor((survey * (days.length - 1)) / perYear) : days.length;
    // A site has at most one survey a day, however many are due.
    return range(perYear)
      .map((i) => surveyAt(days, place(i), Math.max(place(i + 1), i + 1), end, cutOff))
      .filter(({ dueOn }) => dueOn < cutOff);
  });
}

/** Each interval has one survey, on its first day in the deployment months and years. One with no such day has none. */
function surveysByInterval(years: SurveyYear[], interval: number, offset: number): Survey[] {
  const days = years.flatMap(({ allDays, cutOff }) => allDays.filter((day) => day < cutOff));
  return range(offset, (days.at(-1) ?? -1) + 1, interval).flatMap((from) => {
    const due = bisectLeft(days, from);
    if (days[due] >= from + interval) return [];
    const { cutOff = 0 } = years.findLast(({ start }) => start <= days[due]) ?? {};
    const survey = surveyAt(days, due, due + interval, from + interval, cutOff);
    // One that only grazes the season is begun, but no crews are hired to finish it.
    const isOwed =
      bisectLeft(days, from + interval) - due >= Math.min(FAIR_DAYS, interval / 2, years[0].days.length / 2);
    return isOwed ? survey : { ...survey, lateOn: NEVER };
  });
}

/** `yearsOfSeason` follows `Deployments.seasons`. */
export function compileSchedules(
  yearsOfSeason: SurveyYear[][],
  seasonOfSite: Int32Array,
  frequency: Frequency,
): Schedules {
  const { leastGap, restarts, offset } = frequency;
  const known = new Map<number, number>();
  const all: Schedule[] = [];
  const inAYear: number[] = [];
  const isYearRound: boolean[] = [];
  const ofSite = seasonOfSite.map((season, site) => {
    const interval = frequency.interval(site);
    const perYear = season === 0 ? 0 : (frequency.perYear(site) ?? 0);
    const identity = (interval ? -interval : perYear) * yearsOfSeason.length + season;
    if (!known.has(identity)) {
      const years = yearsOfSeason[season];
      const surveys = interval ? surveysByInterval(years, interval, offset) : surveysByYear(years, perYear);
      const column = (name: keyof Schedule) => Int32Array.from(surveys, (survey) => survey[name]);
      const deployedDays = sum(years, ({ start, end, cutOff }) => Math.min(end, cutOff) - start);
      const hasEveryMonth = years.every(({ days }) => days.length === 365);
      // How many intervals touch a season depends on the year, so the schedule itself is the measure.
      const inSeason = (surveys.filter(({ lateOn }) => lateOn !== NEVER).length * DAYS_A_YEAR) / deployedDays;
      inAYear.push(
        !interval ? perYear : season === 0 ? 0 : hasEveryMonth ? DAYS_A_YEAR / interval : inSeason,
      );
      isYearRound.push(hasEveryMonth);
      known.set(
        identity,
        all.push({ dueOn: column('dueOn'), lateOn: column('lateOn'), lapsesOn: column('lapsesOn') }) - 1,
      );
    }
    return known.get(identity) ?? 0;
  });
  const total = (counts: number[]) => sum(ofSite, (index) => counts[index]);
  return {
    ofSite,
    all,
    perYear: total(inAYear),
    due: total(all.map(({ dueOn }) => dueOn.length)),
    owed: total(all.map(({ lateOn }) => lateOn.filter((day) => day !== NEVER).length)),
    leastGap,
    restarts,
    isYearRound,
  };
}
