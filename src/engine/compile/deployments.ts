import { epochDay } from '../dates.ts';
import type { Schedules } from '../model.ts';
import type { Timeline } from './period.ts';

/** The months and years in which a method works at some sites. */
export interface Season {
  /** The days of a 365-day year that fall in its months, as `[month, day]`. */
  daysOfYear: [number, number][];
  /** For each simulated year, and for each simulated day: whether the method works then. */
  hasYear: boolean[];
  isOpen: Uint8Array;
}

/** Where and when a method works. */
export interface Deployments {
  /** The first is that of sites where the method never works. */
  seasons: Season[];
  seasonOfSite: Int32Array;
  deployedAt: Uint8Array;
}

const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

function season(timeline: Timeline, months: readonly number[], years: readonly number[] | undefined): Season {
  const hasYear = timeline.years.map((year) => years?.includes(year) ?? true);
  const hasMonth = DAYS_IN_MONTH.map((_, index) => months.includes(index + 1));
  return {
    daysOfYear: DAYS_IN_MONTH.flatMap((length, index) =>
      Array.from({ length: hasMonth[index] ? length : 0 }, (_, day): [number, number] => [
        index + 1,
        day + 1,
      ]),
    ),
    hasYear,
    isOpen: timeline.monthOf.map((month, day) =>
      Number(hasMonth[month - 1] && hasYear[timeline.yearOf[day]]),
    ),
  };
}

export interface SiteTerms {
  isDeployed(site: number): boolean;
  months(site: number): readonly number[];
  years(site: number): readonly number[] | undefined;
}

/** A site whose months and years miss the whole period counts as one where the method is not deployed. */
export function compileDeployments(timeline: Timeline, siteCount: number, terms: SiteTerms): Deployments {
  const seasons = [season(timeline, [], [])];
  const known = new Map<string, number>();
  let last: { months?: readonly number[]; years?: readonly number[]; index: number } = { index: 0 };
  const seasonOfSite = new Int32Array(siteCount).map((_, site) => {
    if (!terms.isDeployed(site)) return 0;
    const [months, years] = [terms.months(site), terms.years(site)];
    if (months === last.months && years === last.years) return last.index;
    const identity = `${months.join()} ${years?.join()}`;
    if (!known.has(identity)) {
      const found = season(timeline, months, years);
      known.set(identity, found.isOpen.includes(1) ? seasons.push(found) - 1 : 0);
    }
    last = { months, years, index: known.get(identity) ?? 0 };
    return last.index;
  });
  return { seasons, seasonOfSite, deployedAt: Uint8Array.from(seasonOfSite, (index) => Number(index > 0)) };
}

/** For each year, the days on which surveys fall due. Of those due by the start date, only the latest is left to do. */
function dueDays(
  { years, startDay }: Timeline,
  { daysOfYear, hasYear }: Season,
  perYear: number,
): Int32Array[] {
  return years.map((year, index) => {
    const days = Int32Array.from({ length: hasYear[index] ? perYear : 0 }, (_, survey) => {
      const [month, day] = daysOfYear[Math.floor((survey * (daysOfYear.length - 1)) / perYear)];
      return epochDay(year, month, day) - startDay;
    });
    const startsMidYear = epochDay(year, 1, 1) < startDay;
    return days.slice(
      startsMidYear
        ? Math.max(
            0,
            days.findLastIndex((day) => day <= 0),
          )
        : 0,
    );
  });
}

/** A survey due before the start is not required if its year has no day left on which the method works. */
function surveysInPeriod({ dayCount, yearStart }: Timeline, { isOpen }: Season, due: Int32Array[]): number {
  const hasTimeLeft = isOpen.subarray(0, yearStart[1]).includes(1);
  const isRequired = (day: number) => day < dayCount && (day >= 0 || hasTimeLeft);
  return due.reduce((sum, days) => sum + days.filter(isRequired).length, 0);
}

export function compileSchedules(
  timeline: Timeline,
  { seasons, seasonOfSite }: Deployments,
  surveysPerYear: (site: number) => number,
): { schedules: Schedules; surveysRequired: number } {
  const known = new Map<number, number>();
  const allDueDays: Int32Array[][] = [];
  const inPeriod: number[] = [];
  const ofSite = seasonOfSite.map((index, site) => {
    const perYear = index === 0 ? 0 : surveysPerYear(site);
    const identity = perYear * seasons.length + index;
    if (!known.has(identity)) {
      const due = dueDays(timeline, seasons[index], perYear);
      known.set(identity, allDueDays.push(due) - 1);
      inPeriod.push(surveysInPeriod(timeline, seasons[index], due));
    }
    return known.get(identity) ?? 0;
  });
  return {
    schedules: { ofSite, dueDays: allDueDays },
    surveysRequired: ofSite.reduce((sum, schedule) => sum + inPeriod[schedule], 0),
  };
}
