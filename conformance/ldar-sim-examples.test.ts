import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { headerOf, rowsOf, textsIn } from '../src/node/cli/testing/command.ts';
import { runFolder } from '../src/node/cli/testing/folders.ts';

/** LDAR-Sim's own examples and sample outputs, which are not part of this project. */
const LDAR_SIM = '../shared/ldar-sim';

const withoutYears = (columns) => [...new Set(columns.map((column) => column.replace(/^Year \d+/, 'Year')))];

describe.skipIf(!existsSync(LDAR_SIM))("LDAR-Sim's examples", () => {
  const sample = () => textsIn(`${LDAR_SIM}/outputs`);

  test('simple_test_case1 gives the names and columns of its sample outputs', () => {
    const ours = textsIn(runFolder(`${LDAR_SIM}/simulations/simple_test_case1`));
    const theirs = Object.entries(sample()).filter(([path]) => !path.startsWith('P_OGI_component_based'));
    expect(theirs.length).toBeGreaterThan(10);
    for (const [path, text] of theirs) {
      expect(Object.keys(ours)).toContain(path.replace(/\.png$/, '.svg'));
      if (!path.endsWith('.csv')) continue;
      const added = path.endsWith('_timeseries.csv') ? ['Leaks Expired'] : [];
      expect(headerOf(ours[path]), path).toEqual([...headerOf(text), ...added]);
    }
  });

  test.each([
    ['simulations/granular_infrastructure', 'P_OGI'],
    ['end_to_end/V4_simple_rep_emis/params', 'P_OGI_measurement_based', 'P_OGI_component_based'],
    ['end_to_end/V4_simple_non_rep_emis/params', 'P_OGI_measurement_based', 'P_OGI_component_based'],
  ])('%s runs unchanged', (folder, bySite, byComponent) => {
    const [ours, theirs] = [textsIn(runFolder(`${LDAR_SIM}/${folder}`)), sample()];
    const kept = (program, file) => `${program}/kept${program}_0_${file}.csv`;
    const pairs = [
      ...['Emissions', 'Timeseries', 'Cost'].map((name) => Array(2).fill(`${name} Summary.csv`)),
      [kept(bySite, 'emissions_summary'), kept('P_air', 'emissions_summary')],
      ...(byComponent
        ? [
            [kept(bySite, 'estimated_emissions'), kept('P_air', 'estimated_emissions')],
            [kept(byComponent, 'estimated_emissions'), kept('P_OGI_component_based', 'estimated_emissions')],
          ]
        : []),
    ];
    for (const [our, their] of pairs)
      expect(withoutYears(headerOf(ours[our])), our).toEqual(withoutYears(headerOf(theirs[their])));
    for (const row of rowsOf(ours['Emissions Summary.csv']))
      expect(Number(row['Total "True" Emissions (Kg Methane)'])).toBeGreaterThan(0);
  });

  test('the sensitivity example runs unchanged, and its file is ignored in a plain run', () => {
    const folder = `${LDAR_SIM}/simulations/simple_test_case1_sens`;
    const ours = textsIn(runFolder(folder, '-S', `${folder}/sens_info.yml`));
    const comparison = ours['true_estimated_emissions_sensitivity_comparison.csv'];
    expect(headerOf(comparison)).toEqual([
      'Sensitivity Set',
      'Simulation',
      'Year',
      'True Emissions',
      'Estimated Emissions',
      'Percent Difference',
      'Program Name',
    ]);
    expect(new Set(rowsOf(comparison).map((row) => row['Sensitivity Set'])).size).toBe(
      rowsOf(ours['sensitivity_variations_mapping.csv']).length,
    );
    expect(Object.keys(textsIn(runFolder(folder)))).toContain('Emissions Summary.csv');
  });
});
