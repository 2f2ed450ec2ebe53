import { simulateBatch } from '../../engine/simulation/simulate-batch.ts';
import { modelOf, OGI, sitesOf } from '../../engine/testing/scenarios.ts';
import { reviewed } from '../cautions/review.ts';
import { comparePrograms } from '../comparison/compare-programs.ts';

export const RATE = 'emissions.repairable_emissions.emissions_production_rate';
export const LIMIT = 'sensor.minimum_detection_limit';

/** An emissions table whose source `leaks` is a sample of these rates in kg/h. */
export const sampleOf = (...rates) => ['leaks', 'sample', '', '', 'kilogram', 'hour', ...rates].join('\n');

/** Twenty sites through 2021 to 2025, where every leak is 1 kg/h, with whatever is given on top. */
export const evenField = ({ world, tables, ...rest } = {}) => ({
  world: { start_date: '2021-01-01', end_date: '2025-12-31', ...world },
  tables: { sites: sitesOf(20), emissions: sampleOf(1), ...tables },
  ...rest,
});

export const ogi = (perYear, more) => ({ ...OGI, surveys_per_year: perYear, survey_time: 120, ...more });

/** Runs what `modelOf` takes. Gives each program's comparison by name, with its `summaries` and all its `doubts` as text. */
export function compared(parts, count = 200) {
  const model = modelOf(parts);
  const { simulations } = simulateBatch(model, 0, count);
  const comparison = comparePrograms({ info: reviewed(model), simulations });
  const entries = comparison.programs.map((program, index) => [
    program.name,
    {
      ...program,
      methods: model.info.programs[index].methods,
      summaries: simulations.map(({ programs }) => programs[index]),
      doubts: [...comparison.cautions, ...program.cautions].map(({ message }) => message),
    },
  ]);
  return Object.fromEntries(entries);
}

export const emitted = ({ summaries }) => summaries.map(({ emittedKg }) => emittedKg);
