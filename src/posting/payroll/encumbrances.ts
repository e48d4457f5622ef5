// Payroll encumbrances: the payroll service sets what remains committed, runs release it, and voids restore it.

import { and, eq } from 'drizzle-orm';
import { type Static, Type } from 'typebox';
import type { Db } from '../../../db/connection.js';
import { inserter } from '../../../db/inserter.js';
import { commitments } from '../../../db/schema/index.js';
import { isPayrollAccount } from '../../core/account-codes.js';
import { repeats } from '../../core/collections.js';
import { type CalendarDate, fiscalYearOf, lastDay, lastPeriod } from '../../core/dates.js';
import { type Entry, type Line, offsetTo, reversed, summed } from '../../core/entries.js';
import { GL } from '../../core/gl-codes.js';
import { LIMITS } from '../../core/limits.js';
import {
  add,
  atLeastZero,
  type Cents,
  displayAmount,
  least,
  negate,
  parseAmount,
  subtract,
  sum,
  totalOf,
  ZERO,
} from '../../core/money.js';
import { balanceOn, leastFrom } from '../../core/movements.js';
import { DateText, ExpenditureAccount, Fields, List, Memo, UnsignedAmount } from '../../core/wire.js';
import { checkExists, checkOpen } from '../../ledger/account-checks.js';
import { commitmentMovements } from '../../ledger/commitments.js';
import { post } from '../../ledger/journal.js';
import { checkDate } from '../../ledger/posting-dates.js';
import { type Posted, postedView } from '../../ledger/views.js';
import { command } from '../../ledger/work.js';
import { linkDocument } from './records.js';

/** A change in what is committed, with the wages that brought it about. */
export interface CommitmentChange extends Line {
  wages: Cents;
}

export const Commitments = Fields({
  date: DateText,
  memo: Type.Optional(Memo),
  lines: List(Fields({ account: ExpenditureAccount, amount: UnsignedAmount }), LIMITS.linesInDocument),
});
export type Commitments = Static<typeof Commitments>;

/** Each change is undone again on June 30, so that what is left lapses with no year-end step. */
export function commitmentEntries(date: CalendarDate, changes: readonly Line[]): Entry[] {
  const lines = offsetTo(GL.fundBalance, summed(changes));
  return [
    { date, book: 'encumbrance', lines },
    { date: lastDay(lastPeriod(fiscalYearOf(date))), book: 'encumbrance', lines: reversed(lines), lapse: true },
  ];
}

/** What a run's wages release: on each account, no more than is left on its date or any later one. */
export function releases(db: Db, date: CalendarDate, wages: readonly Line[]): CommitmentChange[] {
  return summed(wages).flatMap(({ account, amount }) => {
    const released = least(amount, leastFrom(commitmentMovements(db, fiscalYearOf(date), account), date));
    return released > 0 ? [{ account, amount: negate(released), wages: amount }] : [];
  });
}

/** What voiding some of a run's wages restores: all that the run released beyond the wages that still stand. */
export function restorations(db: Db, runId: number, voided: readonly Line[]): CommitmentChange[] {
  return summed(voided).flatMap(({ account, amount }) => {
    const earlier = db
      .select()
      .from(commitments)
      .where(and(eq(commitments.runId, runId), eq(commitments.account, account)))
      .all();
    if (earlier.length === 0) return [];
    const released = negate(totalOf(earlier));
    const standing = atLeastZero(subtract(sum(earlier.map((each) => each.wages)), amount));
    return [{ account, amount: atLeastZero(subtract(released, standing)), wages: negate(amount) }];
  });
}

const insertCommitment = inserter(commitments);

export function recordCommitments(
  db: Db,
  document: { id: number; date: CalendarDate },
  changes: readonly CommitmentChange[],
  runId?: number,
): void {
  const { id: documentId, date } = document;
  for (const change of changes)
    insertCommitment(db, { ...change, documentId, date, fiscalYear: fiscalYearOf(date), runId });
}

export const setCommitments = command('payroll-encumbrance.post', (work, input: Commitments): Posted => {
  const { date, memo } = input;
  checkDate(work, date, 'date', 'encumbrance');
  for (const [account, index] of repeats(input.lines, (line) => line.account)) {
    work.faults.add(
      'INVALID_REQUEST',
      `lines[${index}].account`,
      `${account} is listed twice. Give each account one figure.`,
    );
  }
  const changes = input.lines.map(({ account, amount: target }, index): CommitmentChange => {
    const movements = commitmentMovements(work.db, fiscalYearOf(date), account);
    const amount = subtract(parseAmount(target), balanceOn(movements, date));
    const path = `lines[${index}].account`;
    if (checkExists(work, account, path) && amount > 0) checkOpen(work, account, date, path);
    if (!isPayrollAccount(account))
      work.faults.add(
        'WRONG_ACCOUNT_TYPE',
        path,
        `${account} is not for salaries or benefits. Encumber it with a purchase order.`,
      );
    const short = negate(add(leastFrom(movements, date), amount));
    if (short > 0) {
      const message = `${account} cannot be set to ${target} on ${date}: later postings have released ${displayAmount(short)} more than that. Date it after them.`;
      work.faults.add('DATE_OUT_OF_RANGE', `lines[${index}].amount`, message);
    }
    return { account, amount, wages: ZERO };
  });

  const document = post(work, {
    type: 'payroll-encumbrance',
    date,
    memo,
    body: input,
    entries: commitmentEntries(date, changes),
  });
  linkDocument(work.db, document);
  recordCommitments(
    work.db,
    document,
    changes.filter((change) => change.amount !== 0),
  );
  return postedView(document);
});
