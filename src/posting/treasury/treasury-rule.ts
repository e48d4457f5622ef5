// What each of the treasurer's documents debits and credits.
import { balanceSheetAccount, kindOf } from '../../core/account-codes.js';
import type { CalendarDate } from '../../core/dates.js';
import {
  credit,
  debit,
  type Entry,
  type Line,
  offsetTo,
  type PostedEntry,
  reversed,
  summed,
} from '../../core/entries.js';
import { GL } from '../../core/gl-codes.js';
import type { Cents } from '../../core/money.js';
import type { Holding } from '../payroll/setup/terms.js';
import { asPriorYearRefund, isLaterYear, reversalOfEntry } from '../reversal-rule.js';

export type HeldItem = Holding & { item: string; amount: Cents };

/** Fund balances are in their banks. A held item is in its bank too, but is owed, and so is no part of a fund balance. */
export function openingEntry(date: CalendarDate, inBanks: readonly Line[], held: readonly HeldItem[]): Entry {
  const owed = held.flatMap(({ bankAccount, liabilityAccount, amount }) => [
    debit(bankAccount, amount),
    credit(liabilityAccount, amount),
  ]);
  return { date, book: 'cash', lines: offsetTo(GL.fundBalance, summed([...inBanks, ...owed])) };
}

/** A budget stands on the side that the real thing will: expenditure a debit, revenue a credit. */
export function budgetEntry(date: CalendarDate, changes: readonly Line[]): Entry {
  const lines = changes.map((line) => (kindOf(line.account) === 'revenue' ? credit(line.account, line.amount) : line));
  return { date, book: 'budget', lines: offsetTo(GL.fundBalance, lines) };
}

/** Credit each line's account, and debit the bank in its cash account. */
export function receiptEntry(date: CalendarDate, bank: string, received: readonly Line[]): Entry {
  return { date, book: 'cash', lines: offsetTo(bank, reversed(received)) };
}

/** The paying fund has an expenditure and the other a receipt, and the bank's money moves between them. */
export function transferEntry(
  date: CalendarDate,
  bank: string,
  { paid, received }: { paid: string; received: string },
  amount: Cents,
): Entry {
  return { date, book: 'cash', lines: offsetTo(bank, [debit(paid, amount), credit(received, amount)]) };
}

/** One cash account's money leaves one bank code for another, so no USAS figure moves. */
export function bankTransferEntry(
  date: CalendarDate,
  { account, from, to }: { account: string; from: string; to: string },
  amount: Cents,
): Entry {
  const lines = [debit(balanceSheetAccount(account, to), amount), credit(balanceSheetAccount(account, from), amount)];
  return { date, book: 'cash', lines };
}

/** Encumbrances are not reversed but restored, since what an order has left may have changed. */
export function reversalEntries(original: readonly PostedEntry[], date: CalendarDate): Entry[] {
  return original
    .filter((entry) => entry.book !== 'encumbrance')
    .map((entry) => {
      const reversal = reversalOfEntry(entry, date);
      return entry.book === 'cash' && isLaterYear(date, entry.date)
        ? { ...reversal, lines: summed(reversal.lines.map(asPriorYearRefund)) }
        : reversal;
    });
}
