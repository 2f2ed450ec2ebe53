import { setEmissions, type AnnualEmissions, type SetsResult } from '../../../analysis/studies/sets.ts';
import { percentile } from '../../../common/percentiles.ts';
import { counted } from '../../../common/wording.ts';
import type { RowChart, RowSeries } from '../../charts/chart.ts';
import { programStyle } from '../../charts/palette.ts';
import { PAIR } from './common.ts';

/** LDAR-Sim's two plots, by file name without its ending. */
export function setsCharts(result: SetsResult): Record<string, RowChart> {
  const { study, runs } = result;
  const emissions = setEmissions(result).sort((a, b) => a.index - b.index);
  const [lower, upper] = study.percentiles;
  const boxes = (name: string, valueOf: (year: AnnualEmissions) => number, shared?: string): RowSeries => ({
    name,
    mark: 'boxes',
    colour: shared ?? 'muted',
    items: emissions.map(({ years, index, set }, row) => {
      const values = years.map(valueOf).filter(Number.isFinite);
      const [low, first, value, third, high] = [lower, 25, 50, 75, upper].map((p) =>
        percentile(values, p / 100),
      );
      const colour = shared ?? programStyle(index, runs[set].info.baseline).colour;
      return { row, value, low, high, quartiles: [first, third], colour };
    }),
  });
  const rangeName = `percentiles ${lower} to ${upper}`;
  const common = {
    kind: 'rows',
    caption: `Every year of ${counted(runs.at(0)?.simulations.length ?? 0, 'simulation')} in each set. Boxes hold the middle half, and whiskers span ${rangeName}.`,
    whenEmpty: 'There is no program to draw, other than the baseline.',
    rangeName,
    rowTitle: 'Sensitivity set',
    rows: emissions.map(({ program, set }) => ({ group: program, label: `Set ${set}` })),
  } as const;
  return {
    true_estimated_emissions_sensitivity_comparison: {
      ...common,
      title: 'True and estimated annual emissions by set',
      x: { title: 'Methane emitted', unit: 't a year', fromZero: true },
      arrangement: 'grouped',
      series: [
        boxes('True', ({ trueKg }) => trueKg / 1000, PAIR[0]),
        boxes('Estimated', ({ estimatedKg }) => estimatedKg / 1000, PAIR[1]),
      ],
    },
    true_estimated_percent_difference_sensitivity_comparison: {
      ...common,
      title: 'Percent difference between true and estimated emissions by set',
      x: { title: 'Percent difference', unit: '%', fromZero: true },
      series: [boxes('Percent difference', ({ percentDifference }) => percentDifference)],
    },
  };
}
