import type { Series } from '../../src/reports/charts/chart.ts';
import {
  paint,
  swatch,
  SWATCH_WIDTH,
  type Shape,
  type Theme,
} from '../../src/reports/charts/layout/shapes.ts';

export const THEME: Theme = {
  ink: 'var(--text)',
  muted: 'var(--text-muted)',
  paper: 'var(--surface)',
  grid: 'var(--chart-grid)',
};

export function ShapeView({ shape }: { shape: Shape }) {
  const fill = shape.fill ? paint(THEME, shape.fill) : 'none';
  if ('d' in shape)
    return <path {...shape} fill={fill} stroke={shape.stroke && paint(THEME, shape.stroke)} />;
  const { text, ...attributes } = shape;
  return (
    <text {...attributes} fill={fill}>
      {text}
    </text>
  );
}

export const SeriesSwatch = ({ series }: { series?: Series }) => (
  <svg className="chart-swatch" width={SWATCH_WIDTH} height={14} aria-hidden>
    {series && <ShapeView shape={swatch(series, 0, 7)} />}
  </svg>
);
