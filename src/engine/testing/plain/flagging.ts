import { max, mean, min, range, sort, greatest } from 'd3-array';
import { atLeast, ceil } from '../../../common/rounding.ts';
import { aboveBaseline } from '../../flags/site-baseline.ts';
import { Stream, uniform } from '../../random/keyed.ts';
import { detectionChance } from '../../sensors/curves.ts';

const FILTERS = { recent: (readings) => readings.at(-1), max, average: mean };
const flagsAt = ({ followUp }, site) => followUp.queue.get(site)?.flags;
const hasFlagged = (work, site) => flagsAt(work, site)?.has(work) ?? false;

/** The day by which a method's own delay has a rate repaired. */
export function ownDeadline({ repairDelays }, day, rate) {
  if (!repairDelays) return Infinity;
  return day + repairDelays.days[repairDelays.rates.filter((least) => atLeast(rate, least)).length];
}

function flag(work, site, rate) {
  const { method, followUp, pool, totals } = work;
  pool.delete(site);
  if (!followUp.method.deployedAt[site.index]) return;
  if (!hasFlagged(work, site)) totals.flags++;
  if (!hasFlagged(work, site)) work.round.flagged.push(site);
  if (!followUp.queue.has(site)) followUp.queue.set(site, { minutesDone: 0, flags: new Map() });
  const flags = flagsAt(work, site);
  const isInstant = atLeast(rate, method.flagRules.instantThreshold) || flags.get(work)?.isInstant;
  const deadline = min([
    ownDeadline(method, work.today, rate),
    flags.get(work)?.deadline,
    work.sentWith.get(site),
  ]);
  flags.set(work, { rank: method.flagRules.sortByRate ? rate : -1, isInstant, deadline });
}

function screenByCrews(work, site, reading) {
  const { method, followUp, pool, readings } = work;
  const rules = method.flagRules;
  const above = (rate) => aboveBaseline(rate, rules.siteBaseline[site.index]);
  const isFlagged = hasFlagged(work, site);
  if (!isFlagged && !pool.has(site)) {
    if (above(reading) === 0) return;
    readings[site.index] = [];
  }
  readings[site.index].push(reading);
  const rate = above(FILTERS[rules.redundancyFilter](readings[site.index]));
  const isOver = atLeast(rate, rules.threshold);
  if (atLeast(rate, rules.instantThreshold) || (isFlagged && isOver)) return flag(work, site, rate);
  if (isFlagged) {
    if (followUp.queue.get(site).minutesDone > 0) return;
    flagsAt(work, site).delete(work);
    if (flagsAt(work, site).size === 0) followUp.queue.delete(site);
    if (above(reading) === 0) return;
  }
  if (isOver || rules.proportionFirst) pool.set(site, { rate, isOver });
  else pool.delete(site);
}

function screenByMonitor(work, site) {
  const { smallWindow, largeWindow, siteBaseline, instantThreshold, proportionFirst } = work.method.flagRules;
  const readings = work.readings[site.index];
  const windows = largeWindow ? [smallWindow, largeWindow] : [smallWindow];
  const means = windows.map((window) =>
    readings.length < window.readings
      ? 0
      : aboveBaseline(mean(readings.slice(-window.readings)), siteBaseline[site.index]),
  );
  const [rate] = means;
  const isOver = means.some((value, i) => value > 0 && atLeast(value, windows[i].threshold));
  if (hasFlagged(work, site) || (rate > 0 && atLeast(rate, instantThreshold))) flag(work, site, rate);
  else if (isOver || (proportionFirst && max(means) > 0)) work.pool.set(site, { rate, isOver });
  else work.pool.delete(site);
}

function flagTopOfPool(work, day) {
  const { pool, method } = work;
  work.poolOpenedOn = pool.size > 0 ? (work.poolOpenedOn ?? day) : undefined;
  if (pool.size === 0 || day < work.poolOpenedOn + method.flagRules.delay) return;
  const candidates = [...pool];
  const top = candidates
    .toSorted(([, a], [, b]) => b.rate - a.rate)
    .slice(0, ceil(method.flagRules.proportion * pool.size));
  pool.clear();
  work.poolOpenedOn = undefined;
  for (const [site, { rate, isOver }] of candidates.filter((candidate) => top.includes(candidate)))
    if (isOver) flag(work, site, rate);
}

