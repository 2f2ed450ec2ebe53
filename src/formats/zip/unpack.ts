import { piecesOf, type Source } from '../text/byte-source.ts';
import { damaged, Unreadable } from '../text/unreadable.ts';
import { damagedZip, type ZipEntry } from './zip-directory.ts';

export const STORED = 0;
export const DEFLATED = 8;

/** Told how many more bytes of a zip have been unpacked. */
export type OnBytes = (bytes: number) => void;

const LOCAL_HEADER = 0x04034b50;
const GZIP_HEADER = [0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff];
/** The most that one stored block of deflate holds. It also bounds what one write can inflate to. */
const BLOCK_BYTES = 0xffff;

const storedBlockHeader = (length: number, isLast = false) =>
  Uint8Array.of(Number(isLast), length, length >> 8, ~length, ~length >> 8);

/** Where an entry's packed bytes begin. */
export async function dataOffset(zip: Source, { offset }: ZipEntry): Promise<number> {
  const header = new DataView((await zip.read(offset, offset + 30)).buffer);
  if (header.getUint32(0, true) !== LOCAL_HEADER) throw damagedZip();
  return offset + 30 + header.getUint16(26, true) + header.getUint16(28, true);
}

/** An entry dressed as gzip, so that the platform's own decoder inflates it and checks its checksum. */
async function* asGzip(
  zip: Source,
  entry: ZipEntry,
  onBytes?: OnBytes,
): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  const start = await dataOffset(zip, entry);
  yield Uint8Array.from(GZIP_HEADER);
  for await (const piece of piecesOf(zip, start, start + entry.packedSize))
    for (let at = 0; at < piece.length; at += BLOCK_BYTES) {
      const block = piece.subarray(at, at + BLOCK_BYTES);
      if (entry.method === STORED) yield storedBlockHeader(block.length);
      yield block;
      onBytes?.(block.length);
    }
  if (entry.method === STORED) yield storedBlockHeader(0, true);
  yield new Uint8Array(Uint32Array.of(entry.crc, entry.size).buffer);
}

/**
 * The bytes of an entry, piece by piece, because weather is too large to unpack in memory.
 * Stops with an error as soon as they pass the size that the entry states.
 */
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
    fault instanceof Unreadable ? fault : damaged(zip.name, `${entry.path} in the zip fails its check`);

  let bytes = 0;
  try {
    for (;;) {
      const { value } = await reader.read().catch(() => Promise.reject(mismatch()));
      if (!value) break;
      if ((bytes += value.length) > entry.size) throw mismatch();
      yield value;
    }
    await feeding;
    if (fault || bytes < entry.size) throw mismatch();
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}
