import { quote } from '../../engine/suggest.ts';
import { Unreadable } from '../text/unreadable.ts';
import { blobSource } from '../weather/files/source.ts';
import { DEFLATED, STORED, unpack } from '../weather/files/unpack.ts';
import { readZipDirectory, type ZipEntry } from '../weather/files/zip-directory.ts';
import { WeatherError } from '../weather/weather-error.ts';

export interface PackedFile {
  path: string;
  /** Unpacked, as the zip states it. Unpacking stops with an error if there is more. */
  size: number;
  /** The bytes, checked against their checksum; or, unchecked, only the first `most`. */
  open(most?: number): Promise<Blob>;
}

export const damagedZip = (): Unreadable =>
  new Unreadable('The file is truncated or damaged.', 'Download, copy or save it again.');

function asUnreadable(error: unknown): never {
  throw error instanceof WeatherError ? new Unreadable(error.message, error.problem.remedy) : error;
}

async function open(zip: Blob, entry: ZipEntry, most = Infinity): Promise<Blob> {
  if (entry.isEncrypted || (entry.method !== STORED && entry.method !== DEFLATED)) {
    const how = entry.isEncrypted ? 'protected by a password' : 'packed by a method other than deflate';
    throw new Unreadable(`${quote(entry.name)} is ${how}.`, 'Unpack the zip, and give its files.');
  }
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for await (const piece of unpack(blobSource('', zip), entry)) {
    pieces.push(piece);
    if ((size += piece.length) >= most) return new Blob(pieces).slice(0, most);
  }
  return new Blob(pieces);
}

/** The files of a zip, of which nothing is unpacked until it is opened. */
export async function listZip(zip: Blob): Promise<PackedFile[]> {
  const entries = await readZipDirectory(blobSource('', zip)).catch(asUnreadable);
  return entries
    .map((entry) => ({
      path: entry.name.replaceAll('\\', '/'),
      size: entry.bytes,
      open: (most?: number) => open(zip, entry, most).catch(asUnreadable),
    }))
    .filter(({ path }) => !path.endsWith('/'));
}
