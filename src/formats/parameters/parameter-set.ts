import { quote } from '../../common/suggest.ts';
import { LEVELS } from '../../scenario/parameters/levels.ts';
import { isUnset } from '../../scenario/parameters/read-value.ts';
import type { Origin, ParameterSet, Level, RawValue } from '../../scenario/scenario.ts';
import { Unreadable } from '../text/unreadable.ts';
import { rawValue } from './raw-value.ts';
import { foldKey, type Entry } from './tree.ts';

const NOT_PARAMETERS = ['parameter_level', 'version'];

/** The paths of a level's parameters, by their folded spellings. */
export function knownPaths(level: Level): Map<string, string> {
  const paths = new Map(Object.keys(LEVELS[level].parameters).map((path) => [foldKey(path), path]));
  return level === 'programs' ? paths.set('name', 'program_name') : paths;
}

export function leaves(entries: readonly Entry[], prefix = ''): Entry[] {
  return entries.flatMap(({ key, line, value }) =>
    value.kind === 'map' && value.entries.length > 0
      ? leaves(value.entries, `${prefix}${key}.`)
      : [{ key: prefix + key, line, value }],
  );
}

/** One level's keys by dotted path, each with its line. */
export function parameterSet(entries: readonly Entry[], level: Level, origin: Origin): ParameterSet {
  const known = knownPaths(level);
  const found = new Map<string, { value: RawValue; line: number; isKnown: boolean }>();
  for (const { key: written, line, value: tree } of leaves(entries)) {
    if (NOT_PARAMETERS.includes(foldKey(written))) continue;
    const path = known.get(foldKey(written));
    const key = path ?? written;
    const value = rawValue(tree, key, path === undefined ? undefined : LEVELS[level].parameters[path]);
    const earlier = found.get(key);
    if (earlier && JSON.stringify(earlier.value) !== JSON.stringify(value)) {
      throw new Unreadable(
        `${quote(key)} is set twice, here and on line ${earlier.line}.`,
        'Remove one of them.',
        { line, key },
      );
    }
    found.set(key, { value, line, isKnown: path !== undefined });
  }
  const kept = [...found].filter(([, { value, isKnown }]) => !isKnown || !isUnset(value));
  return {
    values: Object.fromEntries(kept.map(([key, { value }]) => [key, value])),
    origin,
    origins: Object.fromEntries(kept.map(([key, { line }]) => [key, { file: origin.file, line }])),
  };
}
