import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { ldarStudio } from './command.ts';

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
