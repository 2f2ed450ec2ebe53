import { axisTitle, type BinSeries, type PlotChart, type PointSeries } from '../chart.ts';
import { ruleLabelHeight, ruleShapes, ruleValues, textLines, titleBelow, type Layout } from './frame.ts';
import { fitAxis, placeAxis, type Scale } from './scale.ts';
import { circle, filled, px, rectangle, segment, type Shape } from './shapes.ts';
import { LINE_HEIGHT, textWidth, wrap } from './text.ts';
import { thinLine, type ThinLine } from './thin.ts';

const PIXELS_PER_BUCKET = 4;
/** Shared among the lines of a chart, so that many programs draw as quickly as a few. */
const MOST_BUCKETS = 1200;

function binShapes({ x: edges, y: heights, colour, style }: BinSeries, x: Scale, y: Scale): Shape[] {
  if (heights.length === 0) return [];
  if (style === 'outline') {
    // A silhouette leaves the bars behind it in view.
    const steps = Array.from(heights, (height, i) => `V${px(y.at(height))}H${px(x.at(edges[i + 1]))}`);
    const floor = px(y.at(0));
    return [filled(`M${px(x.at(edges[0]))},${floor}${steps.join('')}V${floor}`, colour, style)];
  }
  const bars = Array.from(heights, (height, i) =>
    height > 0 ? rectangle(x.at(edges[i]), y.at(0), x.at(edges[i + 1]), y.at(height)) : '',
  );
  return [filled(bars.join(''), colour, style)];
}

function pointShapes(series: Omit<PointSeries, 'mark'>, x: Scale, y: Scale): Shape[] {
  let points = '';
  let whiskers = '';
  for (let i = 0; i < series.y.length; i++) {
    const [across, down] = [x.at(series.x[i]), y.at(series.y[i])];
    if (!Number.isFinite(across + down)) continue;
    points += circle(across, down, series.radius ?? 3);
    const [low, high] = [y.at(series.low?.[i] ?? NaN), y.at(series.high?.[i] ?? NaN)];
    if (Number.isFinite(low + high)) whiskers += segment(across, low, across, high);
  }
  return [
    { d: whiskers, stroke: series.colour, strokeOpacity: 0.6, strokeWidth: 1 },
    filled(points, series.colour, series.style),
  ];
}

/** A line of one point would not show without its marker. */
function markerShapes({ series, points }: ThinLine, x: Scale, y: Scale): Shape[] {
  if (!series.markers && points.length > 1) return [];
  const { name, colour, style } = series;
  return pointShapes({ name, colour, style, x: points.map((p) => p.x), y: points.map((p) => p.y) }, x, y);
}

export function layOutPlot(chart: PlotChart, width: number): Layout {
  const lineSeries = chart.series.filter((series) => series.mark === 'line');
  const others = chart.series.filter((series) => series.mark !== 'line');
  const buckets = Math.max(20, Math.min(width / PIXELS_PER_BUCKET, MOST_BUCKETS / lineSeries.length));
  const lines = lineSeries.map((series) => thinLine(series, buckets, chart.x.domain));

  const areaHeight = Math.round(Math.max(200, Math.min(300, width * 0.42)));
  const heights = [
    ...lines.flatMap(({ points, band }) => [points.map((p) => p.y), band.flatMap((p) => [p.low, p.high])]),
    ...others.flatMap(({ y, low = [], high = [] }) => [y, low, high]),
    ruleValues(chart.rules, 'y'),
  ];
  const fittedY = fitAxis(chart.y, heights, areaHeight / 55);
  const places = [...chart.series.map((series) => series.x), ruleValues(chart.rules, 'x')];
  const fittedX = fitAxis(chart.x, places, Math.min(9, width / 100));

  const yTitle = wrap(axisTitle(chart.y), width, 2);
  const top = yTitle.length * LINE_HEIGHT + 14 + ruleLabelHeight(chart.rules);
  const overhang = (end: number) => textWidth(fittedX.ticks.at(end)?.label ?? '') / 2;
  const area = {
    left: Math.ceil(Math.max(overhang(0), ...fittedY.ticks.map(({ label }) => textWidth(label) + 12))),
    right: width - Math.ceil(Math.max(8, overhang(-1))),
    top,
    bottom: top + areaHeight,
  };
  const x = placeAxis(fittedX, [area.left, area.right], textWidth);
  const y = placeAxis(fittedY, [area.bottom, area.top], () => 8);
  const { height, shapes: xTitle } = titleBelow(chart.x, area, width);
  const frame = { width, height, area, x, y, rows: [], lines };
  const shapes = [
    ...textLines(yTitle, { x: 0, y: 12, fill: 'ink', fontWeight: 500 }),
    ...xTitle,
    ...others.flatMap((series) =>
      series.mark === 'bins' ? binShapes(series, x, y) : pointShapes(series, x, y),
    ),
    ...lines.flatMap((line) => markerShapes(line, x, y)),
    ...ruleShapes(chart.rules, frame),
  ];
  return { ...frame, shapes };
}
