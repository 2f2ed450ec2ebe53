import { mean, pairs, sum } from 'd3-array';
import { atLeast, floor } from '../../../common/rounding.ts';
import { DAY_KG } from '../steady.ts';

function yearlyKgOf({ model, program }, site) {
  const { dayCount, yearOf } = model.period;
  const kg = model.info.years.map(() => 0);
  for (const { readings, repairs } of site.units) {
    for (const [[from, a, isMonitor], [to, b, isNextMonitor]] of pairs([
      [0, 0],
      ...readings,
      [dayCount, 0],
    ])) {
      const factor = isMonitor || isNextMonitor ? 1 : program.durationFactor;
      const handover = from + floor((to - from) * (atLeast(a, b) ? factor : 1 - factor));
      for (let day = from; day < to; day++) {
        const repaired = sum(repairs, ([{ end: on }, rate]) => (on > from && on <= day ? rate : 0));
        kg[yearOf[day]] += DAY_KG * (day < handover ? Math.max(0, a - repaired) : b);
      }
    }
  }
  return kg;
}

export function yearlyEstimatedKg(run) {
  const { model, sites, works } = run;
  const measured = sites.filter(({ index }) =>
    works.some(({ method }) => !method.isFollowUp && method.deployedAt[index]),
  );
  const kgOf = new Map(measured.map((site) => [site, yearlyKgOf(run, site)]));
  const standIns = (site) => {
    const alike = measured.filter(({ index }) => model.sites.type[index] === model.sites.type[site.index]);
    return kgOf.has(site) ? [site] : alike.length > 0 ? alike : measured;
  };
  return model.info.years.map((_, year) =>
    sum(sites, (site) => mean(standIns(site), (other) => kgOf.get(other)[year])),
  );
}
