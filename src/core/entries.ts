import { cashAccountOf } from './account-codes.js';
import { joined } from './collections.js';
import type { CalendarDate } from './dates.js';
import { type Cents, negate, totalsBy } from './money.js';

export const BOOKS = ['cash', 'accrual', 'budget', 'encumbrance'] as const;
export type Book = (typeof BOOKS)[number];

/** A debit is positive and a credit negative. */
export interface Line {
  account: string;
  amount: Cents;
}

export interface Entry {
  date: CalendarDate;
  book: Book;
  lines: readonly Line[];
  /** The entry that this one undoes. */
  reverses?: number;
  /** It only makes a commitment lapse at year end, so budget control does not count it. */
  lapse?: boolean;
}

export interface PostedEntry extends Entry {
  id: number;
}

export const debit = (account: string, amount: Cents): Line => ({ account, amount });
export const credit = (account: string, amount: Cents): Line => ({ account, amount: negate(amount) });
export const reversed = (lines: readonly Line[]): Line[] => lines.map((line) => credit(line.account, line.amount));

export const linesIn = (entries: readonly Entry[], book: Book): Line[] =>
  joined(entries.filter((entry) => entry.book === book).map((entry) => entry.lines));

/** One line per account, with those that come to zero left out. */
export function summed(lines: Iterable<Line>): Line[] {
  return [...totalsBy(lines, (line) => line.account)]
    .filter(([, amount]) => amount !== 0)
    .map(([account, amount]) => debit(account, amount));
}

/** Debits less credits in each cash account. */
export function netByCashAccount(lines: Iterable<Line>): Map<string, Cents> {
  return totalsBy(lines, (line) => cashAccountOf(line.account));
}

/** The lines, then one on `glCode` in each cash account to bring it into balance. */
export function offsetTo(glCode: string, lines: readonly Line[]): Line[] {
  const offsets = [...netByCashAccount(lines)].map(([cashAccount, net]) => credit(`${cashAccount}:${glCode}`, net));
  return [...lines, ...summed(offsets)];
}
