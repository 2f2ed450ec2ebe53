import { escapeMarkup } from '../../formats/text/markup.ts';

/** Text that is already markup. Anything else is escaped on its way into a page. */
export class Markup {
  readonly source: string;

  constructor(source: string) {
    this.source = source;
  }
}

export type Content = Markup | string | number | false | undefined | Content[];

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (Array.isArray(content)) return content.map(sourceOf).join('');
  return content === false || content === undefined ? '' : escapeMarkup(String(content));
}

/** A template whose values are escaped, unless they are `Markup` themselves. */
export const markup = (parts: TemplateStringsArray, ...values: Content[]): Markup =>
  new Markup(parts.reduce((source, part, i) => source + sourceOf(values[i - 1]) + part));

export const table = (className: string, headers: Content[], rows: Content[][]): Markup =>
  markup`<table class="${className}"><thead><tr>${headers.map((header) => markup`<th>${header}</th>`)}</tr></thead>
<tbody>${rows.map((cells) => markup`<tr>${cells.map((cell) => markup`<td>${cell}</td>`)}</tr>\n`)}</tbody></table>\n`;
