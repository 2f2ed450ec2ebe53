/**
 * Zeroed typed arrays for the state of a simulation. Making and collecting some hundred of them takes a third of
 * a small simulation's time, so inside `withScratch` they are cut from one buffer that is used again and again.
 * Outside it they are ordinary arrays.
 */

let memory = new Uint8Array(0);
/** The bytes in use, or -1 outside `withScratch`, and the most that have been wanted at once. */
let used = -1;
let wanted = 0;

/** Runs `work`, whose result must hold no array made here: they are reused once it returns. */
export function withScratch<T>(work: () => T): T {
  const before = used;
  if (before < 0 && wanted > memory.length) memory = new Uint8Array(Math.ceil(1.1 * wanted));
  used = Math.max(0, before);
  try {
    return work();
  } finally {
    used = before;
  }
}

/** The offset of so many zeroed bytes, or -1 if there is no room. There will be next time. */
function reserve(bytes: number): number {
  if (used < 0) return -1;
  const offset = used;
  used += 8 * Math.ceil(bytes / 8);
  wanted = Math.max(wanted, used);
  if (used > memory.length) return -1;
  memory.fill(0, offset, used);
  return offset;
}

export function floats(length: number): Float64Array {
  const offset = reserve(8 * length);
  return offset < 0 ? new Float64Array(length) : new Float64Array(memory.buffer, offset, length);
}

export function ints(length: number): Int32Array {
  const offset = reserve(4 * length);
  return offset < 0 ? new Int32Array(length) : new Int32Array(memory.buffer, offset, length);
}

export function bytes(length: number): Uint8Array {
  const offset = reserve(length);
  return offset < 0 ? new Uint8Array(length) : new Uint8Array(memory.buffer, offset, length);
}

/** `into`, filled from the start with `values`. */
export function filled<T extends Float64Array | Int32Array | Uint8Array>(into: T, values: T | undefined): T {
  if (values) into.set(values.length > into.length ? values.subarray(0, into.length) : values);
  return into;
}
