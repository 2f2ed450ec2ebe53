import { sitesOf } from '../../../../src/engine/testing/scenarios.ts';
import { implyEmissions } from '../implied-emissions.ts';

export const NO_USUAL_KINDS = {
  'emissions.repairable_emissions.emissions_production_rate': null,
  'emissions.repairable_emissions.emissions_rate_source': null,
};

/** Pads with two wells and batteries with five, by turns. */
export const wellSites = (count) =>
  sitesOf(count, { site_type: (i) => (i % 2 ? 'battery' : 'pad'), wells: (i) => (i % 2 ? 5 : 2) });

export function impliedBy(model) {
  const steps = implyEmissions(model);
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}
