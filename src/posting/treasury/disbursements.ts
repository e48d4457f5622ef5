import { type Static, Type } from 'typebox';
import type { CalendarDate } from '../../core/dates.js';
import { type Entry, type Line, offsetTo } from '../../core/entries.js';
import { GL } from '../../core/gl-codes.js';
import { displayAmount, totalOf } from '../../core/money.js';
import { DateText, Fields, GlCodeText, Identifier, Memo, Name } from '../../core/wire.js';
import { checkGlCode } from '../../ledger/account-checks.js';
import { recordCheck } from '../../ledger/checks.js';
import { post } from '../../ledger/journal.js';
import { checkDate } from '../../ledger/posting-dates.js';
import { type Posted, postedView } from '../../ledger/views.js';
import { command } from '../../ledger/work.js';
import { readLines, UsasLines } from './lines.js';

export const Disbursement = Fields({
  date: DateText,
  payee: Name,
  checkNumber: Type.Optional(Identifier),
  bank: Type.Optional(GlCodeText),
  memo: Type.Optional(Memo),
  lines: UsasLines,
});
export type Disbursement = Static<typeof Disbursement>;

/** Debit each line's account, and credit the bank in its cash account. */
export function disbursementEntry(date: CalendarDate, bank: string, paid: readonly Line[]): Entry {
  return { date, book: 'cash', lines: offsetTo(bank, paid) };
}

export const postDisbursement = command('disbursement.post', (work, input: Disbursement): Posted => {
  const { date, payee: party, checkNumber: number, memo, bank = GL.bank } = input;
  checkDate(work, date, 'date');
  checkGlCode(work, bank, 'bank', 'bank');
  const paid = readLines(work, input.lines, date);
  const amount = totalOf(paid);
  if (amount < 0) {
    work.faults.add(
      'INVALID_REQUEST',
      'lines',
      `The lines total ${displayAmount(amount)}, and a payment cannot be below zero. Post money that came back as a receipt.`,
    );
  }

  const document = post(work, {
    type: 'disbursement',
    date,
    number,
    party,
    memo,
    body: input,
    entries: [disbursementEntry(date, bank, paid)],
  });
  if (number !== undefined) recordCheck(work, { bank, number, documentId: document.id, date, amount });
  return postedView(document);
});
