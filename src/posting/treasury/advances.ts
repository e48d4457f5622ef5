import { eq } from 'drizzle-orm';
import { inserter } from '../../../db/inserter.js';
import { advances } from '../../../db/schema/index.js';
import { shortfall } from '../../core/amount-figures.js';
import type { CalendarDate } from '../../core/dates.js';
import { type Cents, displayAmount, negate } from '../../core/money.js';
import { leastFrom } from '../../core/movements.js';
import type { Work } from '../../ledger/write/work.js';
import type { UndoStep } from '../reversals.js';
import { loans } from './between-funds.js';

export const recordAdvance = inserter(advances);

/** What is outstanding is the least that it is on the date or any later one. */
export function validateOutstanding(
  work: Work,
  pair: { lender: string; borrower: string },
  amount: Cents,
  date: CalendarDate,
  path: string,
): void {
  const everyYear = Number.POSITIVE_INFINITY;
  const [lender, borrower] = [pair.lender, pair.borrower].map((code) => work.recoding(everyYear).shown(code));
  const loan = loans(work, everyYear).find((each) => each.lender === lender && each.borrower === borrower);
  const outstanding = leastFrom(loan?.movements ?? [], date);
  if (amount <= outstanding) return;
  const state = `${pair.borrower} owes ${pair.lender} ${displayAmount(outstanding)} of advances from ${date} on, which is less than ${displayAmount(amount)}`;
  work.faults.add('OVER_REPAYMENT', path, {
    cause: `${state}.`,
    remedy: 'Repay no more than that, or check the date and which fund pays.',
    figures: { account: pair.borrower, otherAccount: pair.lender, ...shortfall(outstanding, amount) },
  });
}

export const undoAdvances: UndoStep = (work, { original, date }) => {
  const advanced = work.db.select().from(advances).where(eq(advances.documentId, original.id)).all();
  for (const advance of advanced) validateOutstanding(work, advance, advance.amount, date, 'id');
  return {
    record({ id: documentId }) {
      for (const { lender, borrower, amount } of advanced)
        recordAdvance(work.db, { documentId, date, lender, borrower, amount: negate(amount) });
    },
  };
};
