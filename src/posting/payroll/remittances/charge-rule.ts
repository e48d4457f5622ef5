import { cashAccountOf, fundOf } from '../../../core/account-codes.js';
import { groupBy } from '../../../core/collections.js';
import type { CalendarDate } from '../../../core/dates.js';
import { type Entry, type Line, offsetTo, summed } from '../../../core/entries.js';
import type { Cents, Rate } from '../../../core/money.js';
import { splitOver } from '../../../core/split.js';
import { accrualShares } from '../accruals/accrual-rule.js';

export const GENERAL_FUND = '001';

export const SYSTEMS = {
  STRS: { staff: 'certificated', object: '211' },
  SERS: { staff: 'classified', object: '221' },
} as const;

/** An amount on a benefit account, and the wages that it was worked out from. */
export interface Charge extends Line {
  salaryAccount: string;
  wages: Cents;
  method: 'rate' | 'share';
}

/** The benefit account that goes with a salary account. */
type AccountFor = (salaryAccount: string) => string;

function charge(accountFor: AccountFor, method: Charge['method']): (share: [Line, Cents]) => Charge {
  return ([{ account, amount: wages }, amount]) => ({
    salaryAccount: account,
    wages,
    method,
    account: accountFor(account),
    amount,
  });
}

/** Each cash account outside the general fund pays the rate on its wages, rounded once. */
export function flatCharges(wages: readonly Line[], rate: Rate, accountFor: AccountFor): Charge[] {
  const outside = wages.filter((line) => fundOf(line.account) !== GENERAL_FUND);
  const byCashAccount = [...groupBy(outside, (line) => cashAccountOf(line.account)).values()];
  return byCashAccount.flatMap((lines) => accrualShares(lines, rate)).map(charge(accountFor, 'rate'));
}

/** An amount split in proportion to wages. */
export const sharedCharges = (amount: Cents, wages: readonly Line[], accountFor: AccountFor): Charge[] =>
  splitOver(amount, wages, (line) => line.amount).map(charge(accountFor, 'share'));

/** Debit each benefit account, and credit the bank in its cash account. */
export function chargeEntry(date: CalendarDate, bank: string, charges: readonly Charge[]): Entry {
  return { date, book: 'cash', lines: offsetTo(bank, summed(charges)) };
}
