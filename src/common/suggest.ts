import { distance } from 'fastest-levenshtein';

/** The known name that `name` most likely misspells, if one is close. */
export function nearest(name: string, known: Iterable<string>): string | undefined {
  const wanted = name.toLowerCase();
  let best: string | undefined;
  let least = Math.max(1, Math.floor(wanted.length / 3)) + 1;
  for (const candidate of known) {
    if (Math.abs(candidate.length - wanted.length) >= least) continue;
    const edits = distance(wanted, candidate.toLowerCase());
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best;
}

/** A remedy for an unknown name: the nearest known one, or else `otherwise`. */
export function didYouMean(name: string, known: Iterable<string>, otherwise: string): string {
  const match = nearest(name, known);
  return match === undefined ? otherwise : `Did you mean ${quote(match)}?`;
}

/** A user's text inside a message, cut short if it is long. */
export const quote = (text: string): string => `"${text.length > 80 ? `${text.slice(0, 77)}…` : text}"`;

/** The first few names, for a message. */
export function listNames(names: Iterable<string>, most = 8): string {
  const all = [...names];
  const shown = all.slice(0, most).map(quote).join(', ');
  return all.length > most ? `${shown} and ${all.length - most} more` : shown;
}
