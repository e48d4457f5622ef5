import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseWeight, split } from '../../src/core/split.js';

test.each([
  [18225, [98, 2], [17861, 364]],
  [66013, [50, 50, 0], [33007, 33006, 0]],
  [-66013, [50, 50, 0], [-33007, -33006, 0]],
  [100, [1, 1, 1], [34, 33, 33]],
  [2, [1, 3, 3], [0, 1, 1]],
])('%i cents by %j is %j', (amount, weights, shares) => expect(split(amount, weights)).toEqual(shares));

test('weights are exact to six decimals', () => {
  expect(['33.333334', '0.1', '100'].map(parseWeight)).toEqual([33_333_334, 100_000, 100_000_000]);
});

test('shares add up, are each within a cent of exact, and mirror for a negative amount', () => {
  const amounts = fc.integer({ min: 0, max: 9999999999999 });
  const weightLists = fc
    .array(fc.integer({ min: 0, max: 9999999999999 }), { minLength: 1, maxLength: 12 })
    .filter((list) => list.some(Boolean));
  const property = fc.property(amounts, weightLists, (amount, weights) => {
    const shares = split(amount, weights);
    const whole = weights.reduce((total, weight) => total + BigInt(weight), 0n);
    expect(shares.reduce((total, share) => total + share, 0)).toBe(amount);
    shares.forEach((share, index) => {
      const error = BigInt(share) * whole - BigInt(amount) * BigInt(weights[index]);
      expect(error < whole && -error < whole).toBe(true);
    });
    expect(split(-amount, weights).map(Math.abs)).toEqual(shares);
  });
  fc.assert(property, { seed: 2, numRuns: 500 });
});
