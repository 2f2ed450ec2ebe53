const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** Text for HTML or SVG, inside an element or a quoted attribute. Characters that XML forbids are replaced. */
export const escapeMarkup = (text: string): string =>
  text.replace(
    /[&<>"']|(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu,
    (character) => ENTITIES[character] ?? '\ufffd',
  );
