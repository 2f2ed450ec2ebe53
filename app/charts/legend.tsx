import { legendName, type Series } from '../../src/reports/charts/chart.ts';
import { SeriesSwatch } from './shapes.tsx';

interface LegendProps {
  entries: Series[];
  hidden: string[];
  onChange: (hidden: string[]) => void;
}

/** Each entry shows or hides its series. */
export function Legend({ entries, hidden, onChange }: LegendProps) {
  return (
    <div className="chart-legend" role="group" aria-label="Series shown">
      {entries.map((series) => {
        const name = legendName(series);
        const isShown = !hidden.includes(name);
        const toggle = () => onChange(isShown ? [...hidden, name] : hidden.filter((other) => other !== name));
        return (
          <button key={name} type="button" aria-pressed={isShown} onClick={toggle}>
            <SeriesSwatch series={series} />
            {name}
          </button>
        );
      })}
    </div>
  );
}
