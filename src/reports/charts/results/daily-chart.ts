import { cumsum } from 'd3-array';
import { dailyMean, emissionBand } from '../../../analysis/runs/daily.ts';
import { counted } from '../../../common/wording.ts';
import type { DailySeriesName, RunInfo, RunResults } from '../../../engine/summary.ts';
import type { Axis, LineSeries, PlotChart } from '../chart.ts';
import { meanOver, programsOf } from './programs.ts';

interface DailyView {
  title: string;
  series: DailySeriesName;
  y: Axis;
  isCumulative?: true;
  note?: string;
}

export const DAILY_VIEWS = {
  emissions: {
    title: 'Daily emissions',
    series: 'emittedKg',
    y: { title: 'Methane emitted', unit: 'kg a day' },
  },
  cumulativeEmissions: {
    title: 'Cumulative emissions',
    series: 'emittedKg',
    y: { title: 'Methane emitted so far', unit: 'kg' },
    isCumulative: true,
  },
  activeLeaks: { title: 'Active leaks', series: 'activeLeaks', y: { title: 'Leaks active on the day' } },
  cost: {
    title: 'Daily cost',
    series: 'cost',
    y: { title: 'Cost', unit: '$ a day' },
    note: 'Cost is that of the methods and of the repairs that they lead to.',
  },
  cumulativeCost: {
    title: 'Cumulative cost',
    series: 'cost',
    y: { title: 'Cost so far', unit: '$' },
    isCumulative: true,
  },
  surveys: {
    title: 'Daily surveys',
    series: 'surveys',
    y: { title: 'Surveys completed on the day' },
    note: 'Surveys by crews count, follow-ups too; readings by monitors do not.',
  },
  flags: { title: 'Daily flags', series: 'flags', y: { title: 'Sites flagged on the day' } },
  backlog: {
    title: 'Follow-up backlog',
    series: 'backlog',
    y: { title: 'Flagged sites waiting at the end of the day' },
    note: 'A backlog that keeps growing means too few follow-up crews.',
  },
} satisfies Record<string, DailyView>;

export type DailyViewName = keyof typeof DAILY_VIEWS;

type Band = ReturnType<typeof emissionBand>;
const bands = new WeakMap<Float32Array, Band>();

/** Samples are only ever added to, so the last one stands for them all. Once they are full, the band is found once. */
export function bandOf(results: RunResults, program: number): Band | undefined {
  const samples = results.emissionSamples[program];
  if (samples.length < 2) return undefined;
  const last = samples[samples.length - 1];
  if (!bands.has(last)) bands.set(last, emissionBand(results, program));
  return bands.get(last);
}

const daysOf = ({ startDay, dayCount }: RunInfo) =>
  new Float64Array(dayCount).map((_, day) => startDay + day);

const overDates = (title: string, y: Axis, series: LineSeries[]): PlotChart => ({
  kind: 'plot',
  title,
  x: { title: 'Date', scale: 'date' },
  y: { ...y, fromZero: true },
  series,
});

/** A line for each program. Daily emissions also have their band. */
export function dailyChart(results: RunResults, name: DailyViewName, withBand = true): PlotChart {
  const { title, series, y, isCumulative, note }: DailyView = DAILY_VIEWS[name];
  const x = daysOf(results.info);
  const lines = programsOf(results.info).map(({ index, name: program, colour, dash }): LineSeries => {
    const means = dailyMean(results, index, series);
    const band = name === 'emissions' && withBand ? bandOf(results, index) : undefined;
    return { mark: 'line', name: program, colour, dash, x, y: isCumulative ? cumsum(means) : means, ...band };
  });
  const sampled = results.emissionSamples[0].length;
  const among = sampled < results.simulations.length ? `the first ${counted(sampled, 'simulation')}` : 'them';
  const band = lines[0].low && `Shading runs from the 5th to the 95th percentile of ${among}.`;
  return {
    ...overDates(title, y, lines),
    caption: [`${meanOver(results)}.`, band, note].filter(Boolean).join(' '),
    rangeName: '5th to 95th percentile',
  };
}

/** One program's daily emissions in one simulation, against the baseline's. */
export function timeseriesChart(
  info: RunInfo,
  simulation: number,
  program: number,
  dailyKg: { program: ArrayLike<number>; baseline: ArrayLike<number> },
): PlotChart {
  const x = daysOf(info);
  const line = (index: number, y: ArrayLike<number>): LineSeries => {
    const { name, colour, dash } = programsOf(info)[index];
    return { mark: 'line', name, colour, dash, x, y };
  };
  const baseline = program === info.baseline ? [] : [line(info.baseline, dailyKg.baseline)];
  const title = `Daily emissions under ${info.programs[program].name}`;
  return {
    ...overDates(title, DAILY_VIEWS.emissions.y, [...baseline, line(program, dailyKg.program)]),
    caption: `Simulation ${simulation} of seed ${info.seed}, at ${counted(info.siteCount, 'site')}.`,
  };
}
