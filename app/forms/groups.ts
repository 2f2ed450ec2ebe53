import { LEVELS } from '../../src/scenario/parameters/levels.ts';
import type { Level } from '../../src/scenario/scenario.ts';

/** A level's headings in order, less those that are placed elsewhere. A new group then shows up by itself. */
export function groupsOf(level: Level, except: readonly string[] = []): string[] {
  const groups = new Set(Object.values(LEVELS[level].parameters).map(({ group }) => group));
  return [...groups].filter((group) => !except.includes(group));
}
