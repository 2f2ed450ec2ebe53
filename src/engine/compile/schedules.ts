import { bisectLeft } from 'd3-array';
import { dateParts, epochDay } from '../../common/dates.ts';
import { type Schedule, type Schedules, NEVER } from '../model.ts';
import type { Timeline } from '../world/period.ts';
import type { Season } from './deployments.ts';

/** Twelve months in which a site's `surveys_per_year` fall due. */
export interface SurveyYear {
  /** The days in the deployment months. 29 February is left out, so that every year has as many. */
  days: number[];
  /** The day after its last, and the day on which the period or the deployment years end, which may be sooner. */
  end: number;
  cutOff: number;
}

function daysIn(months: readonly number[], from: number, to: number, startDay: number): number[] {
  const [year] = dateParts(startDay + from);
  const days: number[] = [];
  for (let month = 0; month < 24; month++) {
    if (!months.includes((month % 12) + 1)) continue;
    const first = epochDay(year, month + 1, 1) - startDay;
    const end = month % 12 === 1 ? first + 28 : epochDay(year, month + 2, 1) - startDay;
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
      const end = startIn(year + 1);
      found.push({ days: daysIn(season.months, startIn(year), end, startDay), end, cutOff });
    }
    return found;
  });
}

/** A survey whose time is cut short is still owed if it keeps this many working days, or half of its own. */
const FAIR_DAYS = 30;

function schedule(years: SurveyYear[], perYear: number): Schedule {
  const surveys = years.flatMap(({ days, end, cutOff }) => {
    const open = bisectLeft(days, cutOff);
    const place = (survey: number) =>
      survey < perYear ? Math.floor((survey * (days.length - 1)) / perYear) : days.length;
    return Array.from({ length: perYear }, (_, survey) => {
      // A site has at most one survey a day, however many are due.
      const [due, next] = [place(survey), Math.max(place(survey + 1), survey + 1)];
      const lateOn = days[next] ?? end;
      const isOwed = lateOn <= cutOff || open - due >= Math.min(FAIR_DAYS, (next - due) / 2);
      return { dueOn: days[due], lateOn: isOwed ? Math.min(lateOn, cutOff) : NEVER, lapsesOn: end };
    }).filter(({ dueOn }) => dueOn < cutOff);
  });
  const column = (name: keyof Schedule) => Int32Array.from(surveys, (survey) => survey[name]);
  return { dueOn: column('dueOn'), lateOn: column('lateOn'), lapsesOn: column('lapsesOn') };
}

/** `yearsOfSeason` follows `Deployments.seasons`. */
export function compileSchedules(
  yearsOfSeason: SurveyYear[][],
  seasonOfSite: Int32Array,
  surveysPerYear: (site: number) => number,
): Schedules {
  const known = new Map<number, number>();
  const all: Schedule[] = [];
  let inAll = 0;
  const ofSite = seasonOfSite.map((season, site) => {
    const perYear = season === 0 ? 0 : surveysPerYear(site);
    inAll += perYear;
    const identity = perYear * yearsOfSeason.length + season;
    if (!known.has(identity)) known.set(identity, all.push(schedule(yearsOfSeason[season], perYear)) - 1);
    return known.get(identity) ?? 0;
  });
  const total = (counts: number[]) => ofSite.reduce((sum, index) => sum + counts[index], 0);
  return {
    ofSite,
    all,
    perYear: inAll,
    due: total(all.map(({ dueOn }) => dueOn.length)),
    owed: total(all.map(({ lateOn }) => lateOn.filter((day) => day !== NEVER).length)),
  };
}
