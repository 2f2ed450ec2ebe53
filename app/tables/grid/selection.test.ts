import { expect, test } from 'vitest';
import { afterKey, boxOf, HEADER, single } from './selection.ts';

const bounds = { rows: 100, columns: 4, page: 10 };
const from = single({ row: 5, column: 1 });
const press = (selection, key, { far = false, extend = false } = {}) =>
  afterKey(selection, { key, far }, extend, bounds);

test.each([
  ['ArrowDown', false, 6, 1],
  ['ArrowDown', true, 99, 1],
  ['ArrowRight', true, 5, 3],
  ['PageUp', false, 0, 1],
  ['PageDown', false, 15, 1],
  ['Home', false, 5, 0],
  ['End', true, 99, 3],
])('%s (with Ctrl: %s) goes to row %d, column %d', (key, far, row, column) => {
  expect(press(from, key, { far })).toEqual(single({ row, column }));
});

test('the arrows reach the header and the new row, and stop there', () => {
  const twice = (row, key) => press(press(single({ row, column: 0 }), key), key).active.row;
  expect([twice(0, 'ArrowUp'), twice(99, 'ArrowDown')]).toEqual([HEADER, 100]);
});

test('Shift moves the far corner, and never into the header', () => {
  const stretched = press(press(from, 'ArrowUp', { far: true, extend: true }), 'ArrowUp', { extend: true });
  expect(stretched.active).toEqual(from.active);
  expect(boxOf(press(stretched, 'ArrowLeft', { extend: true }))).toEqual({
    top: 0,
    bottom: 5,
    left: 0,
    right: 1,
  });
});

test('other keys are left alone', () => {
  expect(press(from, 'x')).toBeUndefined();
});
