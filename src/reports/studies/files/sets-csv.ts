import { setEmissions, type SetsResult } from '../../../analysis/studies/sets.ts';
import { csvLine, type Cell } from '../../../formats/text/csv-cell.ts';
import type { RawValue } from '../../../scenario/scenario.ts';
import { variablePath } from '../../../scenario/study.ts';

const SET = 'Sensitivity Set';
const COMPARISON = 'true_estimated_emissions_sensitivity_comparison';

export const valueText = (value: RawValue): string =>
  Array.isArray(value) ? `[${value.map(valueText).join(', ')}]` : String(value ?? '');

/** LDAR-Sim's three tables by file name, with `Program Name` at the right. Emissions are in kg. */
export function setsCsvs(result: SetsResult): Record<string, string> {
  const { sets, percentiles } = result.study;
  const emissions = setEmissions(result);
  const csv = (rows: Cell[][]) => rows.map(csvLine).join('');
  const bound = (percent: number) =>
    `${percent}th Percentile Percent Difference between True and Estimated Emissions`;
  return {
    [`${COMPARISON}.csv`]: csv([
      [
        SET,
        'Simulation',
        'Year',
        'True Emissions',
        'Estimated Emissions',
        'Percent Difference',
        'Program Name',
      ],
      ...emissions.flatMap(({ set, program, years }) =>
        years.map((row) => [
          set,
          row.simulation,
          row.year,
          row.trueKg,
          row.estimatedKg,
          row.percentDifference,
          program,
        ]),
      ),
    ]),
    [`${COMPARISON}_confidence_intervals.csv`]: csv([
      [SET, ...percentiles.map(bound), 'Program Name'],
      ...emissions.map(({ set, bounds, program }) => [set, ...bounds, program]),
    ]),
    'sensitivity_variations_mapping.csv': csv([
      [SET, ...sets[0].flatMap((_, i) => [`Parameter_${i}`, `Value_${i}`])],
      ...sets.map((changes, set) => [
        set,
        ...changes.flatMap(({ variable, value }) => [
          variablePath(variable),
          typeof value === 'boolean' ? value : valueText(value),
        ]),
      ]),
    ]),
  };
}
