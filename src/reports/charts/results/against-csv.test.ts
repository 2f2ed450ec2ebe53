import { mean, median, sum, zip } from 'd3-array';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { comparePrograms } from '../../../analysis/comparison/compare-programs.ts';
import { explainProgram } from '../../../analysis/insights/explain.ts';
import { percentile } from '../../../common/percentiles.ts';
import { simulationFiles } from '../../outputs/simulation-files.ts';
import { summaryFiles } from '../../outputs/summary-files.ts';
import { chartCsv } from '../drawing/chart-csv.ts';
import { runOf, TYPICAL } from '../testing/runs.ts';
import { costByMethodChart, costPerTonneChart, costValueChart, presentValueChart } from './cost-charts.ts';
import { dailyChart } from './daily-chart.ts';
import { estimateCharts } from './estimate-charts.ts';
import { leakSizeChart, repairTimeChart, whoFoundChart } from './insight-charts.ts';
import { differenceChart, mitigationChart } from './mitigation-charts.ts';
import { surveysChart } from './surveys-chart.ts';

const [COUNT, YEARS, AIR] = [5, 3, 2];
const { model, results } = runOf(TYPICAL, COUNT);
const comparison = comparePrograms(results);

const parse = (text) => Papa.parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
const read = (files, ending) =>
  parse(Buffer.concat(files.find(({ path }) => path.endsWith(ending)).chunks).toString());
const summaries = summaryFiles(results);
const rowsOf = (file, name) => read(summaries, `${file}.csv`).filter((row) => row['Program Name'] === name);
const column = (rows, header) => rows.map((row) => row[header]);
const near = (values) => values.map((value) => expect.closeTo(value, 3));

const kept = results.simulations.map(({ simulation }) => simulationFiles(model, simulation, AIR));
const timeseries = kept.map((files) => read(files, '_timeseries.csv'));
const byDay = (header) => zip(...timeseries.map((rows) => column(rows, header)));
const meanTotal = (header) => sum(byDay(header).flat()) / COUNT;

describe.each(['P_ogi', 'P_air', 'P_monitor'])('%s', (name) => {
  const [compared] = rowsOf('Program Comparison', name);
  const costs = rowsOf('Cost Summary', name);
  const itemOf = (chart, series = 0) =>
    chart.series[series].items.find(({ row }) => chart.rows[row].label === name);
  const ends = ({ value, low, high }) => [value, low, high];
  const estimate = (header) => near(['', ' Lower 95%', ' Upper 95%'].map((end) => compared[header + end]));

  test('mitigation, difference and net present value are those of Program Comparison.csv', () => {
    const mitigation = itemOf(mitigationChart(results, comparison));
    expect(ends(mitigation)).toEqual(estimate('Mitigation (t CH4/year)'));
    expect(mitigation.value).toBeCloseTo(mean(column(costs, 'Mitigated Methane (kg)')) / 1000 / YEARS);
    expect(ends(itemOf(presentValueChart(results, comparison)))).toEqual(estimate('Net Present Value ($)'));
    const chart = differenceChart(results, comparison);
    const unit = chart.x.unit === '%' ? '%' : 't CH4/year';
    if (name === 'P_ogi') expect(itemOf(chart)).toBeUndefined();
    else expect(ends(itemOf(chart))).toEqual(estimate(`Difference from Reference (${unit})`));
  });

  test('cost, gas value and cost per tonne are those of Cost Summary.csv', () => {
    const yearly = (header) => mean(column(costs, header)) / YEARS;
    const bars = [0, 1].map((series) => itemOf(costValueChart(results, comparison), series).value);
    expect(bars).toEqual(near([yearly('Total Cost ($)'), yearly('Value of Mitigated Methane ($)')]));
    const ratios = column(costs, 'Mitigation Ratio ($/tonne CO2e)');
    const box = itemOf(costPerTonneChart(results));
    expect([box.low, ...box.quartiles, box.high]).toEqual(
      near([0.05, 0.25, 0.75, 0.95].map((p) => percentile(ratios, p))),
    );
    expect(box.value).toBeCloseTo(median(ratios));
    const parts = parse(chartCsv(costByMethodChart(results))).filter((row) => row.Group === name);
    expect(sum(column(parts, 'Cost ($ a year)'))).toBeCloseTo(yearly('Total Cost ($)'));
  });
});

test.each([
  ['emissions', 'Daily Emissions (Kg Methane)'],
  ['activeLeaks', 'Active Leaks'],
  ['cost', 'Daily Cost ($)'],
  ['flags', 'plane Sites flagged for Follow-Up'],
])('daily %s is the mean of the timeseries files', (view, header) => {
  expect([...dailyChart(results, view).series[AIR].y]).toEqual(near(byDay(header).map((day) => mean(day))));
});

test('the band, the dates and the running totals are those of the timeseries files', () => {
  const rows = parse(chartCsv(dailyChart(results, 'emissions'))).filter((row) => row.Series === 'P_air');
  expect(column(rows, 'Date')).toEqual(column(timeseries[0], 'Date'));
  byDay('Daily Emissions (Kg Methane)').forEach((day, i) => {
    // The band's samples are kept in single precision.
    expect(rows[i]['5th to 95th percentile from']).toBeCloseTo(percentile(day, 0.05), 1);
    expect(rows[i]['5th to 95th percentile to']).toBeCloseTo(percentile(day, 0.95), 1);
  });
  const last = (view) => dailyChart(results, view).series[AIR].y.at(-1);
  expect(last('cumulativeEmissions')).toBeCloseTo(meanTotal('Daily Emissions (Kg Methane)'), 1);
  expect(last('cumulativeCost')).toBeCloseTo(meanTotal('Daily Cost ($)'), 1);
});

