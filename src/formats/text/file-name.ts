const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;
/** In bytes. A program's name stands inside longer file names, and file systems allow 255. */
const LONGEST = 120;

function safeFileName(name: string): string {
  const characters = [...name.replace(/[\p{Cc}\p{Cs}<>:"/\\|?*]/gu, '_')].slice(0, LONGEST);
  while (new TextEncoder().encode(characters.join('')).length > LONGEST) characters.pop();
  const safe = characters.join('').replace(/^[.\s]+|[.\s]+$/g, (run) => '_'.repeat(run.length));
  return safe === '' || RESERVED_ON_WINDOWS.test(safe) ? `_${safe}` : safe;
}

/**
 * A file or folder name for each of a user's names: one that stays inside its folder on every system, and
 * differs from the others and from `taken` in more than letter case.
 */
export function safeFileNames(names: readonly string[], taken: readonly string[] = []): string[] {
  const fold = (name: string) => name.normalize().toLowerCase();
  const used = new Set(taken.map(fold));
  return names.map((name) => {
    const base = safeFileName(name);
    let unique = base;
    for (let copy = 2; used.has(fold(unique)); copy++) unique = `${base}_${copy}`;
    used.add(fold(unique));
    return unique;
  });
}
