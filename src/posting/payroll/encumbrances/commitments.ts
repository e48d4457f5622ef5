// What payroll has committed to each salary account. It lapses on June 30 and is never carried over.
import { and, between, eq, lte, sql } from 'drizzle-orm';
import { type Db, perConnection } from '../../../../db/connection.js';
import { commitments } from '../../../../db/schema/index.js';
import { fiscalYearOf, lastDay, lastPeriod, type Period } from '../../../core/dates.js';
import type { Line } from '../../../core/entries.js';
import type { Movement } from '../../../core/movements.js';
import { sumOf } from '../../../ledger/balances/balances.js';

const inYear = eq(commitments.fiscalYear, sql.placeholder('fiscalYear'));

const selectMovements = perConnection((db) =>
  db
    .select({ date: commitments.date, amount: commitments.amount, sets: commitments.sets })
    .from(commitments)
    .where(and(inYear, eq(commitments.account, sql.placeholder('account'))))
    .prepare(),
);
const selectTotals = perConnection((db) =>
  db
    .select({ account: commitments.account, amount: sumOf(commitments.amount) })
    .from(commitments)
    .where(and(inYear, lte(commitments.date, sql.placeholder('date'))))
    .groupBy(commitments.account)
    .prepare(),
);

export const commitmentMovements = (db: Db, fiscalYear: number, account: string): (Movement & { sets: boolean })[] =>
  selectMovements(db).all({ fiscalYear, account });

/** What is still committed at the end of a period. */
export function openCommitments(db: Db, period: Period): Line[] {
  const fiscalYear = fiscalYearOf(period);
  return period === lastPeriod(fiscalYear) ? [] : selectTotals(db).all({ fiscalYear, date: lastDay(period) });
}

const selectInFund = perConnection((db) =>
  db
    .select({ account: commitments.account, amount: sumOf(commitments.amount) })
    .from(commitments)
    .where(and(inYear, between(commitments.account, sql.placeholder('low'), sql.placeholder('high'))))
    .groupBy(commitments.account)
    .prepare(),
);

/** What a fund's accounts have left committed after all of a fiscal year's postings, before it lapses. */
export function committedInFund(db: Db, fiscalYear: number, fund: string): Line[] {
  return selectInFund(db).all({ fiscalYear, low: fund, high: `${fund}~` });
}
