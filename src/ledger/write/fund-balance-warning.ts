import { perConnection } from '../../../db/connection.js';
import { cashAccountOf } from '../../core/account-codes.js';
import { sortedBy } from '../../core/collections.js';
import { type Period, periodOf } from '../../core/dates.js';
import { type Entry, linesIn } from '../../core/entries.js';
import { add, addTo, type Cents, displayAmount, formatAmount, ZERO } from '../../core/money.js';
import { flowOf } from '../balances/balances.js';
import type { Work } from './work.js';

// One row for all months up to the entry's, then one for each later month.
const selectMonthlyChanges = perConnection((db) =>
  db.$client
    .prepare<{ id: number; period: Period }, [month: Period, amount: Cents]>(
      `select :period as month, -coalesce(sum(expenditure + revenue + equity), 0) as amount
     from cash_balances where account_id = :id and book = 'cash' and period <= :period
     union all
     select period, -(expenditure + revenue + equity)
     from cash_balances where account_id = :id and book = 'cash' and period > :period`,
    )
    .raw(),
);

/**
 * Warns where stored entries lowered a fund balance that is below zero at the end of their month or a later one.
 * It is never a refusal: Ohio allows a grant fund a deficit while a state payment is pending.
 */
export function warnOfDeficits(work: Work, entries: readonly Entry[]): void {
  const period = periodOf(entries.find((entry) => entry.book === 'cash')?.date ?? '');
  const recoding = work.recoding(Number.POSITIVE_INFINITY);
  const lowered = new Map<string, Cents>();
  for (const { account, amount } of linesIn(entries, 'cash')) {
    if (flowOf(work.chart, work.chart.get(account))) addTo(lowered, cashAccountOf(account), amount);
  }
  for (const [cashAccount, amount] of lowered) {
    if (amount <= 0) continue;
    let balance = ZERO;
    const changes = new Map<Period, Cents>();
    for (const code of recoding.sources(cashAccount)) {
      const id = work.chart.find(code)?.id;
      if (id === undefined) continue;
      for (const [month, change] of selectMonthlyChanges(work.db).all({ id, period })) addTo(changes, month, change);
    }
    for (const [month, change] of sortedBy(changes, ([month]) => month)) {
      balance = add(balance, change);
      if (balance >= 0) continue;
      work.warn('NEGATIVE_FUND_BALANCE', {
        cause: `The fund balance of ${cashAccount} is ${displayAmount(balance)} at the end of ${month}.`,
        remedy: 'Unless a payment to it is pending, cover it with an advance or a transfer.',
        figures: { account: cashAccount, period: month, balance: formatAmount(balance) },
      });
      break;
    }
  }
}
