/**
 * Just enough XML for workbooks, which programs write in a regular way. Workbook libraries turn error cells
 * such as #N/A into empty ones, which here would inherit a value unnoticed, and pad out sparse sheets unchecked.
 */
import { damagedZip } from '../zip/zip-directory.ts';

export interface Element {
  attributes: string;
  content: string;
}

const openingTags = new Map<string, RegExp>();

/** Each element of that name, in any namespace. They must not nest. */
export function* elements(xml: string, name: string): Generator<Element> {
  const opening = openingTags.get(name) ?? new RegExp(`<((?:\\w{1,20}:)?${name})(\\s[^<>]*?)?(/?)>`, 'g');
  openingTags.set(name, opening);
  for (let from = 0; ;) {
    opening.lastIndex = from;
    const match = opening.exec(xml);
    if (!match) return;
    const start = opening.lastIndex;
    from = match[3] ? start : xml.indexOf(`</${match[1]}>`, start);
    if (from < 0) throw damagedZip();
    yield { attributes: match[2] ?? '', content: xml.slice(start, from) };
  }
}

export function firstElement(xml: string, name: string): Element | undefined {
  for (const element of elements(xml, name)) return element;
  return undefined;
}

const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

export function unescapeXml(text: string): string {
  if (!text.includes('&') && !text.includes('_x')) return text;
  return text.replace(
    /&(lt|gt|amp|quot|apos);|&#(x?[\da-fA-F]{1,6});|_(x[\da-fA-F]{4})_/g,
    (_, name, code, office) => (name ? ENTITIES[name] : String.fromCodePoint(Number(`0${code ?? office}`))),
  );
}

const attributePatterns = new Map<string, RegExp>();

export function attribute({ attributes }: Element, name: string): string | undefined {
  const pattern = attributePatterns.get(name) ?? new RegExp(`[\\s:]${name}=(?:"([^"]*)"|'([^']*)')`);
  attributePatterns.set(name, pattern);
  const match = pattern.exec(attributes);
  return match ? unescapeXml(match[1] ?? match[2]) : undefined;
}

/** The runs of a string, without the phonetic guides that follow them. */
export function stringIn(xml: string): string {
  let text = '';
  for (const run of elements(xml.split(/<(?:\w{1,20}:)?rPh\b/, 1)[0], 't')) text += run.content;
  return unescapeXml(text).normalize();
}
