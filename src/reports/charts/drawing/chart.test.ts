import { expect, test } from 'vitest';
import { epochDay } from '../../../common/dates.ts';
import { viewOf } from '../chart.ts';
import { figure, roundFigure, signedFigure } from '../figures.ts';
import { layOut } from '../layout/lay-out.ts';
import { stopsOf } from '../layout/stops.ts';
import { textWidth, wrap } from '../layout/text.ts';
import { thinLine } from '../layout/thin.ts';
import { chartCsv } from './chart-csv.ts';
import { chartSvg } from './chart-svg.ts';

const START = epochDay(2024, 1, 1);
const days = Array.from({ length: 5000 }, (_, day) => START + day);
const spiky = days.map((_, day) => ({ 1234: 900, 4321: -40 })[day] ?? 10);
const daily = {
  kind: 'plot',
  title: 'Daily',
  x: { title: 'Date', scale: 'date' },
  y: { title: 'Methane', unit: 'kg' },
  series: [
    {
      mark: 'line',
      name: 'A',
      colour: 'red',
      x: days,
      y: spiky,
      low: spiky.map((y) => y - 1),
      high: spiky.map((y) => y + 1),
    },
  ],
};

const bars = (name, values) => ({
  mark: 'bars',
  name,
  colour: 'red',
  items: values.map((value, row) => ({ row, value })),
});
const stacked = {
  kind: 'rows',
  title: 'Stacked',
  rowTitle: 'Program',
  rows: [{ label: '=1+1' }, { label: '<b>&"\u0001' }],
  x: { title: 'Cost', unit: '$' },
  arrangement: 'stacked',
  series: [bars('Surveys', [30, 10]), bars('Repairs', [70, 5])],
};

test('figures have separators, sensible digits and their unit', () => {
  expect([1234567.8, 99.96, 12.345, 0.012345, 7, 0, NaN].map((value) => figure(value))).toEqual([
    '1,234,568',
    '100',
    '12.3',
    '0.0123',
    '7',
    '0',
    '–',
  ]);
  expect([figure(-1500.4, '$'), figure(3.456, '$/t'), figure(-0.001, '%')]).toEqual([
    '−$1,500',
    '$3.46',
    '0.0%',
  ]);
  expect([signedFigure(2.5, '%'), roundFigure(0.1 + 0.2), roundFigure(2000, '$')]).toEqual([
    '+2.5%',
    '0.3',
    '$2,000',
  ]);
});

test('thinning keeps both ends, every peak and the whole band', () => {
  const { points, band } = thinLine(daily.series[0], 100);
  expect(points.length).toBeLessThanOrEqual(202);
  expect(points).toContainEqual({ x: START + 1234, y: 900 });
  expect(points).toContainEqual({ x: START + 4321, y: -40 });
  expect([points[0].x, points.at(-1).x, band[0].x, band.at(-1).x]).toEqual([
    START,
    START + 4999,
    START,
    START + 4999,
  ]);
  expect([Math.min(...band.map((p) => p.low)), Math.max(...band.map((p) => p.high))]).toEqual([-41, 901]);
});

test('zooming in shows every day of the range, and fits the other axis to it', () => {
  const layout = layOut(viewOf(daily, [], [START + 10, START + 40]), 800);
  expect(layout.lines[0].points.map((point) => point.x)).toEqual(days.slice(10, 41));
  expect(layout.y.domain[1]).toBeLessThan(20);
});

test('tooltips and the CSV hold every day, however thin the line', () => {
  const stops = stopsOf(daily, layOut(daily, 400));
  expect(stops).toHaveLength(5000);
  expect(stops[1234].read()).toMatchObject({
    title: '19 May 2027',
    lines: [{ value: '900 kg', range: '899 to 901' }],
  });
  const lines = chartCsv(daily).trimEnd().split('\n');
  expect(lines[0]).toBe('Series,Date,Methane (kg),95% interval from,95% interval to');
  expect([lines.length, lines[1235]]).toEqual([5001, 'A,2027-05-19,900,899,901']);
});

test('stacked bars stand end to end, and close up when a series is hidden', () => {
  const ends = (chart) => {
    const { shapes, x } = layOut(chart, 800);
    const boxes = shapes.filter((shape) => shape.fill === 'red');
    return boxes.map(({ d }) =>
      /M([\d.]+),.*?H([\d.]+)/
        .exec(d)
        .slice(1)
        .map((at) => Math.abs(Math.round(x.positionAt(Number(at))))),
    );
  };
  expect(ends(stacked)).toEqual([
    [0, 30],
    [0, 10],
    [30, 100],
    [10, 15],
  ]);
  expect(ends(viewOf(stacked, ['Surveys']))).toEqual([
    [0, 70],
    [0, 5],
  ]);
});

test('names stay text in the SVG and in a spreadsheet', () => {
  expect(chartSvg(stacked)).toContain('>&lt;b&gt;&amp;&quot;\ufffd</text>');
  expect(chartCsv(stacked).split('\n').slice(0, 2)).toEqual(['Program,Series,Cost ($)', "'=1+1,Surveys,30"]);
});

test('a chart with no value says why, in place of its axes', () => {
  const svg = chartSvg({
    ...stacked,
    series: [bars('Surveys', [NaN, NaN])],
    whenEmpty: 'Nothing is mitigated.',
  });
  expect(svg).toContain('Nothing is mitigated.');
  expect(svg).not.toContain('<path');
});

test('a long name keeps both of its ends, within the width', () => {
  const lines = wrap('Aerial_screening_with_a_very_long_name_that_goes_on_and_on_variant_12', 150, 2);
  expect(lines).toEqual([expect.stringMatching(/^Aerial_/), expect.stringMatching(/….*_12$/)]);
  for (const line of lines) expect(textWidth(line)).toBeLessThanOrEqual(150);
});
