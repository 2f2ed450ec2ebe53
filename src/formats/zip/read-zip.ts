import { Inflate } from 'fflate';
import { bytesOf } from '../text/content.ts';
import { quote } from '../../engine/suggest.ts';
import { Unreadable } from '../text/unreadable.ts';
import { crc32 } from './crc32.ts';
import { damagedZip, viewOf, type ZipEntry } from './zip-directory.ts';

const LOCAL_HEADER = 0x04034b50;
const [STORED, DEFLATED] = [0, 8];
/** Deflate expands up to a thousandfold, so small steps keep an entry that lies about its size from taking memory. */
const STEP_BYTES = 16_384;
const READ_BYTES = 64 * STEP_BYTES;

async function packedBytes(zip: Blob, entry: ZipEntry): Promise<Blob> {
  if (entry.encrypted || (entry.method !== STORED && entry.method !== DEFLATED)) {
    throw new Unreadable(
      `${quote(entry.path)} is ${entry.encrypted ? 'protected by a password' : 'packed by a method other than deflate'}.`,
      'Unpack the zip, and give its files.',
    );
  }
  const header = await viewOf(zip, entry.offset, 30);
  if (header.byteLength < 30 || header.getUint32(0, true) !== LOCAL_HEADER) throw damagedZip();
  const start = entry.offset + 30 + header.getUint16(26, true) + header.getUint16(28, true);
  return zip.slice(start, start + entry.packedSize);
}

/** An entry's bytes, checked against its stated size and checksum; or, unchecked, only the first `most`. */
export async function unpackEntry(zip: Blob, entry: ZipEntry, most = Infinity): Promise<Blob> {
  const packed = await packedBytes(zip, entry);
  const parts: Uint8Array<ArrayBuffer>[] = [];
  let [size, crc] = [0, 0];
  const take = (part: Uint8Array) => {
    size += part.length;
    if (size > entry.size) throw damagedZip();
    crc = crc32(part, crc);
    parts.push(part as Uint8Array<ArrayBuffer>);
  };
  const inflate = new Inflate(take);
  for (let start = 0; start < packed.size; start += READ_BYTES) {
    const bytes = await bytesOf(packed.slice(start, start + READ_BYTES));
    for (let at = 0; at < bytes.length; at += STEP_BYTES) {
      const step = bytes.subarray(at, at + STEP_BYTES);
      try {
        if (entry.method === STORED) take(step);
        else inflate.push(step, start + at + STEP_BYTES >= packed.size);
      } catch {
        throw damagedZip();
      }
      if (size >= most) return new Blob(parts).slice(0, most);
    }
  }
  if (size !== entry.size || crc !== entry.crc) throw damagedZip();
  return new Blob(parts);
}
