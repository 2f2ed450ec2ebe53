import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import Papa from 'papaparse';

/** The built command, which `npm test` builds first. */
export const COMMAND = resolve('dist/cli/ldar-studio.js');

export const ldarStudio = (...args) =>
  spawnSync(process.execPath, [COMMAND, ...args.map(String)], { encoding: 'utf8' });

/** The text of every file under a folder, by its path. */
export const textsIn = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => join(parentPath, name))
      .map((path) => [relative(folder, path).replaceAll('\\', '/'), readFileSync(path, 'utf8')]),
  );

export const rowsOf = (text) => Papa.parse(text, { header: true, skipEmptyLines: true }).data;
export const headerOf = (text) => Papa.parse(text, { preview: 1 }).data[0];
