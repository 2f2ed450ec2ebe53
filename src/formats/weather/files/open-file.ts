import type { InputFile } from '../../../scenario/project.ts';
import { blobSource, type Defer, type Source } from '../../text/byte-source.ts';
import type { OnBytes } from '../../zip/unpack.ts';
import { listZip } from '../../zip/zip-directory.ts';
import { openClassic } from '../netcdf/classic.ts';
import type { Dataset } from '../netcdf/dataset.ts';
import { diskSource } from '../netcdf/disk.ts';
import { IN_NODE } from '../netcdf/h5wasm.ts';
import { openHdf5 } from '../netcdf/hdf5.ts';
import { HEAD_BYTES, kindOf, notNetcdf } from './kind.ts';
import { netcdfInZip } from './zip.ts';

const headOf = (source: Source) => source.read(0, Math.min(source.size, HEAD_BYTES));

async function openNetcdf(source: Source, defer: Defer): Promise<Dataset> {
  const head = await headOf(source);
  const kind = kindOf(head);
  if (!kind) throw notNetcdf(source.name, head);
  const dataset = await (kind === 'netcdf3' ? openClassic(source) : openHdf5(source, defer));
  source.unlink?.();
  return dataset;
}

/** The NetCDF datasets in a file: itself, or those in it if it is a zip. */
export async function* openFile(
  { path, blob, diskPath }: InputFile,
  defer: Defer,
  onBytes: OnBytes,
): AsyncGenerator<Dataset> {
  const onDisk = IN_NODE && diskPath !== undefined;
  const source = onDisk ? await diskSource(path, diskPath, defer) : blobSource(path, blob);
  if (kindOf(await headOf(source)) !== 'zip') yield openNetcdf(source, defer);
  else
    for await (const inner of netcdfInZip(source, await listZip(blob), defer, onBytes))
      yield openNetcdf(inner, defer);
}
