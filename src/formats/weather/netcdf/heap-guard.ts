import type { ready } from 'h5wasm';

const SIGNATURE = Array.from('GCOL\x01', (letter) => letter.charCodeAt(0));
const HEADER_BYTES = 16;
const MOST_HEAP_BYTES = 1 << 26;

/** Whether the objects of a global heap follow one another to its end. Object 0 is the free space. */
function isSound(heap: DataView): boolean {
  for (let at = HEADER_BYTES; at + HEADER_BYTES <= heap.byteLength;) {
    const size = Number(heap.getBigUint64(at + 8, true));
    const length = heap.getUint16(at, true) === 0 ? size : HEADER_BYTES + Math.ceil(size / 8) * 8;
    at += length;
    if (length < HEADER_BYTES || at > heap.byteLength) return false;
  }
  return true;
}

/**
 * HDF5 keeps strings and the links between dimensions in global heaps, which have no checksum, and one wrong
 * byte in them sends the library into an endless loop. So each heap is checked as the library reads it, and
 * a bad one loses its signature, which the library does notice.
 */
export function guardHeaps({ FS }: Awaited<typeof ready>): void {
  const read = FS.read.bind(FS);
  FS.read = (stream, buffer, offset, length, position) => {
    const from = position ?? (stream as { position: number }).position;
    const count = read(stream, buffer, offset, length, position);
    if (count < HEADER_BYTES) return count;
    const head = new DataView(buffer.buffer, buffer.byteOffset + offset, HEADER_BYTES);
    if (SIGNATURE.some((byte, at) => head.getUint8(at) !== byte)) return count;
    const size = Number(head.getBigUint64(8, true));
    const heap = new Uint8Array(Math.min(size, MOST_HEAP_BYTES));
    if (read(stream, heap, 0, heap.length, from) < size || !isSound(new DataView(heap.buffer)))
      head.setUint8(0, 0);
    return count;
  };
}
