import { groups, sum } from 'd3-array';
import { Stream, subKey, uniform } from '../../random/keyed.ts';
import { detectionChance, drawnCameraChance } from '../../sensors/curves.ts';
import { measure } from '../../sensors/quantification.ts';

function isEmitting({ emittingDays, restingDays }, { source, start, end }, day) {
  if (day < start || day >= end) return false;
  return (
    restingDays[source] === 0 ||
    (day - start) % (emittingDays[source] + restingDays[source]) < emittingDays[source]
  );
}

/** The mean rate of a leak over a day. */
export const meanRateOn = (sources, leak, day) =>
  isEmitting(sources, leak, day)
    ? leak.rate * (Math.min(day + 1, leak.endsAt) - Math.max(day, leak.startsAt))
    : 0;

/** Each unit of a site that a method measures above 0 today, as `[unit, its active leaks, measured rate]`. */
export function findings({ model, simulation }, { method, luck }, site, day) {
  const salt = (purpose, at = day, owner = luck.part) =>
    new Stream(model.info.seed, simulation, purpose, owner).at(at);
  const unitOf = (leak) =>
    ({ site: 0, equipment: model.sources.group[leak.source], component: leak.component })[method.scale];
  const isVisible = (leak) =>
    isEmitting(model.sources, leak, day) &&
    uniform(leak.key, salt('spatial coverage', 0, luck.blindSpots)) < method.spatialCoverage[leak.source] &&
    uniform(leak.key, salt('temporal coverage')) < method.temporalCoverage[leak.source];
  const active = site.leaks.filter(({ start, end }) => start <= day && day < end);
  return groups(active, unitOf).flatMap(([unit, leaks]) => {
    const moment = day + (method.isFollowUp ? 0.5 : 0);
    const rate = sum(leaks.filter(isVisible), (leak) =>
      method.fieldwork
        ? leak.rate * (leak.startsAt <= moment && moment < leak.endsAt)
        : meanRateOn(model.sources, leak, day),
    );
    if (rate === 0) return [];
    const key = method.scale === 'site' ? site.key : subKey(site.key, unit);
    const chance =
      method.curve.type === 'ravikumar'
        ? drawnCameraChance(method.curve, rate, key, salt('camera curve'))
        : detectionChance(method.curve, rate);
    if (uniform(key, salt('detection')) >= chance) return [];
    const measured = measure(method.quantification, rate, key, salt('quantification'));
    return measured > 0 ? [[unit, leaks, measured]] : [];
  });
}
