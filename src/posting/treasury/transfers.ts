// Transfers, advances and repayments between funds.
import { type Static, Type } from 'typebox';
import { inserter } from '../../../db/inserter.js';
import { advances } from '../../../db/schema/index.js';
import { expenditureAccountOf, revenueAccountOf } from '../../core/account-codes.js';
import type { CalendarDate } from '../../core/dates.js';
import { credit, debit, offsetTo } from '../../core/entries.js';
import { GL } from '../../core/gl-codes.js';
import { type Cents, displayAmount, negate, parseAmount } from '../../core/money.js';
import { leastFrom } from '../../core/movements.js';
import { CashAccount, DateText, Fields, GlCodeText, Memo, OneOf, PositiveAmount } from '../../core/wire.js';
import { checkGlCode, checkOpen, checkPostable, deriveAccount } from '../../ledger/account-checks.js';
import { loans, TRANSFER_CODES, TRANSFER_KINDS } from '../../ledger/between-funds.js';
import { post } from '../../ledger/journal.js';
import { checkDate } from '../../ledger/posting-dates.js';
import { type Posted, postedView } from '../../ledger/views.js';
import { command, type Work } from '../../ledger/work.js';

export const FundTransfer = Fields({
  date: DateText,
  kind: OneOf(TRANSFER_KINDS),
  from: CashAccount,
  to: CashAccount,
  amount: PositiveAmount,
  bank: Type.Optional(GlCodeText),
  memo: Type.Optional(Memo),
});
export type FundTransfer = Static<typeof FundTransfer>;

export const recordAdvance = inserter(advances);

export function checkDifferent(work: Work, from: string, to: string, path: string): void {
  if (from === to)
    work.faults.add('INVALID_REQUEST', path, `The money would go from ${from} to itself. Name where it goes.`);
}

/** What is outstanding is the least that it is on the date or any later one. */
export function checkOutstanding(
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
  const figures = `${pair.borrower} owes ${pair.lender} ${displayAmount(outstanding)} of advances from ${date} on, which is less than ${displayAmount(amount)}`;
  work.faults.add(
    'OVER_REPAYMENT',
    path,
    `${figures}. Repay no more than that, or check the date and which fund pays.`,
  );
}

export const postTransfer = command('transfer.post', (work, input: FundTransfer): Posted => {
  const { date, kind, from, to, memo, bank = GL.bank } = input;
  const amount = parseAmount(input.amount);
  const codes = TRANSFER_CODES[kind];
  const [paid, received] = [
    expenditureAccountOf(from, codes.function, codes.object),
    revenueAccountOf(to, codes.receipt),
  ];
  checkDate(work, date, 'date');
  checkGlCode(work, bank, 'bank', 'bank');
  checkDifferent(work, from, to, 'to');
  if (checkPostable(work, from, date, 'from')) checkOpen(work, paid, date, 'from');
  if (checkPostable(work, to, date, 'to')) checkOpen(work, received, date, 'to');
  if (kind === 'repayment') checkOutstanding(work, { lender: to, borrower: from }, amount, date, 'amount');
  work.faults.stop();

  deriveAccount(work, paid, `${codes.words} out`);
  deriveAccount(work, received, `${codes.words} in`);
  const lines = offsetTo(bank, [debit(paid, amount), credit(received, amount)]);
  const document = post(work, {
    type: 'transfer',
    date,
    party: `${from} to ${to}`,
    memo,
    body: input,
    entries: [{ date, book: 'cash', lines }],
  });
  if (kind === 'advance') recordAdvance(work.db, { documentId: document.id, date, lender: from, borrower: to, amount });
  if (kind === 'repayment')
    recordAdvance(work.db, { documentId: document.id, date, lender: to, borrower: from, amount: negate(amount) });
  return postedView(document);
});
