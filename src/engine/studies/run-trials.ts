import { outcomesBy, type Outcomes } from '../comparison/measures.ts';
import { compileModel, type CompileOptions } from '../compile/compile-model.ts';
import type { Model } from '../model.ts';
import type { Problem } from '../problem.ts';
import { netPresentValue } from '../results/money.ts';
import { sum, total } from '../results/percentiles.ts';
import type { RunInfo } from '../results/summary.ts';
import { tallyProgram } from '../results/tally.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { withScratch } from '../scratch.ts';
import { runProgram } from '../simulation/run-program.ts';
import { Simulation } from '../simulation/simulate.ts';
import { applyChanges } from './apply-changes.ts';
import type { Trial } from './trials.ts';

/** What all of a study's trials start from. */
export interface StudyBasis extends CompileOptions {
  scenario: Scenario;
}

/** Some simulations of trials that agree in `world` and `baseline`, and so in their emissions. */
export interface TrialJob {
  trials: Trial[];
  first: number;
  count: number;
}

export interface TrialResult {
  problems: Problem[];
  /** Absent if a problem is an error. */
  run?: { info: RunInfo; outcomes: Outcomes };
}

/** Emissions are numbered by layout, and scaling a column of the sites table can make two layouts one. */
const sameLayouts = (a: Model, b: Model) => a.sites.layout.every((layout, i) => layout === b.sites.layout[i]);

/**
 * The totals of an ordinary run, summed in the same order, without the percentiles and estimates that no study
 * shows. The emissions and the baseline's results are taken from `shared` and not worked out again.
 */
function totals(shared: Simulation, model: Model, program: number, sharesEmissions: boolean) {
  const { world, natural } = sharesEmissions ? shared : new Simulation(model, shared.world.simulation);
  const { baseline } = shared;
  const tally = tallyProgram(runProgram({ ...world, model }, model.programs[program]), natural);
  const { yearStart } = model.period;
  const yearlyKg = model.info.years.map((_, i) => sum(tally.emittedKg, yearStart[i], yearStart[i + 1]));
  return {
    emittedKg: total(yearlyKg),
    mitigatedKg: total(yearlyKg.map((kg, i) => baseline.summary.yearlyEmittedKg[i] - kg)),
    cost: sum(tally.cost),
    netPresentValue: netPresentValue(model.info.programs[program], tally, baseline.tally),
  };
}

/** Compiles the trials, and returns the function that simulates them. */
export function prepareTrials({ scenario, ...options }: StudyBasis, job: TrialJob): () => TrialResult[] {
  const { trials, first, count } = job;
  const world = applyChanges(scenario, trials[0].world);
  const base = compileModel(applyChanges(world, trials[0].baseline), options);
  const compiled = trials.map(({ program, own, baseline }) => {
    const isBase = !base.model || own.length + baseline.length === 0;
    const { model, problems } = isBase ? base : compileModel(applyChanges(world, own), options);
    const sharesEmissions = Boolean(model && base.model && sameLayouts(model, base.model));
    return { program, model, problems, sharesEmissions, outcomes: outcomesBy(() => new Float64Array(count)) };
  });
  const simulate = (baseModel: Model, i: number) => {
    const shared = new Simulation(baseModel, first + i);
    for (const { model, program, sharesEmissions, outcomes } of compiled) {
      const figures = model ? withScratch(() => totals(shared, model, program, sharesEmissions)) : {};
      for (const [key, value] of Object.entries<number>(figures)) outcomes[key as keyof Outcomes][i] = value;
    }
  };
  return () => {
    const { model: baseModel } = base;
    for (let i = 0; baseModel && i < count; i++) withScratch(() => simulate(baseModel, i));
    return compiled.map(({ model, problems, outcomes }) => ({
      problems,
      run: model && { info: model.info, outcomes },
    }));
  };
}
