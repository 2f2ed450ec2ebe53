import type { Model } from '../../engine/model.ts';
import { Simulation } from '../../engine/simulation/simulate.ts';
import type { RunInfo, RunResults } from '../../engine/summary.ts';
import { fileOfLines, textFile } from '../../formats/text/text-file.ts';
import type { OutputFile } from '../../scenario/project.ts';
import { chartSvg } from '../charts/drawing/chart-svg.ts';
import { timeseriesChart } from '../charts/results/daily-chart.ts';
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

function stemOf(info: RunInfo, { simulation, program }: SimulationPart): string {
  const folder = programFolders(info)[program];
  return `${folder}/kept${folder}_${simulation}`;
}

/** `dailyKg` gives the emissions of the program and of the baseline. */
function plotFile(
  info: RunInfo,
  part: SimulationPart,
  dailyKg: (program: number) => ArrayLike<number>,
): OutputFile {
  const lines = { program: dailyKg(part.program), baseline: dailyKg(info.baseline) };
  const chart = timeseriesChart(info, part.simulation, part.program, lines);
  return textFile(`${stemOf(info, part)}_timeseries.svg`, chartSvg(chart));
}

/** Whether plots are the only files of each simulation, and the results hold their days. Then none is run again. */
export const hasOnlySampledPlots = ({ info, simulations, emissionSamples }: RunResults): boolean =>
  !info.outputs['Program Outputs.Program Emissions'] &&
  !info.outputs['Program Outputs.Program Timeseries'] &&
  keptSimulations(info, simulations.length) <= emissionSamples[0].length;

export function* sampledPlots({ info, simulations, emissionSamples }: RunResults): Generator<OutputFile> {
  for (let simulation = 0; simulation < keptSimulations(info, simulations.length); simulation++) {
    for (const program of info.programs.keys())
      yield plotFile(info, { simulation, program }, (of) => emissionSamples[of][simulation]);
  }
}

/** The files of one program in one simulation, which is run again from its seed. */
export function simulationFiles(model: Model, number: number, program: number): OutputFile[] {
  const { outputs } = model.info;
  const part = { simulation: number, program };
  const files: OutputFile[] = [];
  const add = (name: string, lines: Iterable<string>) =>
    files.push(fileOfLines(`${stemOf(model.info, part)}_${name}.csv`, lines));

  const simulation = new Simulation(model, number);
  const detailed = outputs['Program Outputs.Program Emissions']
    ? simulation.runWithJournal(program, true)
    : undefined;
  const outcome = detailed ?? simulation.run(program);
  if (outputs['Program Outputs.Program Timeseries'])
    add('timeseries', timeseriesLines(outcome, simulation.natural));
  if (outputs['Program Visualizations.Single Program Timeseries']) {
    files.push(
      plotFile(model.info, part, (of) => (of === program ? outcome : simulation.baseline).tally.emittedKg),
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
