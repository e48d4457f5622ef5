import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyRate, displayAmount, formatAmount, parseAmount, percent, percentage, sum } from '../../src/core/money.js';

test.each([
  ['1234.5', 123450],
  ['0.07', 7],
  ['-0.07', -7],
  ['-0', 0],
  ['19.99', 1999],
  ['99999999999.99', 9999999999999],
])('%s is %i cents', (text, cents) => expect(parseAmount(text)).toBe(cents));

test.each(['', '1.005', '1e3', '1,000', '.5', '5.', ' 5', '+5', '100000000000'])('"%s" is no amount', (text) => {
  expect(() => parseAmount(text)).toThrow('is not an amount');
});

test('any amount survives being written and read', () => {
  const amounts = fc.integer({ min: -9999999999999, max: 9999999999999 });
  fc.assert(
    fc.property(amounts, (amount) => parseAmount(formatAmount(amount)) === amount),
    { seed: 1 },
  );
});

test('people see thousands separators', () => {
  expect([-123456789, 100000, 99999, -5].map(displayAmount)).toEqual(['-1,234,567.89', '1,000.00', '999.99', '-0.05']);
});

test('a rate rounds half away from zero', () => {
  expect([101, -101, 100].map((amount) => applyRate(amount, percent('50')))).toEqual([51, -51, 50]);
  expect(applyRate(1000, percent('1.45'))).toBe(15);
  expect(applyRate(10000, { parts: 2, of: 3 })).toBe(6667);
});

test('a percentage of nothing is null, and a tiny negative one is zero', () => {
  expect([percentage(1, 3), percentage(5, 0), percentage(-1, 10_000_000)]).toEqual(['33.33', null, '0.00']);
});

test('a sum that could not be kept to the cent is refused', () => {
  expect(() => sum(Array(901).fill(9999999999999))).toThrow('the most that can be kept to the cent');
});
