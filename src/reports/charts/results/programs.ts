import { mean } from 'd3-array';
import type { Estimate } from '../../../analysis/intervals/interval.ts';
import { counted } from '../../../common/wording.ts';
import type { ProgramSummary, RunInfo, RunResults } from '../../../engine/summary.ts';
import type { RowItem } from '../chart.ts';
import { programStyle } from '../palette.ts';

export const ONLY_BASELINE = 'There is only the baseline. Add a program with methods to compare with it.';

/** The programs with their places in the run, and how each is drawn. */
export const programsOf = (info: RunInfo) =>
  info.programs.map((program, index) => ({ ...program, index, ...programStyle(index, info.baseline) }));

export const besidesBaseline = (info: RunInfo) =>
  programsOf(info).filter(({ index }) => index !== info.baseline);

export const estimateItem = ({ mean, interval }: Estimate, row: number, colour: string): RowItem => ({
  row,
  value: mean,
  ...interval,
  colour,
});

/** Opens a caption. */
export function meanOver({ simulations }: RunResults): string {
  if (simulations.length === 1) return `Simulation ${simulations[0].simulation} alone`;
  return `Mean of ${counted(simulations.length, 'simulation')}`;
}

/** The mean over simulations of something in a program's summary. */
export const meanOf = (
  results: RunResults,
  program: number,
  pick: (summary: ProgramSummary) => number,
): number => mean(results.simulations, ({ programs }) => pick(programs[program])) ?? NaN;
