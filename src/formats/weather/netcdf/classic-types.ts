import type { NumberType } from './dataset.ts';

export interface ClassicType {
  name: NumberType | 'char';
  bytes: number;
  get(view: DataView, at: number): number;
}

/** By the code in the header. Values are big-endian. Codes from 7 belong to CDF-5. */
export const CLASSIC_TYPES: Record<number, ClassicType | undefined> = {
  1: { name: 'int8', bytes: 1, get: (view, at) => view.getInt8(at) },
  2: { name: 'char', bytes: 1, get: (view, at) => view.getUint8(at) },
  3: { name: 'int16', bytes: 2, get: (view, at) => view.getInt16(at) },
  4: { name: 'int32', bytes: 4, get: (view, at) => view.getInt32(at) },
  5: { name: 'float32', bytes: 4, get: (view, at) => view.getFloat32(at) },
  6: { name: 'float64', bytes: 8, get: (view, at) => view.getFloat64(at) },
  7: { name: 'uint8', bytes: 1, get: (view, at) => view.getUint8(at) },
  8: { name: 'uint16', bytes: 2, get: (view, at) => view.getUint16(at) },
  9: { name: 'uint32', bytes: 4, get: (view, at) => view.getUint32(at) },
  10: { name: 'int64', bytes: 8, get: (view, at) => Number(view.getBigInt64(at)) },
  11: { name: 'uint64', bytes: 8, get: (view, at) => Number(view.getBigUint64(at)) },
};

export const padded = (bytes: number): number => Math.ceil(bytes / 4) * 4;

/** Copies `count` values. The two types that weather comes in have loops of their own, for speed. */
export function decodeRow(
  { name, bytes, get }: ClassicType,
  view: DataView,
  from: number,
  values: Float32Array | Float64Array,
  to: number,
  count: number,
): void {
  if (name === 'int16') for (let at = 0; at < count; at++) values[to + at] = view.getInt16(from + at * 2);
  else if (name === 'float32')
    for (let at = 0; at < count; at++) values[to + at] = view.getFloat32(from + at * 4);
  else for (let at = 0; at < count; at++) values[to + at] = get(view, from + at * bytes);
}
