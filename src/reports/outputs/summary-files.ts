import { costPerTonne, gasValue } from '../../engine/books/money.ts';
import type { ProgramInfo, ProgramSummary, RunInfo, Summaries } from '../../engine/summary.ts';
import { cell, csvLine } from '../../formats/text/csv-cell.ts';
import { fileOfLines } from '../../formats/text/text-file.ts';
import { EMISSIONS_STATISTICS, TIMESERIES_STATISTICS } from '../../scenario/parameters/outputs.ts';
import type { OutputFile } from '../../scenario/project.ts';
import { COMPARISON_FILES } from './comparison-csv.ts';

type Figure = (summary: ProgramSummary, program: ProgramInfo) => number;
type Column = [header: string, figure: Figure];

const EMISSIONS_FIGURES: Record<(typeof EMISSIONS_STATISTICS)[number], Figure> = {
  'Total "True" Mitigated Emissions (Kg Methane)': (s) => s.mitigatedKg,
  'Total "True" Emissions (Kg Methane)': (s) => s.emittedKg,
  'Total "Estimated" Emissions (Kg Methane)': (s) => s.estimatedKg,
  'Total "True" Mitigable Emissions (Kg Methane)': (s) => s.mitigableKg,
  'Total "True" Non-Mitigable Emissions (Kg Methane)': (s) => s.nonMitigableKg,
  'Average "True" Emissions Rate (g/s)': (s) => s.rateGramsPerSecond.mean,
  '95th Percentile "True" Emissions Rate (g/s)': (s) => s.rateGramsPerSecond.p95,
  '5th Percentile "True" Emissions Rate (g/s)': (s) => s.rateGramsPerSecond.p5,
  'Average "True" Emissions Amount (Kg Methane)': (s) => s.amountKg.mean,
  '95th Percentile "True" Emissions Amount (Kg Methane)': (s) => s.amountKg.p95,
  '5th Percentile "True" Emissions Amount (Kg Methane)': (s) => s.amountKg.p5,
};

const TIMESERIES_FIGURES: Record<(typeof TIMESERIES_STATISTICS)[number], Figure> = {
  'Average "True" Daily Emissions (Kg Methane)': (s) => s.dailyKg.mean,
  'Average "True" Mitigable Daily Emissions (Kg Methane)': (s) => s.dailyMitigableKg.mean,
  'Average "True" Non-Mitigable Daily Emissions (Kg Methane)': (s) => s.dailyNonMitigableKg.mean,
  '95th Percentile "True" Daily Emissions (Kg Methane)': (s) => s.dailyKg.p95,
  '95th Percentile "True" Mitigable Daily Emissions (Kg Methane)': (s) => s.dailyMitigableKg.p95,
  '95th Percentile "True" Non-Mitigable Daily Emissions (Kg Methane)': (s) => s.dailyNonMitigableKg.p95,
  '5th Percentile "True" Daily Emissions (Kg Methane)': (s) => s.dailyKg.p5,
  '5th Percentile "True" Mitigable Daily Emissions (Kg Methane)': (s) => s.dailyMitigableKg.p5,
  '5th Percentile "True" Non-Mitigable Daily Emissions (Kg Methane)': (s) => s.dailyNonMitigableKg.p5,
  'Average Daily Cost ($)': (s) => s.dailyCost.mean,
  'Total Cost ($)': (s) => s.cost,
  '95th Percentile Daily Cost ($)': (s) => s.dailyCost.p95,
  '5th Percentile Daily Cost ($)': (s) => s.dailyCost.p5,
};

function emissionsColumns({ outputs, years }: RunInfo): Column[] {
  const yearly = (what: string, series: (summary: ProgramSummary) => number[]) =>
    years.map((year, i): Column => [`Year ${year} ${what} Emissions (Kg Methane)`, (s) => series(s)[i]]);
  return [
    ...EMISSIONS_STATISTICS.filter(
      (name) => outputs[`Summary Outputs.Summary Stats.Emissions Summary.${name}`],
    ).map((name): Column => [name, EMISSIONS_FIGURES[name]]),
    ...yearly('"True" Mitigated', (s) => s.yearlyMitigatedKg),
    ...yearly('"True"', (s) => s.yearlyEmittedKg),
    ...yearly('"Estimated"', (s) => s.yearlyEstimatedKg),
  ];
}

const timeseriesColumns = ({ outputs }: RunInfo): Column[] =>
  TIMESERIES_STATISTICS.filter(
    (name) => outputs[`Summary Outputs.Summary Stats.Timeseries Summary.${name}`],
  ).map((name) => [name, TIMESERIES_FIGURES[name]]);

function costColumns({ programs }: RunInfo): Column[] {
  const columns: Column[] = [
    ['Mitigated Methane (kg)', (s) => s.mitigatedKg],
    ['Total Cost ($)', (s) => s.cost],
    ['Mitigation Ratio ($/tonne CO2e)', (s, program) => costPerTonne(s.extraCost, s.mitigatedKg, program)],
    ['Value of Mitigated Methane ($)', (s, program) => gasValue(s.mitigatedKg, program)],
  ];
  const valuesTime = programs.some(
    (program) => program.discountPercent > 0 || program.carbonPricePerTonne > 0,
  );
  return valuesTime ? [...columns, ['Net Present Value ($)', (s) => s.netPresentValue]] : columns;
}

const SUMMARIES = {
  'Emissions Summary': emissionsColumns,
  'Timeseries Summary': timeseriesColumns,
  'Cost Summary': costColumns,
};
export type SummaryName = keyof typeof SUMMARIES;
export const SUMMARY_NAMES = Object.keys(SUMMARIES) as SummaryName[];

function* summaryLines(name: SummaryName, { info, simulations }: Summaries): Generator<string> {
  const columns = SUMMARIES[name](info);
  yield csvLine(['Program Name', 'Simulation', ...columns.map(([header]) => header)]);
  for (const [index, program] of info.programs.entries()) {
    if (name === 'Cost Summary' && index === info.baseline) continue;
    const programName = cell(program.name);
    for (const { simulation, programs } of simulations) {
      let line = `${programName},${simulation}`;
      for (let i = 0; i < columns.length; i++) line += `,${cell(columns[i][1](programs[index], program))}`;
      yield `${line}\n`;
    }
  }
}

/** One of LDAR-Sim's summaries, with a row for each program and simulation. */
export const summaryFile = (name: SummaryName, results: Summaries): OutputFile =>
  fileOfLines(`${name}.csv`, summaryLines(name, results));

/** The summaries that the outputs level switches on, and the comparisons of programs. */
export const summaryFiles = (results: Summaries): OutputFile[] => [
  ...SUMMARY_NAMES.filter((name) => results.info.outputs[`Summary Outputs.Summary Files.${name}`]).map(
    (name) => summaryFile(name, results),
  ),
  ...Object.entries(COMPARISON_FILES).map(([name, text]) => fileOfLines(name, [text(results)])),
];
