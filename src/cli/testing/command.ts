import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import Papa from 'papaparse';
import { onTestFinished } from 'vitest';

/** The built command, which `npm test` builds first. */
export const COMMAND = resolve('dist/cli/ldar-studio.js');

export const ldarStudio = (...args) =>
  spawnSync(process.execPath, [COMMAND, ...args.map(String)], { encoding: 'utf8' });

/** A folder that is removed when the test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'ldar-studio-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs a folder of parameter files, and gives the output folder. */
export function runFolder(folder, ...flags) {
  const out = scratchFolder();
  const { status, stderr } = ldarStudio('run', '-P', folder, '-X', out, ...flags);
  if (status !== 0) throw new Error(stderr);
  return out;
}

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
