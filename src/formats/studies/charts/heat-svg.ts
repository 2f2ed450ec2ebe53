import { textLines } from '../../charts/layout/frame.ts';
import { paint, px, type Shape } from '../../charts/layout/shapes.ts';
import { wrap } from '../../charts/layout/text.ts';
import { escapeMarkup } from '../../text/markup.ts';
import { CELL_INK } from './heat-colours.ts';
import { layOutHeatMap } from './heat-layout.ts';
import type { HeatMap } from './heat-map.ts';

const [WIDTH, MARGIN] = [800, 24];
const ON_WHITE = { ink: CELL_INK, muted: '#58626e', paper: '#ffffff', grid: '#e3e6ea' };

function markup(shape: Shape): string {
  const { text, ...look } = { text: undefined, ...shape };
  const attributes = Object.entries({ fill: 'none', ...look }).map(([name, value]) => {
    const written = typeof value === 'number' ? String(px(value)) : paint(ON_WHITE, value);
    return `${name.replace(/[A-Z]/, '-$&').toLowerCase()}="${escapeMarkup(written)}"`;
  });
  return text === undefined
    ? `<path ${attributes.join(' ')}/>`
    : `<text ${attributes.join(' ')}>${escapeMarkup(text)}</text>`;
}

/** The heat map as an SVG document on white. */
export function heatSvg(map: HeatMap): string {
  const inner = WIDTH - 2 * MARGIN;
  const [title, caption] = [wrap(map.title, inner, Infinity, 17), wrap(map.caption, inner)];
  const captionTop = MARGIN + 23 * title.length + 6;
  const mapTop = captionTop + 16 * caption.length + 8;
  const heading = [
    ...textLines(title, { x: MARGIN, y: MARGIN + 17, fill: 'ink', fontSize: 17, fontWeight: 600 }, 23),
    ...textLines(caption, { x: MARGIN, y: captionTop + 12, fill: 'muted' }, 16),
  ];
  const layout = layOutHeatMap(map, inner);
  const height = Math.ceil(mapTop + layout.height + MARGIN);
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img" font-family="'Helvetica Neue', Arial, 'Liberation Sans', sans-serif" font-size="12">
<title>${escapeMarkup(map.title)}</title>
<rect width="100%" height="100%" fill="${ON_WHITE.paper}"/>
${heading.map(markup).join('')}
<g transform="translate(${MARGIN} ${mapTop})">${layout.shapes.map(markup).join('')}</g>
</svg>
`;
}
