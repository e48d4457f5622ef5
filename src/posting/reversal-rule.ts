// Undoing what a document posted.
import { cashAccountOf, kindOf, revenueAccountOf } from '../core/account-codes.js';
import { type CalendarDate, fiscalYearOf } from '../core/dates.js';
import { type Entry, type Line, reversed } from '../core/entries.js';

const PRIOR_YEAR_REFUND = '5300';

export const refundAccountOf = (account: string): string => revenueAccountOf(cashAccountOf(account), PRIOR_YEAR_REFUND);

export function reversalOfEntry(entry: Entry & { id?: number }, date: CalendarDate): Entry {
  return { date, book: entry.book, lines: reversed(entry.lines), reverses: entry.id };
}

export const isLaterYear = (date: CalendarDate, original: CalendarDate): boolean =>
  fiscalYearOf(date) > fiscalYearOf(original);

/** An earlier year's expenditure stands, so money that comes back is receipt 5300 of its cash account. */
export function asPriorYearRefund<Each extends Line>(line: Each): Each {
  return kindOf(line.account) === 'expenditure' ? { ...line, account: refundAccountOf(line.account) } : line;
}
