import { escapeMarkup } from '../../../formats/text/markup.ts';
import { textLines } from '../layout/frame.ts';
import { paint, px, type Shape, type Theme } from '../layout/shapes.ts';
import { FONT_SIZE, wrap } from '../layout/text.ts';

const PAPER: Theme = { ink: '#1b222a', muted: '#58626e', paper: '#ffffff', grid: '#e3e6ea' };
const FONT = "'Helvetica Neue', Arial, 'Liberation Sans', sans-serif";

export interface Block {
  shapes: Shape[];
  height: number;
}

function element(shape: Shape): string {
  let attributes = 'd' in shape && !shape.fill ? ' fill="none"' : '';
  for (const [name, value] of Object.entries(shape) as [string, string | number | undefined][]) {
    if (value === undefined || name === 'text') continue;
    const text =
      typeof value === 'string' ? escapeMarkup(paint(PAPER, value)) : Math.round(value * 100) / 100;
    attributes += ` ${name.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`)}="${text}"`;
  }
  return 'd' in shape ? `<path${attributes}/>` : `<text${attributes}>${escapeMarkup(shape.text)}</text>`;
}

export function paragraph(
  text: string,
  width: number,
  fill: string,
  fontSize: number,
  fontWeight?: number,
): Block {
  const lines = text ? wrap(text, width, Infinity, fontSize) : [];
  const step = Math.round(fontSize * 1.35);
  return {
    shapes: textLines(lines, { x: 0, y: fontSize, fill, fontSize, fontWeight }, step),
    height: lines.length * step + (text ? 6 : 0),
  };
}

export interface SvgOptions {
  width?: number;
  /** Leaves out the title, caption and margin, for a page that has its own. */
  bare?: boolean;
}

/** An SVG document on white, drawn without a DOM: a heading, and under it the blocks that `body` gives for a width. */
export function svgDocument(
  chart: { title: string; caption?: string },
  body: (width: number) => Block[],
  { width = 800, bare = false }: SvgOptions = {},
): string {
  const margin = bare ? 1 : 24;
  const inner = width - 2 * margin;
  const heading = () => [
    paragraph(chart.title, inner, 'ink', 17, 600),
    paragraph(chart.caption ?? '', inner, 'muted', FONT_SIZE),
  ];
  let top = margin;
  const groups = [...(bare ? [] : heading()), ...body(inner)].map(({ shapes, height }) => {
    const group = `<g transform="translate(${margin} ${px(top)})">${shapes.map(element).join('')}</g>`;
    top += height;
    return group;
  });
  const height = Math.ceil(top + margin);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="${FONT}" font-size="${FONT_SIZE}" stroke-linejoin="round">`,
    `<title>${escapeMarkup(chart.title)}</title>`,
    `<rect width="${width}" height="${height}" fill="${PAPER.paper}"/>`,
    ...groups,
    '</svg>\n',
  ].join('\n');
}
