import { damaged, WeatherError } from '../weather-error.ts';
import { piecesOf, type Source } from './source.ts';
import { dataOffset, type ZipEntry } from './zip-directory.ts';

export const STORED = 0;
export const DEFLATED = 8;

/** Told how many more bytes of a zip have been unpacked. */
export type OnBytes = (bytes: number) => void;

const GZIP_HEADER = [0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff];
/** The most that one stored block of deflate holds. It also bounds what one write can inflate to. */
const BLOCK_BYTES = 0xffff;

const storedBlockHeader = (length: number, isLast = false) =>
  Uint8Array.of(Number(isLast), length, length >> 8, ~length, ~length >> 8);

/** An entry dressed as gzip, so that the platform's own decoder inflates it and checks its checksum. */
async function* asGzip(
  zip: Source,
  entry: ZipEntry,
  onBytes?: OnBytes,
): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  const start = await dataOffset(zip, entry);
  yield Uint8Array.from(GZIP_HEADER);
  for await (const piece of piecesOf(zip, start, start + entry.packedBytes))
    for (let at = 0; at < piece.length; at += BLOCK_BYTES) {
      const block = piece.subarray(at, at + BLOCK_BYTES);
      if (entry.method === STORED) yield storedBlockHeader(block.length);
      yield block;
      onBytes?.(block.length);
    }
  if (entry.method === STORED) yield storedBlockHeader(0, true);
  yield new Uint8Array(Uint32Array.of(entry.checksum, entry.bytes).buffer);
}

/** The bytes of an entry, piece by piece. Stops with an error as soon as they pass the size it states. */
export async function* unpack(
  zip: Source,
  entry: ZipEntry,
  onBytes?: OnBytes,
): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  const { readable, writable } = new DecompressionStream('gzip');
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  let fault: unknown;
  // Each write is awaited because Node's pipeTo would queue the whole file.
  const feeding = (async () => {
    for await (const piece of asGzip(zip, entry, onBytes)) await writer.write(piece);
    await writer.close();
  })().catch(async (error: unknown) => {
    fault = error;
    await reader.cancel().catch(() => undefined);
  });
  const mismatch = () =>
    fault instanceof WeatherError ? fault : damaged(zip.name, `${entry.name} in the zip fails its check`);

  let bytes = 0;
  try {
    for (;;) {
      const { value } = await reader.read().catch(() => Promise.reject(mismatch()));
      if (!value) break;
      if ((bytes += value.length) > entry.bytes) throw mismatch();
      yield value;
    }
    await feeding;
    if (fault || bytes < entry.bytes) throw mismatch();
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}
