import { expect, test } from 'vitest';
import { OGI } from '../../engine/testing/scenarios.ts';
import { OUTPUT_PARAMETERS } from '../../scenario/parameters/outputs.ts';
import { runOf } from '../charts/testing/runs.ts';
import { plotFiles } from './plot-files.ts';
import { hasOnlySampledPlots, sampledPlots, simulationFiles } from './simulation-files.ts';

const run = (outputs, name = 'P_OGI') =>
  runOf({ outputs, methods: { ogi: OGI }, programs: { [name]: ['ogi'] } }, 6);
const pathsOf = (files) => Array.from(files, ({ path }) => path);
const ALL = pathsOf(plotFiles(run({}).results));

test('the plots have LDAR-Sim’s names', () => {
  expect(ALL.map((path) => path.replace('program_summary_plots/', '')).sort()).toEqual([
    'Cost to Mitigation Ratios.svg',
    'P_OGI_True and Estimated Emissions Probit.svg',
    'P_OGI_True_and_Estimated_Paired_Emissions_Distribution.svg',
    'P_OGI_True_vs_Estimated_Emissions_percent_differences.svg',
    'P_OGI_True_vs_Estimated_Emissions_relative_differences.svg',
    'Program Cost Value Comparison.svg',
    'Program Mitigation Comparison.svg',
  ]);
});

test.each(Object.keys(OUTPUT_PARAMETERS).filter((key) => key.startsWith('Summary Visualizations.')))(
  '%s switches off its plot alone',
  (key) => {
    const others = ALL.filter((path) => !path.endsWith(`${key.split('.')[1]}.svg`));
    expect(others).toHaveLength(6);
    expect(pathsOf(plotFiles(run({ [key]: false }).results))).toEqual(others);
  },
);

test('the probit plot’s markers can be switched off', () => {
  const markers = [true, false].map((on) => {
    const { results } = run({
      'Summary Visualization Settings.True and Estimated Emissions Probit.Show Markers': on,
    });
    const { chunks } = [...plotFiles(results)].find(({ path }) => path.includes('Probit'));
    return Buffer.concat(chunks).toString().split('a2.5,2.5 0 1 0 5,0').length - 1;
  });
  expect(markers).toEqual([12, 0]);
});

test('each kept simulation has its timeseries plot, unless that is switched off', () => {
  const plots = (on) =>
    pathsOf(
      simulationFiles(run({ 'Program Visualizations.Single Program Timeseries': on }).model, 3, 1),
    ).filter((path) => path.endsWith('.svg'));
  expect([plots(true), plots(false)]).toEqual([['P_OGI/keptP_OGI_3_timeseries.svg'], []]);
});

test('with no other file to write, those plots come from the results, and are the same', () => {
  const off = { 'Program Outputs.Program Emissions': false, 'Program Outputs.Program Timeseries': false };
  const { model, results } = run(off);
  const again = [0, 1, 2, 3, 4].flatMap((number) =>
    [0, 1].flatMap((of) => simulationFiles(model, number, of)),
  );
  expect([...sampledPlots(results)]).toEqual(again);
  expect([results, run({}).results].map(hasOnlySampledPlots)).toEqual([true, false]);
  expect(hasOnlySampledPlots({ ...results, emissionSamples: [[], []] })).toBe(false);
});

test('a program’s name cannot lead out of the folder', () => {
  expect(pathsOf(plotFiles(run({}, '../up').results))).toContain(
    'program_summary_plots/___up_True and Estimated Emissions Probit.svg',
  );
});
