import { expect, it } from 'vitest';
import { fromTyped, listFromTyped, toTyped, withThousands } from './typed-values.ts';

it('reads numbers, and keeps other text for the check to report', () => {
  expect(['12', ' 1e-3 ', '20,000', '', '0,500', '1,5', '5 kg'].map((text) => fromTyped(text))).toEqual([
    12,
    0.001,
    20_000,
    undefined,
    '0,500',
    '1,5',
    '5 kg',
  ]);
});

it('keeps a rate typed in kg/h in g/s, and shows it as it was typed', () => {
  expect(fromTyped('9', 3.6)).toBe(2.5);
  for (const text of ['1', '0.4', '15', '0.007']) expect(toTyped(fromTyped(text, 3.6), 3.6)).toBe(text);
});

it('shows thousands separators that it reads back', () => {
  expect(['999', '20000', '1234.5678', '12345 kg'].map(withThousands)).toEqual([
    '999',
    '20,000',
    '1,234.5678',
    '12345 kg',
  ]);
  expect(fromTyped('1,234.5678')).toBe(1234.5678);
});

it('tells a list from a thousands separator', () => {
  expect(listFromTyped('1,500')).toEqual([1500]);
  expect(listFromTyped('1,500, 200; 30')).toEqual([1500, 200, 30]);
  expect(listFromTyped('100,200,300')).toEqual([100, 200, 300]);
  expect(listFromTyped('250,000')).toEqual([250_000]);
  expect(listFromTyped('[5,6,7]')).toEqual([5, 6, 7]);
  expect(listFromTyped('2025,2026,')).toEqual([2025, 2026]);
  expect(listFromTyped('repair days')).toEqual(['repair days']);
  expect(listFromTyped(' ')).toBeUndefined();
});
