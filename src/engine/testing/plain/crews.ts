import { greatest, max } from 'd3-array';
import { daylightMinutes } from '../../crews/daylight.ts';
import { WORKING } from '../../model.ts';
import { pick, Stream } from '../../random/keyed.ts';

export const statusAt = ({ calendars }, site, day) =>
  calendars.state[day * calendars.count + calendars.ofSite[site.index]];

/** The due days of the survey year that `day` is in, and a number that stands for that year. */
function surveyYear({ method }, site, day) {
  const { all, ofSite } = method.fieldwork.schedules;
  const { dueOn, lapsesOn } = all[ofSite[site.index]];
  const end = lapsesOn.find((lapses) => lapses > day);
  return { end, dueDays: dueOn.filter((_, survey) => lapsesOn[survey] === end) };
}

export function queueDueSites({ sites }, work, day) {
  for (const site of sites) {
    const { end, dueDays } = surveyYear(work, site, day);
    const done = work.yearsOfSurveys[site.index].filter((year) => year === end).length;
    if (dueDays[done] <= day && !work.queue.has(site))
      work.queue.set(site, { minutesDone: 0, flags: new Map() });
  }
}

/** Unfinished surveys, then instant flags, then by rank. The sort is stable, so ties are first come, first served. */
function inOrder(queue) {
  const urgency = ({ minutesDone, flags }) =>
    minutesDone > 0 ? 2 : Number([...flags.values()].some((flag) => flag.isInstant));
  const rank = ({ flags }) => max(flags.values(), (flag) => flag.rank) ?? 0;
  return [...queue].sort(([, a], [, b]) => urgency(b) - urgency(a) || rank(b) - rank(a));
}

export function workCrews({ model, simulation }, work, day, survey) {
  const { method, queue, totals } = work;
  const { workdayMinutes, declination, travelMinutes, surveyMinutes, surveyCost } = method.fieldwork;
  const { latitude, longitude } = model.sites;
  const travelSalt = new Stream(model.info.seed, simulation, 'travel').at(day);
  let crews = Array.from({ length: method.crews }, () => ({ left: Infinity, isOut: false }));
  for (const [site, entry] of inOrder(queue)) {
    const crew = greatest(crews, ({ left }) => left);
    if (!crew || statusAt(method, site, day) !== WORKING) continue;
    const light = declination
      ? daylightMinutes(declination, day, latitude[site.index], longitude[site.index])
      : Infinity;
    if (!crew.isOut) crew.left = Math.min(workdayMinutes, light);
    const travel = pick(travelMinutes, site.key, travelSalt);
    const available = crew.left - 2 * travel;
    const toDo = surveyMinutes[site.index] - entry.minutesDone;
    if (available > 0 && !crew.isOut) totals.cost += method.costPerDay;
    crew.isOut = true;
    crew.left -= travel + toDo;
    if (crew.left <= travel) crews = crews.filter((other) => other !== crew);
    if (available < toDo) {
      // Unfinished routine surveys go in the order in which they were begun.
      if (!method.isFollowUp && entry.minutesDone === 0 && available > 0 && queue.delete(site))
        queue.set(site, entry);
      entry.minutesDone += Math.max(0, available);
      continue;
    }
    queue.delete(site);
    if (!method.isFollowUp) work.yearsOfSurveys[site.index].push(surveyYear(work, site, day).end);
    totals.cost += surveyCost[site.index];
    survey(site);
  }
}
