import { scaleLinear, scaleUtc } from 'd3-scale';
import { dateParts, MS_PER_DAY } from '../../../common/dates.ts';
import { normalQuantile } from '../../../engine/random/normal.ts';
import type { Axis } from '../chart.ts';
import { MONTHS, roundFigure } from '../figures.ts';

export type Extent = [number, number];

/** An axis fitted to its data. A position is a value after the axis' transform, so positions are evenly spaced. */
export interface FittedAxis {
  position(value: number): number;
  /** In positions. */
  domain: Extent;
  ticks: { position: number; label: string }[];
}

export interface Scale extends FittedAxis {
  /** A value's pixel. */
  at(value: number): number;
  pixelOf(position: number): number;
  positionAt(pixel: number): number;
}

interface Fit {
  ends: Extent;
  ticks: number[];
}

const POSITIONS = {
  linear: (value: number) => value,
  date: (value: number) => value,
  log: Math.log10,
  probit: (percent: number) => normalQuantile(percent / 100),
};

function fitLinear([least, most]: Extent, axis: Axis, count: number): Fit {
  let ends: Extent = axis.fromZero ? [Math.min(0, least), Math.max(0, most)] : [least, most];
  if (ends[1] - ends[0] <= 1e-9 * Math.abs(ends[0])) {
    const room = Math.abs(ends[0]) / 10;
    ends = room > 0 ? [ends[0] - room, ends[1] + room] : [0, 1];
  }
  const scale = axis.domain ? scaleLinear(axis.domain, [0, 1]) : scaleLinear(ends, [0, 1]).nice(count);
  return { ends: scale.domain() as Extent, ticks: scale.ticks(count) };
}

function fitLog([least, most]: Extent, axis: Axis, count: number): Fit {
  const room = Math.max(1.05, (most / least) ** 0.04);
  const ends = axis.domain ?? [least / room, most * room];
  if (ends[1] / ends[0] < 4) return { ends, ticks: scaleLinear(ends, [0, 1]).ticks(count) };
  const [first, last] = ends.map((end) => Math.floor(Math.log10(end)));
  const inside = (steps: number[]) =>
    Array.from({ length: last - first + 1 }, (_, i) => steps.map((step) => step * 10 ** (first + i)))
      .flat()
      .filter((tick) => tick >= ends[0] && tick <= ends[1]);
  const choices = [[1, 2, 3, 5, 7], [1, 2, 5], [1, 3], [1]].map(inside);
  return { ends, ticks: choices.find((ticks) => ticks.length <= count + 1) ?? choices[3] };
}

function fitProbit([least, most]: Extent): Fit {
  const tail = Math.min(4, 0.7 * Math.min(least, 100 - most));
  const ticks = [0.01, 0.1, 1, 5, 20, 50, 80, 95, 99, 99.9, 99.99];
  return { ends: [tail, 100 - tail], ticks: ticks.filter((tick) => tick >= tail && tick <= 100 - tail) };
}

function fitDates([least, most]: Extent, axis: Axis, count: number): Fit {
  const ends = axis.domain ?? (least < most ? [least, most] : [least - 1, most + 1]);
  const times = ends.map((day) => day * MS_PER_DAY);
  const days = scaleUtc(times, [0, 1])
    .ticks(count)
    .map((date) => Number(date) / MS_PER_DAY);
  return { ends, ticks: days.filter(Number.isInteger) };
}

const FITS = { linear: fitLinear, log: fitLog, probit: fitProbit, date: fitDates };

function dateLabels(days: number[]): string[] {
  const dates = days.map(dateParts);
  const areMonths = dates.length > 1 && dates.every(([, , day]) => day === 1);
  const areYears = areMonths && dates.every(([, month]) => month === 1);
  return dates.map(([year, month, day], i) => {
    if (areYears) return String(year);
    if (areMonths) return `${MONTHS[month - 1]} ${year}`;
    return `${day} ${MONTHS[month - 1]}${year === dates[i - 1]?.[0] ? '' : ` ${year}`}`;
  });
}

function numberLabels(ticks: number[], unit?: string): string[] {
  const largest = Math.max(...ticks.map(Math.abs));
  return ticks.map((tick) => {
    const size = Math.abs(tick);
    if (largest < 1e5 || size < 1e3 || unit === '%') return roundFigure(tick, unit);
    const [divisor, suffix] = size >= 1e9 ? [1e9, 'B'] : size >= 1e6 ? [1e6, 'M'] : [1e3, 'k'];
    return roundFigure(tick / divisor, unit) + suffix;
  });
}

/** Fits the axis around the values that it can show, with about `count` ticks. */
export function fitAxis(axis: Axis, values: ArrayLike<number>[], count: number): FittedAxis {
  const scale = axis.scale ?? 'linear';
  let [least, most] = [Infinity, -Infinity];
  for (const list of values) {
    for (let i = 0; i < list.length; i++) {
      if (!Number.isFinite(list[i]) || (scale === 'log' && list[i] <= 0)) continue;
      least = Math.min(least, list[i]);
      most = Math.max(most, list[i]);
    }
  }
  const { ends, ticks } = FITS[scale](least <= most ? [least, most] : [1, 10], axis, Math.max(2, count));
  const labels = scale === 'date' ? dateLabels(ticks) : numberLabels(ticks, axis.unit);
  const position = POSITIONS[scale];
  return {
    position,
    domain: [position(ends[0]), position(ends[1])],
    ticks: ticks.map((tick, i) => ({ position: position(tick), label: labels[i] })),
  };
}

/** Lays the axis along pixels. Where labels `labelSize` long would touch, ticks are dropped evenly. */
export function placeAxis(fitted: FittedAxis, pixels: Extent, labelSize: (label: string) => number): Scale {
  const linear = scaleLinear(fitted.domain, pixels);
  const touch = (ticks: FittedAxis['ticks']) =>
    ticks.slice(1).some(({ position, label }, i) => {
      const gap = Math.abs(linear(position) - linear(ticks[i].position));
      return gap < (labelSize(label) + labelSize(ticks[i].label)) / 2 + 6;
    });
  const zero = Math.max(
    0,
    fitted.ticks.findIndex((tick) => tick.position === 0),
  );
  let { ticks } = fitted;
  for (let step = 2; touch(ticks); step++) ticks = fitted.ticks.filter((_, i) => (i - zero) % step === 0);
  return {
    ...fitted,
    ticks,
    at: (value) => linear(fitted.position(value)) ?? NaN,
    pixelOf: linear,
    positionAt: linear.invert,
  };
}
