import { expect, test } from 'vitest';
import { parcelOf } from './parcel.ts';

test('a parcel arrives equal to its value, which keeps its own arrays', () => {
  const rates = new Float64Array(20_000).map((_, i) => i).subarray(5);
  const value = { methods: [{ rates, small: Int32Array.of(1), name: 'a', wind: undefined }], ids: ['x'] };
  const buffers = [];
  const arrived = structuredClone(parcelOf(value, buffers), { transfer: buffers });
  expect(arrived).toEqual(value);
  expect([buffers.length, rates.length]).toEqual([1, 19_995]);
});
