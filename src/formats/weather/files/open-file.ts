import type { InputFile } from '../../project.ts';
import { openClassic } from '../netcdf/classic.ts';
import type { Dataset } from '../netcdf/dataset.ts';
import { IN_NODE } from '../netcdf/h5wasm.ts';
import { openHdf5 } from '../netcdf/hdf5.ts';
import { diskSource } from './disk.ts';
import { HEAD_BYTES, kindOf, notNetcdf } from './kind.ts';
import { blobSource, type Defer } from './source.ts';

/** The NetCDF datasets in a file. */
export async function* openFile(file: InputFile, defer: Defer): AsyncGenerator<Dataset> {
  const source =
    IN_NODE && file.diskPath !== undefined
      ? await diskSource(file.path, file.diskPath, defer)
      : blobSource(file.path, file.blob);
  const head = await source.read(0, Math.min(source.size, HEAD_BYTES));
  const kind = kindOf(head);
  if (kind === 'netcdf3') yield openClassic(source);
  else if (kind === 'netcdf4') yield openHdf5(source, defer);
  else throw notNetcdf(source.name, head);
}
