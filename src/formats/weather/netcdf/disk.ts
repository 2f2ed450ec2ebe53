import type { Defer, Source } from '../../text/byte-source.ts';
import { cutShort } from '../../text/unreadable.ts';
import { WeatherError } from '../weather-error.ts';
import { loadH5wasm } from './h5wasm.ts';

// Under Node, h5wasm's file system is the real one, which gives this layer the disk without Node's modules.

/** Node's own blobs cannot be sliced past 4 GB, and reopen the file for every read. */
export async function diskSource(name: string, path: string, defer: Defer): Promise<Source> {
  const { FS } = (await loadH5wasm()).module;
  const stream = FS.open(path, 'r');
  defer(() => FS.close(stream));
  const { size } = FS.stat(path) as { size: number };
  return {
    name,
    size,
    location: path,
    async read(start, end) {
      if (end > size) throw cutShort(name);
      const bytes = new Uint8Array(end - start);
      if (bytes.length > 0 && FS.read(stream, bytes, 0, bytes.length, start) < bytes.length)
        throw cutShort(name);
      return bytes;
    },
  };
}

/** Writes the pieces to a private temporary file, which is deleted when the reading is over. */
export async function temporarySource(
  name: string,
  pieces: AsyncIterable<Uint8Array>,
  defer: Defer,
): Promise<Source> {
  const { FS } = (await loadH5wasm()).module;
  const folder = process.env.TMPDIR || process.env.TEMP || '/tmp';
  const path = `${folder}/ldar-studio-${crypto.randomUUID()}.nc`;
  const onDisk = <T>(action: () => T): T => {
    try {
      return action();
    } catch {
      throw new WeatherError(
        name,
        `The file could not be unpacked into the temporary folder ${folder}.`,
        'Make room there, or unzip the file and give the NetCDF files.',
      );
    }
  };
  const stream = onDisk(() => FS.open(path, 'w', 0o600));
  let isLinked = true;
  const unlink = () => {
    if (isLinked) FS.unlink(path);
    isLinked = false;
  };
  defer(unlink);
  try {
    for await (const piece of pieces) onDisk(() => FS.write(stream, piece, 0, piece.length));
  } finally {
    FS.close(stream);
  }
  return { ...(await diskSource(name, path, defer)), unlink };
}
