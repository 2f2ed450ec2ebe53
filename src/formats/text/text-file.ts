import type { OutputFile } from '../../scenario/project.ts';

const CHUNK_CHARACTERS = 1 << 16;
const encoder = new TextEncoder();

export const textFile = (path: string, text: string): OutputFile => ({
  path,
  chunks: [encoder.encode(text)],
});

/** A file from its lines, encoded a piece at a time: a whole file may be longer than a string can be. */
export function fileOfLines(path: string, lines: Iterable<string>): OutputFile {
  const chunks: OutputFile['chunks'] = [];
  let pending: string[] = [];
  let length = 0;
  for (const line of lines) {
    pending.push(line);
    if ((length += line.length) < CHUNK_CHARACTERS) continue;
    chunks.push(encoder.encode(pending.join('')));
    [pending, length] = [[], 0];
  }
  chunks.push(encoder.encode(pending.join('')));
  return { path, chunks };
}

/** A header, then the text of each item. The loop is apart from what sets it up, which keeps it quick to compile. */
export function* linesOf<T>(
  header: string,
  items: Iterable<T>,
  textOf: (item: T) => string,
): Generator<string> {
  yield header;
  for (const item of items) yield textOf(item);
}
