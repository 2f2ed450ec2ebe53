import type { Layout } from '../../src/reports/charts/layout/frame.ts';
import type { Stop } from '../../src/reports/charts/layout/stops.ts';
import { SeriesSwatch } from './shapes.tsx';

const GAP = 14;

function Cursor({ stop: { x, y }, layout: { area, rows, width } }: { stop: Stop; layout: Layout }) {
  if (y === undefined) {
    return (
      <div className="chart-column" style={{ left: x, top: area.top, height: area.bottom - area.top }} />
    );
  }
  if (x !== undefined) return <div className="chart-point" style={{ left: x, top: y }} />;
  const [top, bottom] = rows.find((row) => y >= row[0] && y <= row[1]) ?? [y, y];
  return <div className="chart-band" style={{ left: 0, width, top, height: bottom - top }} />;
}

/** Marks a stop and gives its values, on whichever side has more room. */
export function Tooltip({ stop, layout }: { stop: Stop; layout: Layout }) {
  const { title, lines, footnote } = stop.read();
  const { width, height, area } = layout;
  const x = stop.x ?? area.left;
  const y = stop.y ?? area.top;
  const isLeftward = x > width / 2;
  // On a narrow chart the tooltip keeps to the edge, where it has the whole width.
  const inset = width < 600 ? 0 : (isLeftward ? width - x : x) + GAP;
  const place = {
    [isLeftward ? 'right' : 'left']: inset,
    ...(y > height / 2 ? { bottom: height - y + GAP } : { top: y + GAP }),
    maxWidth: Math.min(520, width - inset),
  };
  return (
    <>
      <Cursor stop={stop} layout={layout} />
      <div className="chart-tooltip" style={place}>
        <strong>{title}</strong>
        {lines.map(({ series, name, value, range }, i) => (
          <p key={i}>
            {lines.some((line) => line.series) && <SeriesSwatch series={series} />}
            <span>{name}</span> <b>{value}</b> {range && <i>({range})</i>}
          </p>
        ))}
        {footnote && <small>{footnote}</small>}
      </div>
    </>
  );
}
