import { type Cents, cents, ZERO } from './money.js';

/** Percentages and hours have at most six decimals, so as millionths they are whole numbers. */
export const WEIGHT_PATTERN = '^-?\\d{1,6}(\\.\\d{1,6})?$';
const MILLION = 1_000_000;
export const HUNDRED_PERCENT = 100 * MILLION;

export function parseWeight(text: string): number {
  // With twelve digits at most, the product is far less than a half from the exact one.
  return Math.round(Number(text) * MILLION);
}

export const formatWeight = (weight: number): string => (weight / MILLION).toFixed(6).replace(/\.?0+$/, '');

function divided(size: number, weights: readonly number[]): { floor: number; remainder: number | bigint }[] {
  const whole = weights.reduce((total, weight) => total + weight, 0);
  if (Number.isSafeInteger(size * whole)) {
    return weights.map((weight) => {
      const remainder = (size * weight) % whole;
      return { floor: (size * weight - remainder) / whole, remainder };
    });
  }
  // The same in big integers, which are several times slower.
  const bigWhole = weights.reduce((total, weight) => total + BigInt(weight), 0n);
  return weights.map((weight) => {
    const product = BigInt(size) * BigInt(weight);
    return { floor: Number(product / bigWhole), remainder: product % bigWhole };
  });
}

/**
 * Splits an amount by whole, non-negative weights, by largest remainder: each share is floored, and the
 * cents left over go to the largest remainders, the earlier first on a tie. A negative amount splits as its
 * absolute value, negated.
 */
export function split(amount: Cents, weights: readonly number[]): Cents[] {
  if (amount === 0) return weights.map(() => ZERO);
  if (weights.some((weight) => weight < 0) || !weights.some((weight) => weight > 0)) {
    throw new Error('A split needs weights that are not negative and not all zero');
  }
  if (weights.length === 1) return [amount];

  const size = Math.abs(amount);
  const shares = divided(size, weights);
  const leftOver = shares.reduce((left, share) => left - share.floor, size);
  if (leftOver === 1) shares.reduce((first, share) => (share.remainder > first.remainder ? share : first)).floor += 1;
  else if (leftOver > 1) {
    const byRemainder = shares.toSorted((a, b) =>
      a.remainder === b.remainder ? 0 : a.remainder < b.remainder ? 1 : -1,
    );
    for (const share of byRemainder.slice(0, leftOver)) share.floor += 1;
  }
  return shares.map((share) => cents(Math.sign(amount) * share.floor));
}

/** Splits an amount over rows by their weights, and pairs each row with its share. */
export function splitOver<Row>(amount: Cents, rows: readonly Row[], weightOf: (row: Row) => number): [Row, Cents][] {
  const shares = split(amount, rows.map(weightOf));
  return rows.map((row, index) => [row, shares[index] ?? ZERO]);
}
