import type * as H5wasm from 'h5wasm';
import { guardHeaps } from './heap-guard.ts';

export const IN_NODE = typeof process === 'object' && typeof process.versions?.node === 'string';

export interface Library {
  h5wasm: typeof H5wasm;
  module: Awaited<typeof H5wasm.ready>;
}

let loading: Promise<Library> | undefined;

async function load(): Promise<Library> {
  // Naming Node's build through a variable keeps bundlers from putting it into the app.
  const nodeBuild = 'h5wasm/node';
  const h5wasm: typeof H5wasm = IN_NODE ? await import(/* @vite-ignore */ nodeBuild) : await import('h5wasm');
  const module = await h5wasm.ready;
  // Without this, a failed read returns whatever was in memory.
  module.activate_throwing_error_handler();
  guardHeaps(module);
  return { h5wasm, module };
}

/** The HDF5 library is over 4 MB, so it is loaded when first needed. A failed download is tried again. */
export function loadH5wasm(): Promise<Library> {
  loading ??= load().catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  return loading;
}
