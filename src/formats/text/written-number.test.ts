import { expect, test } from 'vitest';
import { normaliseTypedNumber } from './written-number.ts';

test.each([
  [' 12 ', '12'],
  ['0,5', '0.5'],
  ['0,125', '0.125'],
  ['1.234', '1.234'],
  ['1,234.5', '1234.5'],
  ['1.234,5', '1234.5'],
  ['1 234,5', '1234.5'],
  ['1,234,567', '1234567'],
  ['$1,200', '1200'],
  ['1.200 €', '1200'],
  ['-$20', '-20'],
  ['($20.50)', '-20.50'],
  [' $-  ', '0'],
  ['−1,5E-03', '-1.5E-03'],
  ['.5', '0.5'],
])('%j is the number %s', (typed, plain) => expect(normaliseTypedNumber(typed)).toBe(plain));

test.each([
  '1,234',
  '1,234 €',
  '5,6,7',
  '7, 14',
  '12 34',
  '1.2.3',
  '--1',
  '(-1)',
  '$',
  '12 kg',
  '50%',
  'e5',
  '',
])('%j stays as typed', (typed) => expect(normaliseTypedNumber(typed)).toBe(typed));
