import { LIMITS } from '../../../common/limits.ts';
import { blobSource, type Defer, type Source } from '../../text/byte-source.ts';
import { checkSize } from '../../text/unreadable.ts';
import { dataOffset, DEFLATED, STORED, unpack, type OnBytes } from '../../zip/unpack.ts';
import type { ZipEntry } from '../../zip/zip-directory.ts';
import { temporarySource } from '../netcdf/disk.ts';
import { IN_NODE } from '../netcdf/h5wasm.ts';
import { ORDER_HOURLY, WeatherError } from '../weather-error.ts';
import { kindOf, notNetcdf } from './kind.ts';

const UNZIP_FIRST = 'Unzip it, and give the NetCDF files.';
/** The shadow files that macOS adds. */
const CLUTTER = /(^|\/)(__MACOSX\/|\.[^./])/;
/** Other files in a zip, such as a read-me, are passed over. These were meant as data. */
const DATA_NAME = /\.(nc\d?|netcdf|gri?b\d?|zip)$/i;

async function headOf(zip: Source, entry: ZipEntry): Promise<Uint8Array> {
  for await (const piece of unpack(zip, entry)) return piece;
  return new Uint8Array();
}

/** Keeps an entry out of this thread's memory: on disk in Node, and in the browser's own store otherwise. */
async function extract(
  zip: Source,
  entry: ZipEntry,
  name: string,
  defer: Defer,
  onBytes: OnBytes,
): Promise<Source> {
  const pieces = unpack(zip, entry, onBytes);
  if (IN_NODE) return temporarySource(name, pieces, defer);
  // Copernicus does not compress its zips, so their files can be read where they lie, once checked.
  const inPlace = entry.method === STORED && zip.location instanceof Blob ? zip.location : undefined;
  const parts: Blob[] = [];
  for await (const piece of pieces) if (!inPlace) parts.push(new Blob([piece]));
  const start = await dataOffset(zip, entry);
  return blobSource(name, inPlace?.slice(start, start + entry.size) ?? new Blob(parts));
}

/** The NetCDF files in a zip, told by their content. */
export async function* netcdfInZip(
  zip: Source,
  listed: ZipEntry[],
  defer: Defer,
  onBytes: OnBytes,
): AsyncGenerator<Source> {
  const entries = listed.filter(({ path }) => !CLUTTER.test(path));
  const bytes = entries.reduce((sum, entry) => sum + entry.size, 0);
  checkSize('Unpacked, the zip is', bytes, LIMITS.unpackedZipBytes, UNZIP_FIRST);

  let found = false;
  for (const entry of entries) {
    const name = `${zip.name}/${entry.path}`;
    if (entry.encrypted) throw new WeatherError(zip.name, 'The zip needs a password.', UNZIP_FIRST);
    if (entry.method !== STORED && entry.method !== DEFLATED)
      throw new WeatherError(zip.name, 'The zip is compressed by a method other than deflate.', UNZIP_FIRST);
    const head = await headOf(zip, entry);
    const kind = kindOf(head);
    if (kind === 'netcdf3' || kind === 'netcdf4') {
      found = true;
      yield extract(zip, entry, name, defer, onBytes);
    } else if (DATA_NAME.test(name)) {
      throw kind ? new WeatherError(name, 'This is a zip inside a zip.', UNZIP_FIRST) : notNetcdf(name, head);
    }
  }
  if (!found) throw new WeatherError(zip.name, 'The zip has no NetCDF file in it.', ORDER_HOURLY);
}
