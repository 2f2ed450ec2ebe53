import { piecesOf, type Defer, type Source } from '../../text/byte-source.ts';
import { cutShort } from '../../text/unreadable.ts';
import type { Dataset } from './dataset.ts';
import { temporarySource } from './disk.ts';
import { IN_NODE, loadH5wasm, type Library } from './h5wasm.ts';
import { guarded, variablesOf } from './hdf5-variables.ts';

let mounts = 0;

/** A path at which the library can read the source, without a copy of it in memory. */
async function pathOf(source: Source, { module: { FS } }: Library, defer: Defer): Promise<string> {
  const { location } =
    IN_NODE && source.location instanceof Blob
      ? await temporarySource(source.name, piecesOf(source), defer)
      : source;
  if (typeof location === 'string') return location;
  const folder = `/weather-${mounts++}`;
  FS.mkdir(folder);
  FS.mount(FS.filesystems.WORKERFS, { blobs: [{ name: 'data', data: location }] }, folder);
  defer(() => {
    FS.unmount(folder);
    FS.rmdir(folder);
  });
  return `${folder}/data`;
}

/** Where the superblock states the length of the file, by the superblock's version. */
const LENGTH_OFFSETS = [40, 44, 28, 28];

async function checkLength(source: Source): Promise<void> {
  const superblock = new DataView((await source.read(0, 52)).buffer);
  const version = superblock.getUint8(8);
  const addressBytes = superblock.getUint8(version < 2 ? 13 : 9);
  if (version >= LENGTH_OFFSETS.length || addressBytes !== 8) return;
  if (superblock.getBigUint64(LENGTH_OFFSETS[version], true) > source.size) throw cutShort(source.name);
}

/** Opens NetCDF-4, which is HDF5. In the browser this works only in a worker. */
export async function openHdf5(source: Source, defer: Defer): Promise<Dataset> {
  await checkLength(source);
  const library = await loadH5wasm();
  const { File, Dataset } = library.h5wasm;
  const path = await pathOf(source, library, defer);
  return guarded(source.name, () => {
    const root = new File(path, 'r');
    defer(() => root.close());
    const entities = root.keys().map((name) => root.get(name));
    if (entities.includes(null)) throw new Error('A variable is listed, but cannot be opened.');
    const datasets = entities.filter((entity) => entity instanceof Dataset);
    return { file: source.name, variables: variablesOf(source.name, datasets) };
  });
}
