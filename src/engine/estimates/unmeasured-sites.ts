import type { Model, Program } from '../model.ts';

/** For each site: 1 if a scheduled method of the program is deployed there. */
export function measuredSites({ sites, methods }: Model, program: Program): Uint8Array {
  const measured = new Uint8Array(sites.count);
  for (const { isFollowUp, deployedAt } of program.methods.map((index) => methods[index])) {
    if (isFollowUp) continue;
    for (let site = 0; site < sites.count; site++) measured[site] |= deployedAt[site];
  }
  return measured;
}

/**
 * Yearly totals from the measured sites' masses, given at `type * years + year`. A site that is not measured
 * counts as the mean of the measured sites of its type, or of all measured sites if its type has none.
 */
export function withUnmeasuredSites(model: Model, program: Program, measuredKg: Float64Array): number[] {
  const { type, typeNames } = model.sites;
  const measured = new Int32Array(typeNames.length);
  const unmeasured = new Int32Array(typeNames.length);
  measuredSites(model, program).forEach(
    (isMeasured, site) => (isMeasured ? measured : unmeasured)[type[site]]++,
  );
  const allMeasured = measured.reduce((sum, count) => sum + count, 0);
  const { years } = model.info;
  return years.map((_, year) => {
    const kgOf = (siteType: number) => measuredKg[siteType * years.length + year];
    const total = typeNames.reduce((sum, _, siteType) => sum + kgOf(siteType), 0);
    if (allMeasured === 0) return 0;
    const meanOf = (siteType: number) =>
      measured[siteType] > 0 ? kgOf(siteType) / measured[siteType] : total / allMeasured;
    return unmeasured.reduce((sum, count, siteType) => sum + count * meanOf(siteType), total);
  });
}
