// What payments and purchase orders debit and credit.
import type { CalendarDate } from '../../core/dates.js';
import { type Entry, type Line, offsetTo } from '../../core/entries.js';
import { atLeastZero, type Cents, least } from '../../core/money.js';

/** Debit each line's account, and credit the bank in its cash account. */
export function disbursementEntry(date: CalendarDate, bank: string, paid: readonly Line[]): Entry {
  return { date, book: 'cash', lines: offsetTo(bank, paid) };
}

/** A payment releases what it pays of an order line, never below zero. A final one releases all that is left. */
export function releasedBy(paid: Cents, left: Cents, { final }: { final?: boolean }): Cents {
  return final ? left : least(atLeastZero(paid), left);
}
