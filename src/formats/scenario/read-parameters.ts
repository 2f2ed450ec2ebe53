import { listNames } from '../../common/suggest.ts';
import { counted } from '../../common/wording.ts';
import { LEVELS } from '../../scenario/parameters/levels.ts';
import {
  methodName,
  programName,
  type ParameterSet,
  type Scenario,
  type Level,
} from '../../scenario/scenario.ts';
import { readParameterFile, type LevelSet, type OtherFile } from '../parameters/read-parameter-file.ts';
import type { Source } from '../text/source.ts';
import { attempt } from '../text/unreadable.ts';
import { bareName } from './paths.ts';
import type { Reading } from './reading.ts';

export interface FileSets {
  source: Source;
  sets: LevelSet[];
}

const SINGLE = ['world', 'settings', 'outputs'] as const;

const setsOf = (files: FileSets[], level: Level): ParameterSet[] =>
  files.flatMap(({ sets }) => sets.filter((one) => one.level === level).map(({ set }) => set));

export const filesWith = (files: FileSets[], level: Level): FileSets[] =>
  files.filter((file) => setsOf([file], level).length > 0);

function describe({ source, sets }: FileSets, reading: Reading): void {
  const count = (level: Level) => setsOf([{ source, sets }], level).length;
  if (sets.length > 1) {
    const detail = `${counted(count('programs'), 'program')}, ${counted(count('methods'), 'method')}`;
    return reading.took(source, count('world') > 0 ? 'Whole scenario' : 'Parameters', detail);
  }
  const [{ level, set }] = sets;
  const name = level === 'programs' ? programName(set) : level === 'methods' ? methodName(set) : undefined;
  reading.took(source, LEVELS[level].label, name ?? counted(Object.keys(set.values).length, 'value'));
}

/** A folder often holds the results of an earlier run, whose parameters.yaml repeats the whole scenario. */
function withoutEarlierRuns(files: FileSets[], reading: Reading): FileSets[] {
  const worlds = filesWith(files, 'world');
  const earlier = worlds.filter(
    ({ source, sets }) => bareName(source.path) === 'parameters.yaml' && sets.length > 1,
  );
  if (earlier.length === worlds.length) return files;
  for (const { source } of earlier) reading.passedOver(source, 'the record of an earlier run');
  return files.filter((file) => !earlier.includes(file));
}

function holdsOneScenario(files: FileSets[], reading: Reading): boolean {
  const level = SINGLE.find((single) => setsOf(files, single).length > 1);
  if (!level) return true;
  const paths = filesWith(files, level).map(({ source }) => source.path);
  reading.problems.error(
    { file: paths.at(-1) },
    `The files hold more than one scenario: ${LEVELS[level].nameInFiles} is set ${setsOf(files, level).length} times, in ${listNames(paths)}.`,
    'Give the parameter files of one scenario, with its tables.',
  );
  return false;
}

/** Reads every parameter file. Gives no `files` if they cannot be one scenario. */
export async function readParameters(
  sources: Source[],
  reading: Reading,
): Promise<{ files?: FileSets[]; others: OtherFile[] }> {
  const all: FileSets[] = [];
  const others: OtherFile[] = [];
  for (const source of sources) {
    const read = await attempt(source.path, reading.problems, () =>
      readParameterFile(source, reading.problems),
    );
    if (!read) {
      reading.refused(source);
      continue;
    }
    for (const other of read.others) {
      others.push(other);
      reading.noted(source, other.kind === 'study' ? 'Study' : 'Sensitivity analysis');
    }
    if (read.sets.length > 0) all.push({ source, sets: read.sets });
    else if (read.others.length === 0) {
      reading.passedOver(source, 'it holds no parameters');
      const message = 'The file has no parameter_level and no known parameter, so it was passed over.';
      reading.problems.warn({ file: source.path }, message, 'If it is part of the scenario, check its keys.');
    }
  }
  const files = withoutEarlierRuns(all, reading);
  if (!holdsOneScenario(files, reading)) return { others };
  for (const file of files) describe(file, reading);
  return { files, others };
}

function replaceByName(old: ParameterSet[], added: ParameterSet[], nameOf: (set: ParameterSet) => string) {
  const oldNames = new Set(old.map(nameOf));
  const replaced = old.flatMap((set) => {
    const namesakes = added.filter((other) => nameOf(other) === nameOf(set));
    return namesakes.length > 0 ? namesakes : [set];
  });
  return [...new Set(replaced), ...added.filter((set) => !oldNames.has(nameOf(set)))];
}

/** A level that is given replaces the old one whole. Programs and methods replace their namesakes. */
export function mergeParameters(base: Scenario, files: FileSets[]): Scenario {
  const [world, settings, outputs] = SINGLE.map((level) => setsOf(files, level).at(0) ?? base[level]);
  const programs = replaceByName(base.programs, setsOf(files, 'programs'), programName);
  const methods = replaceByName(base.methods, setsOf(files, 'methods'), methodName);
  return { ...base, world, settings, outputs, programs, methods };
}
