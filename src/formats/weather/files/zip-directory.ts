import { cutShort, damaged } from '../weather-error.ts';
import type { Source } from './source.ts';

export interface ZipEntry {
  name: string;
  isEncrypted: boolean;
  method: number;
  checksum: number;
  packedBytes: number;
  bytes: number;
  headerOffset: number;
}

const SIGNATURES = { end: 0x06054b50, zip64Locator: 0x07064b50, entry: 0x02014b50, header: 0x04034b50 };
const END_BYTES = 22;
const LOCATOR_BYTES = 20;
const MOST_COMMENT_BYTES = 0xffff;
const MOST_DIRECTORY_BYTES = 1 << 22;
/** Stands for a number that is given in 64 bits elsewhere. */
const SEE_ZIP64 = 0xffffffff;

async function readNumbers(source: Source, start: number, length: number) {
  const bytes = await source.read(start, start + length);
  const view = new DataView(bytes.buffer);
  return {
    bytes,
    u16: (at: number) => view.getUint16(at, true),
    u32: (at: number) => view.getUint32(at, true),
    u64: (at: number) => Number(view.getBigUint64(at, true)),
  };
}

async function findDirectory(zip: Source): Promise<{ start: number; length: number }> {
  const tailBytes = Math.min(zip.size, LOCATOR_BYTES + END_BYTES + MOST_COMMENT_BYTES);
  const { u32, u64 } = await readNumbers(zip, zip.size - tailBytes, tailBytes);
  let end = tailBytes - END_BYTES;
  while (end >= 0 && u32(end) !== SIGNATURES.end) end--;
  if (end < 0) throw cutShort(zip.name);
  if (end < LOCATOR_BYTES || u32(end - LOCATOR_BYTES) !== SIGNATURES.zip64Locator)
    return { start: u32(end + 16), length: u32(end + 12) };
  const zip64 = await readNumbers(zip, u64(end - LOCATOR_BYTES + 8), 56);
  return { start: zip64.u64(48), length: zip64.u64(40) };
}

/** Lists a zip from its end, without reading the files in it. */
export async function readZipDirectory(zip: Source): Promise<ZipEntry[]> {
  const invalid = () => damaged(zip.name, "the zip's list of files is not valid");
  const { start, length } = await findDirectory(zip);
  if (length > MOST_DIRECTORY_BYTES || start + length > zip.size) throw invalid();
  const { bytes, u16, u32, u64 } = await readNumbers(zip, start, length);
  const entries: ZipEntry[] = [];
  for (let at = 0; at < length;) {
    if (at + 46 > length || u32(at) !== SIGNATURES.entry) throw invalid();
    const nameEnd = at + 46 + u16(at + 28);
    const extrasEnd = nameEnd + u16(at + 30);
    if (extrasEnd > length) throw invalid();
    let extra = nameEnd;
    while (extra + 4 <= extrasEnd && u16(extra) !== 1) extra += 4 + u16(extra + 2);
    let wide = extra + 4;
    const widen = (value: number): number => {
      if (value !== SEE_ZIP64) return value;
      if ((wide += 8) > extrasEnd) throw invalid();
      return u64(wide - 8);
    };
    entries.push({
      name: new TextDecoder().decode(bytes.subarray(at + 46, nameEnd)),
      isEncrypted: (u16(at + 8) & 1) === 1,
      method: u16(at + 10),
      checksum: u32(at + 16),
      bytes: widen(u32(at + 24)),
      packedBytes: widen(u32(at + 20)),
      headerOffset: widen(u32(at + 42)),
    });
    at = extrasEnd + u16(at + 32);
  }
  return entries;
}

/** Where an entry's packed bytes begin. */
export async function dataOffset(zip: Source, { headerOffset }: ZipEntry): Promise<number> {
  const { u16, u32 } = await readNumbers(zip, headerOffset, 30);
  if (u32(0) !== SIGNATURES.header) throw damaged(zip.name, 'a file is not where the zip says it is');
  return headerOffset + 30 + u16(26) + u16(28);
}
