import { type Cents, cents, ZERO } from './money.js';

/** Percentages and hours have at most six decimals, so as millionths they are whole numbers. */
export const WEIGHT_PATTERN = '^-?\\d{1,6}(\\.\\d{1,6})?$';
const MILLION = 1_000_000;
export const HUNDRED_PERCENT = 100 * MILLION;

export function parseWeight(text: string): number {
  const [whole, fraction = ''] = text.split('.');
  return Number(`${whole}${fraction.padEnd(6, '0')}`);
}

export const formatWeight = (weight: number): string => (weight / MILLION).toFixed(6).replace(/\.?0+$/, '');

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

  // The product of an amount and a weight can pass the range of a safe integer.
  const size = BigInt(Math.abs(amount));
  const whole = weights.reduce((total, weight) => total + BigInt(weight), 0n);
  const shares = weights.map((weight) => {
    const product = size * BigInt(weight);
    return { floor: Number(product / whole), remainder: product % whole };
  });
  const leftOver = shares.reduce((left, share) => left - share.floor, Math.abs(amount));
  if (leftOver > 0) {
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
