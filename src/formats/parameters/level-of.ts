import { didYouMean, listNames, quote } from '../../common/suggest.ts';
import { RENAMED_KEYS } from '../../scenario/parameters/legacy.ts';
import { LEVELS } from '../../scenario/parameters/levels.ts';
import { isUnset } from '../../scenario/parameters/read-value.ts';
import type { ProblemList } from '../../scenario/problem.ts';
import type { Level } from '../../scenario/scenario.ts';
import { Unreadable } from '../text/unreadable.ts';
import { knownPaths, leaves } from './parameter-set.ts';
import { entryOf, foldKey, textOf, type Mapping } from './tree.ts';

const ALL = Object.keys(LEVELS) as Level[];
const NAMES = ALL.map((level) => LEVELS[level].nameInFiles);

function stated(
  map: Mapping,
  key: string,
): { text: string; place: { line: number; key: string } } | undefined {
  const entry = entryOf(map, key);
  if (!entry || (entry.value.kind === 'scalar' && isUnset(entry.value.value))) return undefined;
  return { text: textOf(entry.value), place: { line: entry.line, key } };
}

export function checkVersion(map: Mapping): void {
  const version = stated(map, 'version');
  if (!version) return;
  const major = Number(/^v?(\d+)([.,]|$)/i.exec(version.text)?.[1]);
  if (major === 4) return;
  const renamed = Object.entries(RENAMED_KEYS).map(([old, now]) => `${old} is ${now}`);
  const [message, remedy] =
    major < 4
      ? [
          `These are parameters for LDAR-Sim version ${major}, and only version 4 is read.`,
          `Set version to 4.0 and rename the keys: ${renamed.join(', ')}.`,
        ]
      : major > 4
        ? [
            `These are parameters for version ${major}, which is newer than the version 4 that is read.`,
            'Use a file written for version 4.',
          ]
        : [`${quote(version.text)} is not a version.`, 'Write version: "4.0", or leave it out.'];
  throw new Unreadable(message, remedy, version.place);
}

/** The level that most of the keys belong to. A bare `name` is too common in other files to count. */
function likelyLevel(map: Mapping): Level | undefined {
  if (entryOf(map, 'virtual_world')) return 'settings';
  const keys = leaves(map.entries)
    .map(({ key }) => foldKey(key))
    .filter((key) => key !== 'name');
  const counts = ALL.map(knownPaths).map((known) => keys.filter((key) => known.has(key)).length);
  const most = Math.max(...counts);
  return most === 0 ? undefined : ALL[counts.indexOf(most)];
}

/** The level that a file states, or else the one that its keys show. Undefined if it holds no parameters. */
export function levelOf(map: Mapping, file: string, problems: ProblemList): Level | undefined {
  const written = stated(map, 'parameter_level');
  if (written) {
    const name = foldKey(written.text).replaceAll('-', '_');
    const level = ALL.find((_, at) => NAMES[at] === name || NAMES[at] === `${name}s`);
    if (level) return level;
    checkVersion(map);
    throw new Unreadable(
      `${quote(written.text)} is not a parameter level.`,
      didYouMean(name, NAMES, `Use one of ${listNames(NAMES)}.`),
      written.place,
    );
  }
  const level = likelyLevel(map);
  if (level && !entryOf(map, 'virtual_world')) {
    const name = LEVELS[level].nameInFiles;
    problems.warn(
      { file, line: map.line },
      `The file has no parameter_level. By its keys it was read as ${name}.`,
      `Add the line "parameter_level: ${name}".`,
    );
  }
  return level;
}
