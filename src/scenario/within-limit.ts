import { grouped } from '../common/wording.ts';
import type { Place, ProblemList } from './problem.ts';

export const inWords = (count: number): string => grouped(Math.ceil(count));

/** Refuses a size past its limit. `what` completes "The scenario has 12…". */
export function withinLimit(
  size: number,
  limit: number,
  refusal: { place: Place; what: string; remedy: string },
  problems: ProblemList,
): boolean {
  if (size <= limit) return true;
  const { place, what, remedy } = refusal;
  problems.error(place, `The scenario has ${inWords(size)} ${what}; the limit is ${inWords(limit)}.`, remedy);
  return false;
}
