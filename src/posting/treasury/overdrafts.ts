// Whether a fund has in a bank what is being moved out of it.

import { perConnection } from '../../../db/connection.js';
import { cashAccountOf, glCodeOf } from '../../core/account-codes.js';
import { shortfall } from '../../core/amount-figures.js';
import { type CalendarDate, type Period, periodOf } from '../../core/dates.js';
import type { Entry } from '../../core/entries.js';
import { type Cents, displayAmount, negate } from '../../core/money.js';
import { leastFrom, type Movement } from '../../core/movements.js';
import type { Books } from '../../ledger/books.js';
import type { Work } from '../../ledger/write/work.js';

const selectMovements = perConnection((db) =>
  db.$client.prepare<{ id: number; period: Period }, Movement>(
    `select '' as date, coalesce(sum(amount), 0) as amount from balances
     where account_id = :id and book = 'cash' and period < :period
     union all
     select date, sum(amount) from lines cross join entries on entries.id = entry_id
     where account_id = :id and lines.book = 'cash' and period in (
       select period from balances where account_id = :id and book = 'cash' and period >= :period)
     group by date`,
  ),
);

/** The least that a fund has in one bank on a date or any later one, under every code that the fund has had. */
function leastInBank(books: Books, account: string, date: CalendarDate): Cents {
  const movements = books
    .recoding(Number.POSITIVE_INFINITY)
    .sources(account)
    .flatMap((code) => books.chart.find(code)?.id ?? [])
    .flatMap((id) => selectMovements(books.db).all({ id, period: periodOf(date) }));
  return leastFrom(movements, date);
}

/** Call it with a bank transfer's entries before they are written. */
export function warnOfOverdrafts(work: Work, entries: readonly Entry[], path: string): void {
  for (const { date, lines } of entries) {
    for (const { account, amount } of lines.filter((line) => line.amount < 0)) {
      const [held, taken] = [leastInBank(work, account, date), negate(amount)];
      if (taken <= held) continue;
      work.warn(
        'OVER_BANK_BALANCE',
        {
          cause: `${cashAccountOf(account)} has ${displayAmount(held)} in bank ${glCodeOf(account)} from ${date} on, and this takes ${displayAmount(taken)} out of it.`,
          remedy: 'Check the amount, the date and which way the money goes.',
          figures: { account: cashAccountOf(account), bank: glCodeOf(account), ...shortfall(held, taken) },
        },
        path,
      );
    }
  }
}
