import { setValue } from '../../scenario/edits/set-value.ts';
import type { InputFile, Project } from '../../scenario/project.ts';
import type { Source } from '../text/source.ts';
import { attempt, megabytes } from '../text/unreadable.ts';
import type { Sources } from './named-tables.ts';
import { bareName, foldName } from './paths.ts';
import type { Reading } from './reading.ts';
import { weatherReferences } from './references.ts';

async function take(source: Source, reading: Reading): Promise<InputFile[]> {
  const file =
    source.loose ??
    (await attempt(source.path, reading.problems, async () => ({
      path: source.path,
      blob: await source.open(),
    })));
  if (file) reading.took(source, 'Weather', megabytes(source.size));
  else reading.refused(source);
  return file ? [file] : [];
}

export const heldWeather = (files: InputFile[], name: string): InputFile | undefined =>
  files.find(({ path }) => foldName(bareName(path)) === foldName(bareName(name)));

/**
 * Attaches the files that `weather_file` names, unread. Other weather files take their place, unless a
 * virtual world that came with them has made its choice.
 */
export async function attachWeather(
  { scenario, weatherFiles: held }: Project,
  atHand: Source[],
  hasNewWorld: boolean,
  { finder, reading }: Sources,
): Promise<Project> {
  const references = weatherReferences(scenario);
  const found = [];
  for (const reference of references)
    found.push(await finder.find(reference.name, reference, reference.isNeeded));
  const isFound = new Set(found);
  const others = atHand.filter((source) => !isFound.has(source) && !reading.hasSeen(source));
  const weatherFiles: InputFile[] = [];

  if (others.length > 0 && (!hasNewWorld || references.length === 0)) {
    for (const source of atHand) weatherFiles.push(...(await take(source, reading)));
    const names = weatherFiles.map(({ path }) => bareName(path).replaceAll(';', '_'));
    const renamed = weatherFiles.map((file, at) =>
      file.path.includes(';') ? { ...file, path: names[at] } : file,
    );
    if (names.length > 0)
      return {
        scenario: setValue(scenario, { level: 'world' }, 'weather_file', names.join('; ')),
        weatherFiles: renamed,
      };
  }
  for (const [at, reference] of references.entries()) {
    const [source, old] = [found[at], heldWeather(held, reference.name)];
    if (source && !reading.hasSeen(source)) weatherFiles.push(...(await take(source, reading)));
    else if (old && !source) weatherFiles.push(old);
    else if (!source) finder.reportMissing(reference);
  }
  return { scenario, weatherFiles: references.length === 0 && !hasNewWorld ? held : weatherFiles };
}
