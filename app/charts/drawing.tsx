import { memo } from 'react';
import { CartesianGrid, ComposedChart, Curve, DefaultZIndexes, XAxis, YAxis, ZIndexLayer } from 'recharts';
import type { Layout } from '../../src/reports/charts/layout/frame.ts';
import { bandOpacity } from '../../src/reports/charts/layout/lay-out.ts';
import type { Scale } from '../../src/reports/charts/layout/scale.ts';
import { lineStroke, paint, px } from '../../src/reports/charts/layout/shapes.ts';
import { ShapeView, THEME } from './shapes.tsx';

const X_AXIS_HEIGHT = 24;

/** The layout has chosen the ticks, so recharts is spared measuring their labels in the DOM. */
function axisProps({ domain, ticks }: Scale) {
  return {
    type: 'number',
    domain,
    allowDataOverflow: true,
    interval: 0,
    ticks: ticks.map((tick) => tick.position),
    tickLine: false,
  } as const;
}

const tickLabel = ({ ticks }: Scale, drop: number, textAnchor: 'middle' | 'end') =>
  function TickLabel({
    x,
    y,
    payload,
  }: {
    x: number | string;
    y: number | string;
    payload: { value: number };
  }) {
    const text = ticks.find((tick) => tick.position === payload.value)?.label ?? '';
    return <ShapeView shape={{ text, x: Number(x), y: Number(y) + drop, fill: 'muted', textAnchor }} />;
  };

/** Placed by the layout. Given the data, recharts would go through all of it again for each line. */
function Curves({ layout, y }: { layout: Layout; y: Scale }) {
  const at = (across: number, up: number) => ({ x: px(layout.x.at(across)), y: px(y.at(up)) });
  return (
    <>
      {layout.lines.map(({ series, band }) => (
        <Curve
          key={series.name}
          className="chart-band-area"
          points={band.map((point) => at(point.x, point.high))}
          baseLine={band.map((point) => at(point.x, point.low))}
          fill={paint(THEME, series.colour)}
          fillOpacity={bandOpacity(layout)}
        />
      ))}
      {layout.lines.map(({ series, points }) => (
        <Curve
          key={series.name}
          className="recharts-line-curve"
          {...lineStroke(series)}
          name={series.name}
          points={points.map((point) => at(point.x, point.y))}
          fill="none"
          stroke={paint(THEME, series.colour)}
        />
      ))}
    </>
  );
}

/** A laid-out chart, drawn by recharts. It does not draw again while the pointer moves over it. */
export const Drawing = memo(function Drawing({ layout }: { layout: Layout }) {
  const { width, height, area, x, y, shapes } = layout;
  const margin = {
    top: area.top,
    left: y ? 0 : area.left,
    right: width - area.right,
    bottom: height - area.bottom - X_AXIS_HEIGHT,
  };
  return (
    <ComposedChart width={width} height={height} margin={margin} accessibilityLayer={false}>
      <CartesianGrid
        stroke={THEME.grid}
        verticalPoints={x.ticks.map((tick) => x.pixelOf(tick.position))}
        horizontalPoints={y?.ticks.map((tick) => y.pixelOf(tick.position))}
        horizontal={y !== undefined}
      />
      <XAxis
        {...axisProps(x)}
        dataKey="x"
        height={X_AXIS_HEIGHT}
        stroke={THEME.muted}
        tick={tickLabel(x, 10, 'middle')}
      />
      {y && <YAxis {...axisProps(y)} width={area.left} axisLine={false} tick={tickLabel(y, 4, 'end')} />}
      <ZIndexLayer zIndex={DefaultZIndexes.scatter}>
        {y && <Curves layout={layout} y={y} />}
        <g className="chart-marks">
          {shapes.map((shape, i) => (
            <ShapeView key={i} shape={shape} />
          ))}
        </g>
      </ZIndexLayer>
    </ComposedChart>
  );
});
