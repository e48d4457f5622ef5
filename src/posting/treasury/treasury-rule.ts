// What each of the treasurer's documents debits and credits.
import { balanceSheetAccount } from '../../core/account-codes.js';
import type { CalendarDate } from '../../core/dates.js';
import { credit, debit, type Entry, type Line, offsetTo, reversed, summed } from '../../core/entries.js';
import { GL } from '../../core/gl-codes.js';
import type { Cents } from '../../core/money.js';
import type { Holding } from '../payroll/setup/terms.js';

export type HeldItem = Holding & { item: string; amount: Cents };

/** Fund balances are in their banks. A held item is in its bank too, but is owed, and so is no part of a fund balance. */
export function openingEntry(date: CalendarDate, inBanks: readonly Line[], held: readonly HeldItem[]): Entry {
  const owed = held.flatMap(({ bankAccount, liabilityAccount, amount }) => [
    debit(bankAccount, amount),
    credit(liabilityAccount, amount),
  ]);
  return { date, book: 'cash', lines: offsetTo(GL.fundBalance, summed([...inBanks, ...owed])) };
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