test('surveys and each method’s cost are those of the timeseries files', () => {
  const of = (chart, label) =>
    parse(chartCsv(chart)).filter((row) => row.Group === 'P_air' && Object.values(row)[1] === label);
  expect(column(of(surveysChart(results), 'plane'), 'Surveys over the whole period')).toEqual([
    30 * 6 * YEARS,
    meanTotal('plane Sites Visited'),
  ]);
  for (const [label, header] of [
    ['follow_up', 'follow_up Deployment Cost ($)'],
    ['Repairs', 'Daily Repair Cost ($)'],
  ]) {
    expect(of(costByMethodChart(results), label)[0]['Cost ($ a year)']).toBeCloseTo(
      meanTotal(header) / YEARS,
    );
  }
});

describe('annual emissions', () => {
  const annual = (kind, rows = rowsOf('Emissions Summary', 'P_air'), years = [2023, 2024, 2025]) =>
    rows.flatMap((row) => years.map((year) => row[`Year ${year} "${kind}" Emissions (Kg Methane)`] / 1000));
  const [actual, estimated] = [annual('True'), annual('Estimated')];
  const [paired, probit, relative, percent] = Object.values(estimateCharts(results, AIR)).map((chart) =>
    chart(),
  );

  function expectBins({ x, y }, values) {
    const inBin = (i) =>
      values.filter((value) => value >= x[i] && (value < x[i + 1] || i === y.length - 1)).length;
    expect(y).toEqual(near(y.map((_, i) => (100 * inBin(i)) / values.length)));
    expect(sum(y)).toBeCloseTo(100);
  }

  test('the histograms count the years of Emissions Summary.csv', () => {
    expectBins(paired.series[0], actual);
    expectBins(paired.series[1], estimated);
    expectBins(
      relative.series[0],
      zip(actual, estimated).map(([t, e]) => ((e - t) / t) * 100),
    );
    expectBins(
      percent.series[0],
      zip(actual, estimated).map(([t, e]) => (Math.abs(e - t) / mean([t, e])) * 100),
    );
  });

  test('the probit plot ranks them', () => {
    expect(probit.series[0].x).toEqual(near(actual.toSorted((a, b) => a - b)));
    expect(probit.series[0].y).toEqual(near(actual.map((_, rank) => (100 * (rank + 1)) / 16)));
  });

  test('a part year is left out, and the caption says so', () => {
    const cut = runOf({ ...TYPICAL, world: { start_date: '2023-07-01', end_date: '2024-12-31' } }, 4).results;
    const [chart] = Object.values(estimateCharts(cut, AIR)).map((draw) => draw());
    const rows = read(summaryFiles(cut), 'Emissions Summary.csv').filter(
      (row) => row['Program Name'] === 'P_air',
    );
    expectBins(chart.series[0], annual('True', rows, [2024]));
    expect(chart.caption).toMatch(/^4 simulated years at 30 sites, leaving out part years/);
  });
});

describe('the breakdowns are those of the emissions files', () => {
  const explained = {
    info: results.info,
    program: AIR,
    insights: explainProgram(model, AIR, 0, COUNT),
    basis: '',
  };
  const leaks = kept.flatMap((files) => read(files, '_emissions_summary.csv'));
  const tagged = leaks.filter((leak) => leak['Tagged By'] === 'follow_up');
  const tonnes = (some) => sum(column(some, '"True" Volume Emitted (Kg Methane)')) / 1000 / COUNT / YEARS;

  test('by size', () => {
    const rows = parse(chartCsv(leakSizeChart(explained)));
    const inClass = (leak) => leak['"True" Rate (g/s)'] * 3.6 >= 3 && leak['"True" Rate (g/s)'] * 3.6 < 10;
    const found = rows.find((row) => row['Leak size'] === '3 to 10 kg/h' && row.Series === 'Found');
    expect(found['Methane emitted (t a year)']).toBeCloseTo(tonnes(tagged.filter(inClass)));
    expect(sum(column(rows, 'Methane emitted (t a year)'))).toBeCloseTo(tonnes(leaks));
  });

  test('by method', () => {
    const [detected, marked] = whoFoundChart(explained).series;
    const byPlane = leaks.filter((leak) => leak['Initially Detected By'] === 'plane');
    expect([detected.items[0].value, marked.items[1].value]).toEqual(
      near([byPlane, tagged].map((some) => some.length / COUNT / YEARS)),
    );
  });

  test('by age at repair', () => {
    const repaired = tagged.filter(
      (leak) => leak.Status === 'repaired' && new Date(leak['Date Began']) >= new Date('2023-01-01'),
    );
    const ages = column(repaired, 'Days Active');
    const [{ x, y }] = repairTimeChart(explained).series;
    expect(y).toEqual(
      near(y.map((_, i) => (100 * ages.filter((age) => age >= x[i] && age < x[i + 1]).length) / ages.length)),
    );
  });
});
