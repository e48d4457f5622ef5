// What a payment debits and credits.
import type { CalendarDate } from '../../core/dates.js';
import { type Entry, type Line, offsetTo } from '../../core/entries.js';

/** Debit each line's account, and credit the bank in its cash account. */
export function disbursementEntry(date: CalendarDate, bank: string, paid: readonly Line[]): Entry {
  return { date, book: 'cash', lines: offsetTo(bank, paid) };
}
