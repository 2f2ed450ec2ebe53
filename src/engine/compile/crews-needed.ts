import { Crews } from '../crews/crews.ts';
import { declinations } from '../crews/daylight.ts';
import { ScheduledQueue } from '../crews/scheduled-queue.ts';
import { WORKING, type Fieldwork, type Sites, NEVER } from '../model.ts';
import { Stream } from '../random/keyed.ts';
import { dailyColumns, METHOD_LOGS } from '../state/program-state.ts';
import type { Timeline } from '../world/period.ts';
import type { Deployments } from './deployments.ts';
import { compileSchedules, surveyYears, type SurveyYear, type Frequency } from './schedules.ts';
import { remembering } from '../../common/remember.ts';

/** Where travel times vary, the plan is tried with this many sets of draws, or fewer if it has many surveys. */
const MOST_TRIALS = 50;
const SURVEYS_IN_ALL_TRIALS = 50_000;

export interface Workload {
  timeline: Timeline;
  sites: Sites;
  deployments: Deployments;
  fieldwork: Fieldwork;
  frequency: Frequency;
}

/** Whole survey years, wherever the period ends. If all are alike, the shortest stands for the rest. */
function wholeYears(ofSeasons: SurveyYear[][], { seasons }: Deployments): SurveyYear[][] {
  const years = ofSeasons.map((ofSeason) => ofSeason.map((year) => ({ ...year, cutOff: NEVER })));
  if (seasons.slice(1).some((season) => season.years)) return years;
  const shortest = years[1][0].end > 365 && years[1].length > 1 ? 1 : 0;
  return years.map((ofSeason) => ofSeason.slice(shortest, shortest + 1));
}

/** Works through the schedule as a simulation does, but with no weather. */
function planner(workload: Workload, years: SurveyYear[][]) {
  const { timeline, sites, deployments, frequency } = workload;
  const dayCount = years.flat().reduce((most, { end }) => Math.max(most, end), 0);
  const schedules = compileSchedules(years, deployments.seasonOfSite, frequency);
  const calendars = {
    count: years.length,
    ofSite: deployments.seasonOfSite,
    state: new Uint8Array(years.length * dayCount),
  };
  years.forEach((ofSeason, season) => {
    for (const { allDays, cutOff } of ofSeason)
      for (const day of allDays) if (day < cutOff) calendars.state[day * years.length + season] = WORKING;
  });
  const declination = workload.fieldwork.declination && declinations(timeline.startDay, dayCount);
  const fieldwork = { ...workload.fieldwork, declination };
  const log = dailyColumns(METHOD_LOGS, dayCount);
  const missedWith = (count: number, trial: number) => {
    const queue = new ScheduledQueue(schedules);
    const travel = new Stream(0, trial, 'travel');
    const crews = new Crews(
      sites,
      travel,
      { crews: count, calendars, costPerDay: 0 },
      fieldwork,
      log,
      () => {},
    );
    for (let day = 0; day < dayCount; day = queue.nextWorkDay(day)) {
      queue.queueDueSites(day);
      crews.workDay(queue, day);
    }
    return queue.missedBy(dayCount);
  };
  return { surveys: schedules.due, missedWith };
}

function fewestFor(workload: Workload, years: SurveyYear[][], most: number): number {
  const { surveys, missedWith } = planner(workload, years);
  if (surveys === 0) return 1;
  const { travelMinutes } = workload.fieldwork;
  const varies = travelMinutes.some((minutes) => minutes !== travelMinutes[0]);
  const trials = varies ? Math.min(MOST_TRIALS, Math.ceil(SURVEYS_IN_ALL_TRIALS / surveys)) : 1;
  let enough = 1;
  for (let trial = 0; trial < trials; trial++) {
    if (missedWith(enough, trial) === 0) continue;
    const unavoidable = missedWith(most, trial);
    const isEnough = (count: number) => count >= most || missedWith(count, trial) <= unavoidable;
    let tooFew = enough - 1;
    while (!isEnough(enough)) [tooFew, enough] = [enough, Math.min(most, 2 * enough)];
    while (tooFew + 1 < enough) {
      const middle = (tooFew + enough) >> 1;
      if (isEnough(middle)) enough = middle;
      else tooFew = middle;
    }
  }
  return enough;
}

function plannedCrews(workload: Workload): number {
  const { timeline, deployments } = workload;
  const most = deployments.deployedAt.reduce((sum, one) => sum + one, 0);
  if (most === 0) return 0;
  const years = deployments.seasons.map((season) => surveyYears(timeline, season));
  // Intervals take no notice of years, so the whole period is worked through.
  if (deployments.deployedAt.some((_, site) => workload.frequency.interval(site)))
    return fewestFor(workload, years, most);
  const cutShort = years.map((ofSeason) => ofSeason.filter(({ end, cutOff }) => cutOff < end));
  return Math.max(
    ...[wholeYears(years, deployments), cutShort].map((plan) => fewestFor(workload, plan, most)),
  );
}

/** Beyond this many sites, stating the question costs too much to keep. */
const MOST_SITES_REMEMBERED = 2000;
const remembered = remembering<number>();

/** The fewest crews that finish each survey year's surveys or, if no number can, as many as a crew for each site. */
export function crewsNeeded(workload: Workload): number {
  const { timeline, sites, deployments, fieldwork, frequency } = workload;
  if (sites.count > MOST_SITES_REMEMBERED) return plannedCrews(workload);
  const question = [
    [timeline.startDay, timeline.dayCount, sites.key, sites.latitude, sites.longitude],
    [deployments.seasonOfSite, deployments.seasons.map(({ months, years }) => [months, years])],
    [
      fieldwork.workdayMinutes,
      fieldwork.travelMinutes,
      fieldwork.surveyMinutes,
      Boolean(fieldwork.declination),
    ],
    [frequency, sites.ids.map((_, site) => [frequency.perYear(site), frequency.interval(site)])],
  ];
  return remembered(question, () => plannedCrews(workload));
}
