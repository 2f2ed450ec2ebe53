import { Zip, ZipDeflate, ZipPassThrough } from 'fflate';
import type { OutputFile } from '../../scenario/project.ts';
import { MOST_ENTRIES } from './zip-directory.ts';

/** Sizes and offsets in a zip are 32 bits wide. Past that they would wrap round without a word. */
const LARGEST_BYTES = 0xffffffff - 1;
const STEP_BYTES = 1 << 20;

const tooLarge = (reason: string) =>
  new Error(
    `A zip cannot hold ${reason}. Keep the files of fewer simulations, or use the command line, which writes a folder.`,
  );

/** A zip of the files, a piece at a time, so that only one file need be in memory. */
export async function* zipFiles(
  files: AsyncIterable<OutputFile> | Iterable<OutputFile>,
): AsyncIterable<Uint8Array<ArrayBuffer>> {
  const ready: Uint8Array<ArrayBuffer>[] = [];
  let [entries, written] = [0, 0];
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    written += piece.length;
    ready.push(piece as Uint8Array<ArrayBuffer>);
  });
  function drain() {
    if (written > LARGEST_BYTES) throw tooLarge('more than 4 GB');
    return ready.splice(0);
  }

  for await (const { path, chunks } of files) {
    // Readers take a count of 65,535 itself as a sign of the 64-bit format.
    if (++entries >= MOST_ENTRIES) throw tooLarge('65,535 files or more');
    const size = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
    if (size > LARGEST_BYTES) throw tooLarge(`${path}, which is over 4 GB`);
    const entry = size === 0 ? new ZipPassThrough(path) : new ZipDeflate(path, { level: 1 });
    zip.add(entry);
    for (const chunk of chunks) {
      for (let at = 0; at < chunk.length; at += STEP_BYTES) {
        entry.push(chunk.subarray(at, at + STEP_BYTES));
        yield* drain();
      }
    }
    entry.push(new Uint8Array(0), true);
    yield* drain();
  }
  zip.end();
  yield* drain();
}
