const LARGE_BYTES = 1 << 16;
/** A longer list is a table's rows or a model's names, and holds no typed array. */
const LONGEST_SEARCHED = 1000;

/**
 * A value for a worker, with copies of its large typed arrays to hand over. Copying them here is several times
 * quicker than leaving it to `postMessage`.
 */
export function parcelOf(value: unknown, buffers: ArrayBuffer[]): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (ArrayBuffer.isView(value)) {
    if (value.byteLength < LARGE_BYTES) return value;
    const copy = (value as Uint8Array).slice();
    buffers.push(copy.buffer);
    return copy;
  }
  if (Array.isArray(value))
    return value.length > LONGEST_SEARCHED ? value : value.map((item) => parcelOf(item, buffers));
  if (Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, parcelOf(part, buffers)]));
}
