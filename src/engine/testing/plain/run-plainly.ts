import { range, sum } from 'd3-array';
import { NOT_DEPLOYED, WORKING } from '../../model.ts';
import { Stream, subKey, uniform } from '../../random/keyed.ts';
import { DAY_KG } from '../steady.ts';
import { queueDueSites, restartClock, statusAt, workCrews } from './crews.ts';
import { yearlyEstimatedKg } from './estimate.ts';
import { actOnReports, answers, ownDeadline } from './flagging.ts';
import { findings, meanRateOn } from './sensing.ts';

function startRun(world, program) {
  const { model, emissions } = world;
  const { firstOfSite, key, source, component, start, naturalEnd, rate, lead, trail } = emissions;
  const { firstComponent } = model.sites;
  const sites = range(model.sites.count).map((index) => ({
    index,
    key: model.sites.key[index],
    leaks: [],
    candidates: range(firstOfSite[index], firstOfSite[index + 1]).map((e) => ({
      number: e,
      key: key[e],
      source: source[e],
      component: component[e],
      start: start[e],
      end: naturalEnd[e],
      naturalEnd: naturalEnd[e],
      startsAt: start[e] + (lead[e] ?? 0),
      endsAt: naturalEnd[e] - (trail[e] ?? 0),
      rate: rate[e],
    })),
    units: range(program.estimatesByComponent ? firstComponent[index + 1] - firstComponent[index] : 1).map(
      () => ({ readings: [], repairs: [] }),
    ),
  }));
  const works = program.methods
    .map((index) => model.methods[index])
    .map((method, i) => ({
      method,
      luck: program.luck[i],
      lastDetected: sites.map(() => 0),
      staleBefore: sites.map(() => 0),
      queue: new Map(),
      clocks: sites.map(() => ({ lastDone: -1, shift: 0, notBefore: 0 })),
      round: { number: 0, readings: new Map(), flagged: [] },
      sentWith: new Map(),
      reports: [],
      readings: sites.map(() => []),
      pool: new Map(),
      totals: {
        cost: method.upfrontCost * (method.fieldwork ? method.crews : 1),
        surveys: 0,
        flags: 0,
        tags: 0,
      },
    }));
  works.forEach((work, i) => (work.followUp = works[program.followUp[i]]));
  return { ...world, program, sites, works };
}

function tag(
  { model, program, repairTerms },
  { method, totals },
  site,
  day,
  [unit, leaks, measured],
  ofFlags,
) {
  const own = Math.min(ofFlags, ownDeadline(method, day + method.reportingDelay, measured));
  for (const leak of leaks) {
    leak.hasDeadline ||= own < Infinity;
    if ((leak.isTagged && !leak.hasDeadline) || !model.sources.repairable[leak.source]) continue;
    const usual = day + method.reportingDelay + repairTerms.delayDays(leak.number, leak.source);
    leak.end = Math.min(leak.end, Math.max(day + 1, own < Infinity ? own : usual));
    if (leak.isTagged) continue;
    leak.isTagged = true;
    site.units[program.estimatesByComponent ? unit : 0].repairs.push([leak, measured / leaks.length]);
    totals.tags++;
  }
}

function survey(run, work, site, day, ofFlags = Infinity) {
  const { method } = work;
  const found = findings(run, work, site, day);
  const readingOf = (some) => sum(some, ([, , measured]) => measured);
  if (!run.program.estimatesByComponent)
    site.units[0].readings.push([day, readingOf(found), !method.fieldwork]);
  else if (method.scale === 'component')
    site.units.forEach(({ readings }, i) =>
      readings.push([day, readingOf(found.filter(([unit]) => unit === i)), !method.fieldwork]),
    );
  if (method.scale === 'component') for (const finding of found) tag(run, work, site, day, finding, ofFlags);
  work.sentWith.set(site, ofFlags);
  for (const routine of method.isFollowUp && method.scale === 'component' ? run.works : [])
    if (routine.method.fieldwork?.schedules?.restarts) restartClock(routine, site, day);
  work.lastDetected[site.index] = readingOf(found) || work.lastDetected[site.index];
  work.totals.surveys++;
  (work.reports[day] ??= []).push([site, readingOf(found)]);
  for (const screening of run.works.filter((other) => answers(run, work, other, site, day))) {
    if (method.scale === 'component') screening.staleBefore[site.index] = day;
    if (!method.isFollowUp || screening.method.fieldwork) continue;
    screening.readings[site.index] = [];
    screening.pool.delete(site);
  }
}

function startLeaks(sources, site, day) {
  const before = site.leaks.length;
  for (const leak of site.candidates) {
    const standsInTheWay = ({ source, component, end, naturalEnd }) =>
      source === leak.source &&
      component === leak.component &&
      leak.start < (end < naturalEnd ? end : end + 1);
    if (Math.max(0, leak.start) !== day) continue;
    if (sources.multiple[leak.source] || !site.leaks.some(standsInTheWay)) site.leaks.push(leak);
  }
  return site.leaks.slice(before);
}

function workDay(run, work, day) {
  const { method } = work;
  if (method.fieldwork?.schedules) queueDueSites(run, work, day);
  if (method.fieldwork) workCrews(run, work, day, (site, deadline) => survey(run, work, site, day, deadline));
  for (const site of method.fieldwork ? [] : run.sites) {
    if (statusAt(method, site, day) !== NOT_DEPLOYED) work.totals.cost += method.costPerDay;
    const salt = new Stream(run.model.info.seed, run.simulation, 'downtime', work.luck.part).at(0);
    const isUp = uniform(subKey(site.key, day), salt) < method.uptime;
    if (statusAt(method, site, day) === WORKING && isUp) survey(run, work, site, day);
  }
  if (work.followUp) actOnReports(run, work, day);
}

/**
 * The model with no short cuts: every method, site and leak on every day. It shares the engine's compiled model,
 * emissions and keyed draws, so the two must agree, except where a monitor's detection or error is left to chance.
 */
export function runPlainly(world, program) {
  const run = startRun(world, program);
  const { period, sources, info } = world.model;
  const leaks = [];
  const yearlyEmittedKg = info.years.map(() => 0);
  for (let day = 0; day < period.dayCount; day++) {
    for (const site of run.sites) leaks.push(...startLeaks(sources, site, day));
    for (const index of program.workOrder) workDay(run, run.works[index], day);
    yearlyEmittedKg[period.yearOf[day]] += DAY_KG * sum(leaks, (leak) => meanRateOn(sources, leak, day));
  }
  const repaired = leaks.filter(({ isTagged, end }) => isTagged && end < period.dayCount);
  return {
    yearlyEmittedKg,
    yearlyEstimatedKg: yearlyEstimatedKg(run),
    repairCost: sum(repaired, (leak) => world.repairTerms.cost(leak.number)),
    methods: run.works.map(({ totals }) => totals),
  };
}
