import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { field, LEAK_RATE } from '../../analysis/studies/testing/field.ts';
import { percentile } from '../../common/percentiles.ts';
import { problemLines } from '../../engine/testing/scenarios.ts';
import { readAnyStudy } from '../../formats/studies/read-any-study.ts';
import { csvRows, textsOf } from '../../reports/studies/testing/files.ts';
import { ordinaryRun, study } from './testing/run.ts';

const scenario = (parts = {}) =>
  field({ ...parts, settings: { simulation_count: 3 }, world: { end_date: '2024-12-31', ...parts.world } });

function run(level, sets) {
  const text = `{ Sensitivity Parameter Level: ${level}, Sensitivity Sets Provided: 2, Sensitivity Sets: ${sets},
    Sensitivity Summary Outputs Information: { Confidence Interval: [85] } }`;
  return study(scenario(), readAnyStudy({ file: 'sens.yml', kind: 'sensitivity', data: parse(text) }).study);
}

test.each([
  [
    'virtual_world',
    '{ emissions: { repairable_emissions: { emissions_production_rate: [0.003, 0.01], duration: [100, 200] } } }',
    { world: { [LEAK_RATE.key]: 0.01, 'emissions.repairable_emissions.duration': 200 } },
  ],
  [
    'programs',
    '[{ Program Name: Air, Program Sensitivity Parameters: { duration_estimate: { duration_factor: [1, 0.25] } } }]',
    { programs: { Air: { method_labels: ['plane', 'follow'], 'duration_estimate.duration_factor': 0.25 } } },
  ],
  [
    'methods',
    `[{ Method Name: plane, Method Sensitivity Parameters: { sensor: { minimum_detection_limit: [[0.1], [2]] } } },
      { Method Name: ogi, Method Sensitivity Parameters: { surveys_per_year: [1, 6] } }]`,
    { methods: { plane: { 'sensor.minimum_detection_limit': [2] }, ogi: { surveys_per_year: 6 } } },
  ],
])('at the %s level, a set equals an ordinary run with its values', async (level, sets, second) => {
  const { result, status } = await run(level, sets);
  expect(status).toBe('done');
  expect(result.runs[1]).toEqual(ordinaryRun(scenario(second), 3));
  expect(result.runs[1].simulations).not.toEqual(result.runs[0].simulations);
});

test("the folder holds LDAR-Sim's tables for every program but the baseline, its plots, and each set's summaries", async () => {
  const { result } = await run(
    'methods',
    '[{ Method Name: plane, Method Sensitivity Parameters: { time_between_sites: { values: [[1, 2], 5] } } }]',
  );
  const files = textsOf(result);
  const stem = 'true_estimated_emissions_sensitivity_comparison';
  const rows = csvRows(files[`${stem}.csv`]);
  expect(Object.keys(rows[0]).join()).toBe(
    'Sensitivity Set,Simulation,Year,True Emissions,Estimated Emissions,Percent Difference,Program Name',
  );
  expect(rows).toHaveLength(2 * 3 * 3 * 2);
  const air = rows.filter((row) => row['Sensitivity Set'] === 1 && row['Program Name'] === 'Air');
  const summary = csvRows(files['set_1/Emissions Summary.csv']).find(
    (row) => row['Program Name'] === 'Air' && row.Simulation === 2,
  );
  const [actual, estimated] = ['True', 'Estimated'].map(
    (kind) => summary[`Year 2024 "${kind}" Emissions (Kg Methane)`],
  );
  expect(air.at(-1)).toMatchObject({
    Simulation: 2,
    Year: 2024,
    'True Emissions': actual,
    'Estimated Emissions': estimated,
  });
  expect(air.at(-1)['Percent Difference']).toBeCloseTo(
    (Math.abs(actual - estimated) / ((actual + estimated) / 2)) * 100,
    9,
  );
  const bound = (share) =>
    percentile(
      air.map((row) => row['Percent Difference']),
      share,
    );
  expect(csvRows(files[`${stem}_confidence_intervals.csv`])[4]).toEqual({
    'Sensitivity Set': 1,
    '7.5th Percentile Percent Difference between True and Estimated Emissions': bound(0.075),
    '92.5th Percentile Percent Difference between True and Estimated Emissions': bound(0.925),
    'Program Name': 'Air',
  });
  expect(files['sensitivity_variations_mapping.csv']).toBe(
    'Sensitivity Set,Parameter_0,Value_0\n0,plane.time_between_sites.values,"[1, 2]"\n1,plane.time_between_sites.values,5\n',
  );
  expect(Object.keys(files).filter((path) => path.endsWith('.svg'))).toHaveLength(2);
});

test.each([
  ['{ repairs: { delay: { values: [3, -1] } } }', 'Set 1: -1 is too low.'],
  ['{ repairs: { delay: { value: [3, 4] } } }', 'Did you mean "repairs.delay.values"?'],
  ['{ emissions: { emissions_file: [a.csv, b.csv] } }', 'this file cannot be varied'],
])('%s is refused before any set runs', async (sets, message) => {
  const { result, status } = await run('virtual_world', sets);
  expect([status, result.runs]).toEqual(['refused', []]);
  expect(problemLines(result.notes).join('\n')).toContain(message);
});
