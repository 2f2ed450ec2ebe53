import type { Model } from '../../engine/model.ts';
import type { RunInfo } from '../../engine/results/summary.ts';
import { Simulation } from '../../engine/simulation/simulate.ts';
import { chartSvg } from '../charts/chart-svg.ts';
import { timeseriesChart } from '../charts/results/daily-chart.ts';
import type { OutputFile } from '../project.ts';
import { fileOfLines, textFile } from '../text/text-file.ts';
import { emissionLines } from './emissions-csv.ts';
import { hasReadings, readingLines, removalLines } from './estimates-csv.ts';
import { programFolders } from './program-folders.ts';
import { timeseriesLines } from './timeseries-csv.ts';

const KEPT_BY_DEFAULT = 5;

/** How many simulations, from the first, have files of their own. */
export function keptSimulations({ outputs }: RunInfo, simulations: number): number {
  const hasFiles =
    outputs['Program Outputs.Program Emissions'] ||
    outputs['Program Outputs.Program Timeseries'] ||
    outputs['Program Visualizations.Single Program Timeseries'];
  if (!hasFiles) return 0;
  return outputs['Program Outputs.Keep All Program Outputs']
    ? simulations
    : Math.min(simulations, KEPT_BY_DEFAULT);
}

export interface SimulationPart {
  simulation: number;
  program: number;
}

/** The files of one program in one simulation, which is run again from its seed. */
export function simulationFiles(model: Model, number: number, program: number): OutputFile[] {
  const { outputs } = model.info;
  const folder = programFolders(model.info)[program];
  const stem = `${folder}/kept${folder}_${number}`;
  const files: OutputFile[] = [];
  const add = (name: string, lines: Iterable<string>) =>
    files.push(fileOfLines(`${stem}_${name}.csv`, lines));

  const simulation = new Simulation(model, number);
  const detailed = outputs['Program Outputs.Program Emissions']
    ? simulation.runWithJournal(program, true)
    : undefined;
  const outcome = detailed ?? simulation.run(program);
  if (outputs['Program Outputs.Program Timeseries'])
    add('timeseries', timeseriesLines(outcome, simulation.natural));
  if (outputs['Program Visualizations.Single Program Timeseries']) {
    const dailyKg = { program: outcome.tally.emittedKg, baseline: simulation.baseline.tally.emittedKg };
    files.push(
      textFile(`${stem}_timeseries.svg`, chartSvg(timeseriesChart(model.info, number, program, dailyKg))),
    );
  }
  if (detailed) add('emissions_summary', emissionLines(detailed, simulation.baseline));
  const estimates = detailed?.journal.estimates;
  if (estimates && hasReadings(estimates)) {
    add('estimated_emissions', readingLines(model, model.programs[program], estimates));
    add('estimated_repaired_emissions_to_remove', removalLines(model, estimates));
  }
  return files;
}
