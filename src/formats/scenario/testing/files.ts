import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';

export const fileOf = (path, content) => ({ path, blob: new Blob([content]) });

/** `{path: content}` as dropped files. */
export const filesOf = (contents) => Object.entries(contents).map(([path, content]) => fileOf(path, content));

/** A folder as the browser gives it. */
export function folderFiles(folder, root = folder) {
  return readdirSync(folder, { recursive: true })
    .map((name) => join(folder, String(name)))
    .filter((path) => statSync(path).isFile())
    .sort()
    .map((path) => fileOf(relative(root, path), readFileSync(path)));
}

export const errorsOf = ({ problems }) => problems.filter(({ severity }) => severity === 'error');
