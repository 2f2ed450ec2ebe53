import type { InputFile } from '../../project.ts';
import { openClassic } from '../netcdf/classic.ts';
import type { Dataset } from '../netcdf/dataset.ts';
import { IN_NODE } from '../netcdf/h5wasm.ts';
import { openHdf5 } from '../netcdf/hdf5.ts';
import { diskSource } from './disk.ts';
import { HEAD_BYTES, kindOf, notNetcdf } from './kind.ts';
import { blobSource, type Defer, type Source } from './source.ts';
import { netcdfInZip } from './zip.ts';

async function* datasetsIn(source: Source, defer: Defer): AsyncGenerator<Dataset> {
  const head = await source.read(0, Math.min(source.size, HEAD_BYTES));
  const kind = kindOf(head);
  if (!kind) throw notNetcdf(source.name, head);
  if (kind === 'zip') for await (const inner of netcdfInZip(source, defer)) yield* datasetsIn(inner, defer);
  else yield kind === 'netcdf3' ? openClassic(source) : openHdf5(source, defer);
}

/** The NetCDF datasets in a file: itself, or those in it if it is a zip. */
export async function* openFile({ path, blob, diskPath }: InputFile, defer: Defer): AsyncGenerator<Dataset> {
  const onDisk = IN_NODE && diskPath !== undefined;
  yield* datasetsIn(onDisk ? await diskSource(path, diskPath, defer) : blobSource(path, blob), defer);
}
