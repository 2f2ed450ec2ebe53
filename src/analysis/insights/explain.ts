import { KG_PER_HOUR_PER_GRAM_SECOND } from '../../common/units.ts';
import { mitigationByEmission } from '../../engine/books/mitigation.ts';
import type { Model } from '../../engine/model.ts';
import { Simulation } from '../../engine/simulation/simulate.ts';
import { dailyColumns } from '../../engine/state/program-state.ts';
import { SITE_TOTALS, SIZE_LIMITS_KG_PER_HOUR, type Insights } from './insights.ts';

const zeros = (length: number) => new Array<number>(length).fill(0);

function noInsights(model: Model, program: number): Insights {
  const sizes = () => zeros(SIZE_LIMITS_KG_PER_HOUR.length + 1);
  const methods = () => zeros(model.programs[program].methods.length);
  return {
    simulations: 0,
    repairsByAge: [],
    bySize: { leaks: sizes(), mitigatedKg: sizes(), found: sizes(), screened: sizes(), missed: sizes() },
    byMethod: { detected: methods(), mitigatedKg: methods(), marked: methods() },
    bySite: dailyColumns(SITE_TOTALS, model.sites.count),
  };
}

function sizeClass(gramsPerSecond: number): number {
  // A rate given as exactly 1 kg/h must not fall below that limit on its way through g/s.
  const kgPerHour = gramsPerSecond * KG_PER_HOUR_PER_GRAM_SECOND * (1 + 1e-12);
  return SIZE_LIMITS_KG_PER_HOUR.findLastIndex((limit) => kgPerHour >= limit) + 1;
}

function addSimulation(insights: Insights, simulation: Simulation, program: number): void {
  const { model, emissions } = simulation.world;
  const outcome = simulation.runWithJournal(program, false);
  const { state, tally, journal } = outcome;
  const mitigation = mitigationByEmission(outcome, simulation.baseline);
  const { repairsByAge, bySize, byMethod, bySite } = insights;
  insights.simulations++;
  for (let site = 0; site < model.sites.count; site++) {
    for (let e = emissions.firstOfSite[site]; e < emissions.firstOfSite[site + 1]; e++) {
      if (!state.active.occurs(e)) continue;
      const [emittedKg, mitigatedKg] = [tally.amountKg[e], mitigation[e]];
      const [detectedBy, markedBy] = [journal.detectedBy[e], journal.markedBy[e]];
      const size = sizeClass(emissions.rate[e]);
      bySize[markedBy >= 0 ? 'found' : detectedBy >= 0 ? 'screened' : 'missed'][size] += emittedKg;
      bySize.mitigatedKg[size] += mitigatedKg;
      bySize.leaks[size]++;
      bySite.emittedKg[site] += emittedKg;
      bySite.mitigatedKg[site] += mitigatedKg;
      bySite.leaks[site]++;
      if (detectedBy >= 0) {
        byMethod.detected[detectedBy]++;
        byMethod.mitigatedKg[detectedBy] += mitigatedKg;
      }
      if (markedBy >= 0) byMethod.marked[markedBy]++;
      if (!state.active.isTagged[e] || state.active.end[e] >= model.period.dayCount) continue;
      bySite.repairs[site]++;
      // A leak from before the period aged while no program was at work.
      if (emissions.start[e] < 0) continue;
      const age = state.active.end[e] - emissions.start[e];
      while (repairsByAge.length <= age) repairsByAge.push(0);
      repairsByAge[age]++;
    }
  }
  for (const name of ['surveys', 'flags'] as const) {
    const { count, columns } = journal[name];
    for (let row = 0; row < count; row++) bySite[name][columns.site[row]]++;
  }
}

/** Runs a program through `count` simulations again, numbered from `first`, and breaks down what happened. */
export function explainProgram(model: Model, program: number, first: number, count: number): Insights {
  const insights = noInsights(model, program);
  for (let number = first; number < first + count; number++) {
    addSimulation(insights, new Simulation(model, number), program);
  }
  return insights;
}
