import { cutShort } from './unreadable.ts';

/** A file that can be read at any offset. */
export interface Source {
  name: string;
  size: number;
  /** Where the HDF5 library finds the same bytes: in a blob, or at a path on disk. */
  location: Blob | string;
  /** Removes a temporary file's name once it is open, so that an interrupted run leaves nothing behind. */
  unlink?: () => void;
  /** Exactly these bytes, or an error that the file is truncated. */
  read(start: number, end: number): Promise<Uint8Array<ArrayBuffer>>;
}

/** Registers something to release when the reading is over. */
export type Defer = (release: () => void) => void;

export function blobSource(name: string, blob: Blob): Source {
  return {
    name,
    size: blob.size,
    location: blob,
    async read(start, end) {
      if (end > blob.size) throw cutShort(name);
      return new Uint8Array(await blob.slice(start, end).arrayBuffer());
    },
  };
}

const PIECE_BYTES = 1 << 20;

export async function* piecesOf(source: Source, start = 0, end = source.size) {
  for (let at = start; at < end; at += PIECE_BYTES) yield source.read(at, Math.min(end, at + PIECE_BYTES));
}
