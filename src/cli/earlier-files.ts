import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { lstat, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

/** Lists what a run wrote in its output folder, so that the next run knows what it may replace. */
const MANIFEST = '.ldar-studio-run.json';

/** Each file's path within the folder, and the digest of its content. */
export type FileList = Map<string, string>;

export const newDigest = () => createHash('sha1');

export const writeFileList = (folder: string, files: FileList): Promise<void> =>
  writeFile(
    join(folder, MANIFEST),
    JSON.stringify({ version: 1, files: Object.fromEntries(files) }, null, 1),
  );

const staysInside = (path: string) => path.split(/[\\/]/).every((name) => !/^\.{0,2}$|:/.test(name));

async function isUnchanged(path: string, digest: unknown): Promise<boolean> {
  if (!(await lstat(path)).isFile()) return false;
  const hash = newDigest();
  for await (const chunk of createReadStream(path)) hash.update(chunk as Buffer);
  return hash.digest('hex') === digest;
}

/** The files that an earlier run wrote and nobody has changed since. With no readable list there are none. */
export async function earlierFiles(folder: string): Promise<Set<string>> {
  const listed = await readFile(join(folder, MANIFEST), 'utf8')
    .then((text) => Object.entries((JSON.parse(text) as { files: object }).files))
    .catch(() => []);
  const files = new Set<string>();
  for (const [path, digest] of listed) {
    if (staysInside(path) && (await isUnchanged(join(folder, path), digest).catch(() => false)))
      files.add(path);
  }
  return files;
}
