/**
 * Okabe and Ito's colour-blind-safe set, then six more, mostly from Paul Tol's muted set. Yellow and the
 * darkest are left out, so that each colour shows on both a light and a dark page.
 */
export const PALETTE = [
  '#0072b2',
  '#e69f00',
  '#009e73',
  '#cc79a7',
  '#56b4e9',
  '#d55e00',
  '#7f62c9',
  '#999933',
  '#aa4499',
  '#44aa99',
  '#a6761d',
  '#cc6677',
] as const;

const BASELINE_COLOUR = '#7d8590';

/** Colour alone cannot keep more than about six lines apart, so each further six take another dash. */
const DASHES = [undefined, '7 3', '2 3', '9 3 2 3'];
const LINES_PER_DASH = 6;

export interface ProgramStyle {
  colour: string;
  /** An SVG `stroke-dasharray`, for lines. */
  dash?: string;
}

/** How a program is drawn everywhere. Both arguments index the scenario's programs. The baseline is grey. */
export function programStyle(index: number, baseline: number): ProgramStyle {
  if (index === baseline) return { colour: BASELINE_COLOUR };
  const place = baseline >= 0 && index > baseline ? index - 1 : index;
  return {
    colour: PALETTE[place % PALETTE.length],
    dash: DASHES[Math.floor(place / LINES_PER_DASH) % DASHES.length],
  };
}
