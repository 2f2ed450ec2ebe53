import type { Dataset as Hdf5Dataset } from 'h5wasm';
import { temporarySource } from '../files/disk.ts';
import { piecesOf, type Defer, type Source } from '../files/source.ts';
import { cutShort, damaged, WeatherError } from '../weather-error.ts';
import type { Dataset, NumberType, Values, Variable } from './dataset.ts';
import { IN_NODE, loadH5wasm, type Library } from './h5wasm.ts';

const INTEGER = 0;
const FLOAT = 1;
/** How NetCDF-4 marks a dimension that has no values of its own. */
const BARE_DIMENSION = 'This is a netCDF dimension but not a netCDF variable';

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

/** Runs a call into the library, whose errors are pages of C stack. */
function guarded<T>(file: string, call: () => T): T {
  try {
    return call();
  } catch (error) {
    const trace = error instanceof Error ? error.message : '';
    if (/required filter .*is not registered/.test(trace))
      throw new WeatherError(
        file,
        'The file is compressed by a method other than deflate or szip.',
        'Save it with deflate compression, for example with "nccopy -F none -d 1".',
      );
    throw damaged(file, 'part of its NetCDF-4 content cannot be decoded');
  }
}

function numbersOf(data: unknown): Values {
  if (typeof data === 'number' || typeof data === 'bigint') return [Number(data)];
  if (data instanceof BigInt64Array || data instanceof BigUint64Array)
    return Float64Array.from(data as ArrayLike<bigint>, Number);
  return ArrayBuffer.isView(data) ? (data as Float64Array) : [];
}

function attributesOf(dataset: Hdf5Dataset): Variable['attribute'] {
  const { attrs } = dataset;
  return (name) => {
    if (!Object.hasOwn(attrs, name)) return undefined;
    const { value } = attrs[name];
    const [first] = Array.isArray(value) ? value : [value];
    return typeof first === 'string' ? first : Array.from(numbersOf(value));
  };
}

function variablesOf(file: string, datasets: Hdf5Dataset[]): Variable[] {
  const all = datasets.map((dataset) => ({
    dataset,
    name: dataset.path.slice(1),
    attribute: attributesOf(dataset),
  }));
  const scales = all.filter(({ attribute }) => attribute('CLASS') === 'DIMENSION_SCALE');
  const nameOfId = new Map(scales.map(({ name, attribute }) => [attribute('_Netcdf4Dimid')?.[0], name]));

  return all.flatMap((entry) => {
    const { dataset, name, attribute } = entry;
    const { shape, chunks, type, size, signed } = dataset.metadata;
    if (!shape || (type !== INTEGER && type !== FLOAT)) return [];
    if (String(attribute('NAME')).startsWith(BARE_DIMENSION)) return [];
    const ids = attribute('_Netcdf4Coordinates');
    const dimensionName = (axis: number): string =>
      (ids && nameOfId.get(ids[axis])) ??
      (scales.includes(entry) ? name : (dataset.get_attached_scales(axis)[0]?.slice(1) ?? `unnamed ${axis}`));
    const box = (start: number[], count: number[]) =>
      shape.length === 0
        ? dataset.value
        : dataset.slice(start.map((from, axis) => [from, from + count[axis]]));
    return {
      name,
      type: `${type === FLOAT ? 'float' : signed ? 'int' : 'uint'}${size * 8}` as NumberType,
      dimensions: shape.map((_, axis) => dimensionName(axis)),
      shape,
      chunks: chunks ?? undefined,
      attribute: (key) => guarded(file, () => attribute(key)),
      read: async (start, count) => guarded(file, () => numbersOf(box(start, count))),
    } satisfies Variable;
  });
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
    const datasets = root
      .keys()
      .map((name) => root.get(name))
      .filter((entity) => entity instanceof Dataset);
    return { file: source.name, variables: variablesOf(source.name, datasets) };
  });
}
