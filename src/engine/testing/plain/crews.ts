import { greatest, max } from 'd3-array';
import { daylightMinutes } from '../../methods/daylight.ts';
import { WORKING } from '../../model.ts';
import { pick, Stream } from '../../random/keyed.ts';

export const statusAt = ({ calendars }, site, day) =>
  calendars.state[day * calendars.count + calendars.ofSite[site.index]];

export function queueDueSites({ model, sites }, { method, queue, doneThisYear }, day) {
  const { dueDays, ofSite } = method.fieldwork.schedules;
  const year = model.period.yearOf[day];
  if (day === model.period.yearStart[year]) doneThisYear.fill(0);
  for (const site of sites) {
    const dueOn = dueDays[ofSite[site.index]][year][doneThisYear[site.index]];
    if (dueOn <= day && !queue.has(site)) queue.set(site, { minutesDone: 0, flags: new Map() });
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
    work.doneThisYear[site.index]++;
    totals.cost += surveyCost[site.index];
    survey(site);
  }
}
