import { declinations } from '../methods/daylight.ts';
import type { Fieldwork } from '../model.ts';
import { METHOD_PARAMETERS, type MethodParameters } from '../parameters/method.ts';
import type { Section } from '../parameters/resolve.ts';
import type { ProblemList } from '../problem.ts';
import { meanOf } from '../results/percentiles.ts';
import { ceil } from '../rounding.ts';
import { quote } from '../suggest.ts';
import type { Table } from '../tables/table.ts';
import type { CalendarContext } from './calendars.ts';
import { compileSchedules } from './deployments.ts';
import { findValueTable, numbersIn } from './value-tables.ts';
import { inWords } from './within-limit.ts';

/** The travel times to draw from, if a workday has room for them. */
export function compileTravel(
  method: Section<MethodParameters>,
  valueTables: readonly Table[],
  problems: ProblemList,
): Float64Array | undefined {
  const file = method.values['time_between_sites.file'];
  const place = method.place('time_between_sites.file');
  const bounds = METHOD_PARAMETERS['time_between_sites.values'];
  const table = file === undefined ? undefined : findValueTable(valueTables, file, place, problems);
  const minutes =
    file === undefined
      ? Float64Array.from(method.values['time_between_sites.values'])
      : table && numbersIn(table, 'time_between_sites', bounds, place, problems);
  if (!minutes) return undefined;

  const hours = method.values.max_workday;
  const sorted = minutes.toSorted();
  const [shortest, longest] = [sorted[0], sorted[sorted.length - 1]];
  const tooShort = (travel: number) =>
    `A workday of ${hours} hours is too short to travel ${Number(travel.toFixed(1))} minutes to a site, work and travel home.`;
  const remedy = 'Raise max_workday, which is in hours, or lower time_between_sites, which is in minutes.';
  if (hours * 60 <= Math.max(2 * shortest, meanOf(minutes))) {
    problems.error(method.place('max_workday'), tooShort(Math.max(shortest, meanOf(minutes))), remedy);
    return undefined;
  }
  if (hours * 60 <= 2 * longest) {
    problems.warn(
      method.place('max_workday'),
      `${tooShort(longest)} A crew that draws that time goes home.`,
      remedy,
    );
  }
  return minutes;
}

/** What a mobile method has at each sampled site. */
export interface SiteWork {
  travelMinutes: Float64Array;
  surveyMinutes: Float64Array;
  surveyCost: Float64Array;
  /** Absent for a follow-up method. */
  surveysPerYear: ((site: number) => number) | undefined;
}

function crewsNeeded({ method, deployments }: CalendarContext, work: SiteWork): number {
  const { seasons, seasonOfSite, deployedAt } = deployments;
  if (!work.surveysPerYear || !deployedAt.includes(1)) return 0;
  const travel = meanOf(work.travelMinutes);
  let minutesEachDay = 0;
  for (let site = 0; site < deployedAt.length; site++) {
    if (!deployedAt[site]) continue;
    const days = seasons[seasonOfSite[site]].daysOfYear.length;
    minutesEachDay += (work.surveysPerYear(site) * (work.surveyMinutes[site] + travel)) / days;
  }
  return Math.max(1, ceil(minutesEachDay / (method.values.max_workday * 60 - travel)));
}

export function compileFieldwork(
  context: CalendarContext,
  work: SiteWork,
): { fieldwork: Fieldwork; crews: number; surveysRequired: number } {
  const { method, timeline, deployments, problems } = context;
  const { surveysPerYear, ...minutesAndCosts } = work;
  const { crew_count: stated, method_name: name } = method.values;
  const needed = crewsNeeded(context, work);
  const place = method.place('crew_count');
  if (stated === 0 && !surveysPerYear) {
    const message = `The follow-up method ${quote(name)} has no crew_count, so it gets one crew.`;
    problems.warn(place, message, 'Set it: with too few crews, flagged sites wait.');
  } else if (stated > 0 && stated < needed) {
    const message = `${quote(name)} has a crew_count of ${stated}, and its surveys need about ${inWords(needed)} crews.`;
    problems.warn(
      place,
      message,
      'Some surveys will be late or missed. Raise it, or set it to 0 for as many as needed.',
    );
  }
  const scheduled = surveysPerYear && compileSchedules(timeline, deployments, surveysPerYear);
  return {
    crews: stated || (surveysPerYear ? needed : 1),
    surveysRequired: scheduled?.surveysRequired ?? 0,
    fieldwork: {
      ...minutesAndCosts,
      crewsNeeded: needed,
      workdayMinutes: method.values.max_workday * 60,
      schedules: scheduled?.schedules,
      declination: method.values.consider_daylight
        ? declinations(timeline.startDay, timeline.dayCount)
        : undefined,
    },
  };
}
