import { sum, tickStep } from 'd3-array';
import {
  FATES,
  repairAge,
  SIZE_LIMITS_KG_PER_HOUR,
  type Fate,
  type Insights,
} from '../../../analysis/insights/insights.ts';
import { counted } from '../../../common/wording.ts';
import type { RunInfo } from '../../../engine/summary.ts';
import type { PlotChart, RowChart, RowSeries, SeriesBase } from '../chart.ts';
import { figure, roundFigure } from '../figures.ts';
import { programsOf } from './programs.ts';

/** One program's breakdowns, with what is needed to draw them. */
export interface Explained {
  info: RunInfo;
  program: number;
  insights: Insights;
  /** Opens a caption, such as "Mean of the first 20 simulations". */
  basis: string;
}

/** Turns a sum over the simulations into a mean for one year. */
export const perYear = ({ info, insights }: Explained, total: number): number =>
  total / insights.simulations / info.periodYears;

export function repairTimeChart({ info, program, insights, basis }: Explained): PlotChart {
  const { repairsByAge } = insights;
  const { name, colour } = programsOf(info)[program];
  const step = Math.max(1, tickStep(0, repairsByAge.length, 28));
  const total = sum(repairsByAge);
  const percents = Array.from(
    { length: Math.ceil(repairsByAge.length / step) },
    (_, bin) => (100 * sum(repairsByAge.slice(bin * step, (bin + 1) * step))) / total,
  );
  const median = repairAge(insights, 0.5);
  const finding = `Half are repaired within ${counted(median, 'day')}, and nine in ten within ${figure(repairAge(insights, 0.9))}.`;
  return {
    kind: 'plot',
    title: `Time from leak start to repair: ${name}`,
    caption: `${basis}, for leaks that both start and are repaired in the period.${total > 0 ? ` ${finding}` : ''}`,
    whenEmpty: 'This program repairs no leak that starts in the period.',
    x: { title: 'Age at repair', unit: 'days' },
    y: { title: 'Share of repairs', unit: '%', fromZero: true },
    rules: [{ axis: 'x', value: median, label: 'Median' }],
    series: [
      {
        mark: 'bins',
        name: 'Repairs',
        colour,
        style: 'pale',
        x: [0, ...percents.map((_, bin) => (bin + 1) * step)],
        y: percents,
      },
    ],
  };
}

function sizeLabel(size: number): string {
  const [from, to] = [size - 1, size].map((i) => SIZE_LIMITS_KG_PER_HOUR[i] as number | undefined);
  if (from === undefined) return `Under ${to} kg/h`;
  return to === undefined ? `${roundFigure(from)} kg/h and over` : `${from} to ${to} kg/h`;
}

export function leakSizeChart(explained: Explained): RowChart {
  const { bySize } = explained.insights;
  const { name, colour } = programsOf(explained.info)[explained.program];
  const [first, last] = [bySize.leaks.findIndex(Boolean), bySize.leaks.findLastIndex(Boolean)];
  const sizes = bySize.leaks.map((_, size) => size).filter((size) => size >= first && size <= last);
  const looks: Record<Fate, SeriesBase> = {
    found: { name: 'Found', colour },
    screened: { name: 'Screened only', colour, style: 'pale' },
    missed: { name: 'Missed', colour: 'muted', style: 'outline' },
  };
  const series = FATES.filter((fate) => fate !== 'screened' || sum(bySize.screened) > 0).map(
    (fate): RowSeries => ({
      ...looks[fate],
      mark: 'bars',
      items: sizes.map((size, row) => ({ row, value: perYear(explained, bySize[fate][size]) / 1000 })),
    }),
  );
  const screened = series.length > 2 ? ' A screened one was detected from afar, but no crew found it.' : '';
  return {
    kind: 'rows',
    title: `Emissions by leak size: ${name}`,
    caption: `${explained.basis}. A found leak was tagged or recorded at its component, and emitted this much all the same.${screened}`,
    whenEmpty: 'There are no leaks.',
    rowTitle: 'Leak size',
    rows: sizes.map((size) => ({
      label: sizeLabel(size),
      note: `${figure((100 * bySize.leaks[size]) / sum(bySize.leaks), '%')} of leaks`,
    })),
    x: { title: 'Methane emitted', unit: 't a year' },
    arrangement: 'stacked',
    series,
  };
}

export function whoFoundChart(explained: Explained): RowChart {
  const { byMethod, bySize } = explained.insights;
  const { name, colour, methods } = programsOf(explained.info)[explained.program];
  const items = (counts: number[]) => counts.map((count, row) => ({ row, value: perYear(explained, count) }));
  const unseen = 100 - (100 * sum(byMethod.detected)) / sum(bySize.leaks);
  const never = Number.isFinite(unseen) ? ` No method detects ${figure(unseen, '%')} of leaks.` : '';
  return {
    kind: 'rows',
    title: `Who found what: ${name}`,
    caption: `${explained.basis}. Mitigation is credited to the method that detected the leak first.${never}`,
    whenEmpty: 'This program has no methods.',
    rowTitle: 'Method',
    rows: methods.map((method, row) => ({
      label: method.name,
      note: `${figure(perYear(explained, byMethod.mitigatedKg[row]) / 1000)} t a year mitigated`,
    })),
    x: { title: 'Leaks a year' },
    arrangement: 'grouped',
    series: [
      { mark: 'bars', name: 'Detected first', colour, style: 'pale', items: items(byMethod.detected) },
      { mark: 'bars', name: 'Tagged or recorded', colour, items: items(byMethod.marked) },
    ],
  };
}
