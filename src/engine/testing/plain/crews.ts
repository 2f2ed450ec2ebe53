import { greatest, max, min } from 'd3-array';
import { daylightMinutes } from '../../crews/daylight.ts';
import { WORKING } from '../../model.ts';
import { pick, Stream } from '../../random/keyed.ts';

export const statusAt = ({ calendars }, site, day) =>
  calendars.state[day * calendars.count + calendars.ofSite[site.index]];

const scheduleOf = ({ method: { fieldwork } }, site) =>
  fieldwork.schedules.all[fieldwork.schedules.ofSite[site.index]];

/** The site's first survey that is neither done nor lapsed on `day`, or -1. */
function openSurvey(work, site, day) {
  const { lastDone, shift } = work.clocks[site.index];
  return scheduleOf(work, site).lapsesOn.findIndex(
    (lapses, survey) => survey > lastDone && lapses + shift > day,
  );
}

function noteDone(work, site, day) {
  const survey = openSurvey(work, site, day);
  const lastDone = survey < 0 ? Infinity : survey;
  Object.assign(work.clocks[site.index], {
    lastDone,
    notBefore: day + Math.max(1, work.method.fieldwork.schedules.leastGap),
  });
}

export function queueDueSites({ sites }, work, day) {
  for (const site of sites) {
    const { shift, notBefore } = work.clocks[site.index];
    const isDue =
      day >= notBefore && scheduleOf(work, site).dueOn[openSurvey(work, site, day)] + shift <= day;
    if (isDue && !work.queue.has(site)) work.queue.set(site, { minutesDone: 0, flags: new Map() });
  }
}

/** A follow-up on `day` counts as the routine survey. */
export function restartClock(work, site, day) {
  if (work.queue.get(site)?.minutesDone > 0) return;
  if (work.queue.delete(site)) noteDone(work, site, day);
  const clock = work.clocks[site.index];
  const { dueOn, lapsesOn } = scheduleOf(work, site);
  const next = openSurvey(work, site, Math.max(day, clock.notBefore));
  const { isYearRound, ofSite } = work.method.fieldwork.schedules;
  if (next < 0 || !isYearRound[ofSite[site.index]]) return;
  const lastDue = dueOn[next - 1] ?? dueOn[0] - ((dueOn[1] ?? lapsesOn[0]) - dueOn[0]);
  clock.lastDone = next - 1;
  clock.shift = Math.max(clock.shift, day - lastDue);
  clock.notBefore = day + Math.max(1, work.method.fieldwork.schedules.leastGap);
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
    if (!method.isFollowUp) noteDone(work, site, day);
    totals.cost += surveyCost[site.index];
    survey(site, min(entry.flags.values(), (flag) => flag.deadline) ?? Infinity);
  }
}
