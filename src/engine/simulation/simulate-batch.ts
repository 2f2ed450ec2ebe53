import { addInto } from '../books/tally.ts';
import type { Model } from '../model.ts';
import { withScratch } from '../scratch.ts';
import { dailyColumns } from '../state/program-state.ts';
import { DAILY_SERIES, SAMPLED_SIMULATIONS, type Batch, type DailySeries } from '../summary.ts';
import { Simulation, type ProgramOutcome } from './simulate.ts';

function addDays(totals: DailySeries, { state, tally }: ProgramOutcome): void {
  addInto(totals.emittedKg, tally.emittedKg);
  addInto(totals.activeLeaks, tally.activeLeaks);
  addInto(totals.cost, tally.cost);
  state.logs.forEach((log, index) => {
    const { fieldwork, scale, isFollowUp } = state.model.methods[state.program.methods[index]];
    if (fieldwork) addInto(totals.surveys, log.surveys);
    if (scale !== 'component') addInto(totals.flags, log.flags);
    if (isFollowUp) addInto(totals.backlog, log.backlog);
  });
}

/** Runs every program through `count` simulations, numbered from `first`. */
export function simulateBatch(model: Model, first: number, count: number): Batch {
  const batch: Batch = {
    simulations: [],
    dailyTotals: model.programs.map(() => dailyColumns(DAILY_SERIES, model.period.dayCount)),
    emissionSamples: model.programs.map(() => []),
  };
  const summarise = (simulation: Simulation, program: number) => {
    const outcome = simulation.run(program);
    addDays(batch.dailyTotals[program], outcome);
    if (simulation.world.simulation < SAMPLED_SIMULATIONS)
      batch.emissionSamples[program].push(new Float32Array(outcome.tally.emittedKg));
    return outcome.summary;
  };
  for (let number = first; number < first + count; number++) {
    const programs = withScratch(() => {
      const simulation = new Simulation(model, number);
      return model.programs.map((_, program) => withScratch(() => summarise(simulation, program)));
    });
    batch.simulations.push({ simulation: number, programs });
  }
  return batch;
}