const chainOf = ({ followUp }) => (followUp ? [followUp, ...chainOf(followUp)] : []);

/** Whether a survey by `work` does what the follow-up of `screening` would. */
export function answers({ model }, work, screening, site, day) {
  const chain = chainOf(screening);
  if (chain.includes(work)) return true;
  if (chain.length === 0 || work.method.scale !== 'component') return false;
  const chance = ({ method }, { rate, source }) =>
    detectionChance(method.curve, rate) * method.spatialCoverage[source] * method.temporalCoverage[source];
  const layout = model.sites.layout[site.index];
  const asRead = range(...model.sources.firstOfLayout.subarray(layout, layout + 2)).map((source) => ({
    source,
    rate: screening.lastDetected[site.index],
  }));
  const active = site.leaks.filter(({ start, end }) => start <= day && day < end);
  return (
    asRead.some((leak) => chance(work, leak) > 0) &&
    [...asRead, ...active].every((leak) => atLeast(chance(work, leak), chance(chain.at(-1), leak)))
  );
}

function topUpRound({ model, simulation }, work, day) {
  const { method, round, followUp } = work;
  const salt = new Stream(model.info.seed, simulation, 'extra follow-up').at(day);
  const others = [...round.readings].filter(
    ([site]) =>
      followUp.method.deployedAt[site.index] && !round.flagged.includes(site) && !hasFlagged(work, site),
  );
  for (const [site, rate] of sort(
    others,
    ([, rate]) => -rate,
    ([site]) => uniform(site.key, salt),
  ))
    if (new Set(round.flagged).size < method.flagRules.leastPerRound) flag(work, site, rate);
  round.readings.clear();
}

function enterRound(run, work, day, takenOn) {
  const { dueOn } = greatest(
    work.method.fieldwork.schedules?.all ?? [{ dueOn: [] }],
    (each) => each.dueOn.length,
  );
  const number = dueOn.filter((due) => due <= takenOn).length;
  if (number === work.round.number) return;
  topUpRound(run, work, day);
  Object.assign(work.round, { number, flagged: [] });
}

export function actOnReports(run, work, day) {
  const { method, luck, round } = work;
  const rules = method.flagRules;
  const takenOn = day - method.reportingDelay;
  const arrived = (work.reports[takenOn] ?? []).filter(([site]) => work.staleBefore[site.index] <= takenOn);
  const salt = new Stream(run.model.info.seed, run.simulation, 'false alarm', luck.part).at(takenOn);
  const isFalseAlarm = (site) =>
    uniform(site.key, salt) < rules.falseAlarmChance &&
    !hasFlagged(work, site) &&
    !work.pool.get(site)?.isOver;
  work.today = day;
  for (const [site, reading] of arrived) {
    if (!method.fieldwork) {
      work.readings[site.index].push(reading);
      continue;
    }
    enterRound(run, work, day, takenOn);
    round.readings.set(site, aboveBaseline(reading, rules.siteBaseline[site.index]));
    screenByCrews(work, site, reading);
    if (!isFalseAlarm(site)) continue;
    work.readings[site.index] = [];
    flag(work, site, Math.min(rules.threshold, rules.instantThreshold));
  }
  if (!method.fieldwork) {
    for (const site of run.sites) screenByMonitor(work, site);
    for (const [site] of arrived)
      if (isFalseAlarm(site)) flag(work, site, Math.min(rules.smallWindow.threshold, rules.instantThreshold));
  }
  flagTopOfPool(work, day);
  const onTheirWay = work.reports.slice(Math.max(0, takenOn + 1)).flat().length;
  if (method.fieldwork && work.queue.size + work.pool.size + onTheirWay === 0) topUpRound(run, work, day);
}
