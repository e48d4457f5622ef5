import { Decimal } from 'decimal.js';
import { refuse } from './errors.js';

/** Whole cents. Always a safe integer: a sum that would leave that range is refused. */
export type Cents = number & { readonly brand: 'Cents' };

export const ZERO = 0 as Cents;

/** Dollars with at most two decimals, up to 99,999,999,999.99 either way. */
export const AMOUNT_PATTERN = '^-?\\d{1,11}(\\.\\d{1,2})?$';

// Wide enough that the product of any amount and any rate is exact.
const Exact = Decimal.clone({ precision: 60, rounding: Decimal.ROUND_HALF_UP });
const AMOUNT = new RegExp(AMOUNT_PATTERN);

export function refuseSum(): never {
  return refuse('SUM_TOO_LARGE', '', {
    cause: 'These amounts would take the books past the most that can be kept to the cent.',
    remedy: 'Check them for a misplaced decimal point.',
  });
}

export function cents(value: number): Cents {
  if (!Number.isSafeInteger(value)) refuseSum();
  // Adding zero turns a negative zero into zero.
  return (value + 0) as Cents;
}

export function parseAmount(text: string): Cents {
  if (!AMOUNT.test(text)) {
    refuse('INVALID_REQUEST', '', {
      cause: `"${text}" is not an amount.`,
      remedy: 'Write dollars with at most two decimals.',
    });
  }
  const point = text.indexOf('.');
  const digits = point < 0 ? `${text}00` : text.slice(0, point) + text.slice(point + 1).padEnd(2, '0');
  return cents(Number(digits));
}

/** `-1234.50`, as on the wire. */
export function formatAmount(amount: Cents): string {
  const digits = String(Math.abs(amount)).padStart(3, '0');
  return `${amount < 0 ? '-' : ''}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}

/** Puts thousands separators into a figure that has two decimals. */
export const withSeparators = (figure: string): string => figure.replace(/\B(?=(\d{3})+\.)/g, ',');

/** `-1,234.50`, for people. */
export const displayAmount = (amount: Cents): string => withSeparators(formatAmount(amount));

export const add = (left: Cents, right: Cents): Cents => cents(left + right);
export const subtract = (left: Cents, right: Cents): Cents => cents(left - right);
export const negate = (amount: Cents): Cents => cents(-amount);
export const absolute = (amount: Cents): Cents => cents(Math.abs(amount));
export const least = (left: Cents, right: Cents): Cents => (left < right ? left : right);
export const atLeastZero = (amount: Cents): Cents => (amount > 0 ? amount : ZERO);

export function sum(amounts: Iterable<Cents>): Cents {
  let total = ZERO;
  for (const amount of amounts) total = add(total, amount);
  return total;
}

export const totalOf = (rows: readonly { amount: Cents }[]): Cents =>
  rows.reduce((total, row) => add(total, row.amount), ZERO);

/** Adds to one of a map's running totals. */
export function addTo<Key>(totals: Map<Key, Cents>, key: Key, amount: Cents): void {
  totals.set(key, add(totals.get(key) ?? ZERO, amount));
}

/** Totals by key, in the order in which the keys first come. */
export function totalsBy<Row extends { amount: Cents }, Key>(
  rows: Iterable<Row>,
  keyOf: (row: Row) => Key,
): Map<Key, Cents> {
  const totals = new Map<Key, Cents>();
  for (const row of rows) addTo(totals, keyOf(row), row.amount);
  return totals;
}

/** An exact fraction, such as 7 of 10 working days or "12.5" of 100. */
export interface Rate {
  parts: string | number;
  of: number;
}

export const percent = (text: string): Rate => ({ parts: text, of: 100 });
export const exceedsWhole = (rate: Rate): boolean => new Exact(rate.parts).greaterThan(rate.of);
const formatRate = (rate: Rate): string => new Exact(rate.parts).times(100).div(rate.of).toFixed(2);

/** Rounds half away from zero. */
export function applyRate(amount: Cents, rate: Rate): Cents {
  return cents(new Exact(amount).times(rate.parts).div(rate.of).round().toNumber());
}

/** `part` as a percentage of `whole` with two decimals, or null where the whole is zero. */
export function percentage(part: Cents, whole: Cents): string | null {
  return whole === 0 ? null : formatRate({ parts: part, of: whole }).replace(/^-(?=0\.00$)/, '');
}
