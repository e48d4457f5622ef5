// Undoing what a document posted.
import { cashAccountOf, kindOf, revenueAccountOf } from '../core/account-codes.js';
import { type CalendarDate, fiscalYearOf } from '../core/dates.js';
import { type Entry, type Line, reversed } from '../core/entries.js';
import { deriveAccount } from '../ledger/account-checks.js';
import type { Work } from '../ledger/work.js';

const PRIOR_YEAR_REFUND = '5300';

export function reversalOfEntry(entry: Entry & { id?: number }, date: CalendarDate): Entry {
  return { date, book: entry.book, lines: reversed(entry.lines), reverses: entry.id };
}

export const isLaterYear = (date: CalendarDate, original: CalendarDate): boolean =>
  fiscalYearOf(date) > fiscalYearOf(original);

/** An earlier year's expenditure stands, so money that comes back is receipt 5300 of its cash account. */
export function asPriorYearRefund<Each extends Line>(line: Each): Each {
  return kindOf(line.account) === 'expenditure'
    ? { ...line, account: revenueAccountOf(cashAccountOf(line.account), PRIOR_YEAR_REFUND) }
    : line;
}

export function deriveRefundAccounts(work: Work, lines: readonly Line[]): void {
  for (const { account } of lines) {
    if (account === revenueAccountOf(cashAccountOf(account), PRIOR_YEAR_REFUND))
      deriveAccount(work, account, 'Refund of prior-year expenditure');
  }
}
