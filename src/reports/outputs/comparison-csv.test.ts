import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { comparePrograms } from '../../analysis/comparison/compare-programs.ts';
import { simulateBatch } from '../../engine/simulation/simulate-batch.ts';
import { modelOf, OGI } from '../../engine/testing/scenarios.ts';
import { comparisonCsv } from './comparison-csv.ts';

const model = modelOf({
  settings: { reference_program: 'Quarterly' },
  methods: { quarterly: OGI, never: { ...OGI, surveys_per_year: 0 } },
  programs: { Quarterly: ['quarterly'], '=Twin, too': ['quarterly'], Idle: ['never'] },
});
const results = { info: { ...model.info, plannedLooks: 12 }, ...simulateBatch(model, 0, 60) };

test('a row for each program holds its verdict and the intervals that are shown', () => {
  const { data, errors } = Papa.parse(comparisonCsv(results), { header: true, skipEmptyLines: true });
  expect(errors).toEqual([]);
  expect(data.map((row) => [row['Program Name'], row.Verdict])).toEqual([
    ['P_none', ''],
    ['Quarterly', ''],
    ["'=Twin, too", 'equivalent'],
    ['Idle', 'not equivalent'],
  ]);
  const { interval } = comparePrograms(results).programs[1].mitigationPercent;
  expect(data[1]).toMatchObject({
    'Mitigation (%) Lower 95%': String(interval.low),
    'Mitigation (%) Upper 95%': String(interval.high),
    'Planned Looks': '12',
  });
  expect(data[3]).toMatchObject({ 'Cost per Tonne ($/t CO2e)': '', 'Difference from Reference (%)': '-100' });
});
