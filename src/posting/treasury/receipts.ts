import { type Static, Type } from 'typebox';
import { GL } from '../../core/gl-codes.js';
import { DateText, Fields, GlCodeText, Identifier, Memo, Name } from '../../core/wire.js';
import { checkGlCode } from '../../ledger/account-checks.js';
import { post } from '../../ledger/journal.js';
import { checkDate } from '../../ledger/posting-dates.js';
import { type Posted, postedView } from '../../ledger/views.js';
import { command } from '../../ledger/work.js';
import { readLines, UsasLines } from '../lines.js';
import { receiptEntry } from './treasury-rule.js';

export const Receipt = Fields({
  date: DateText,
  receivedFrom: Name,
  receiptNumber: Type.Optional(Identifier),
  bank: Type.Optional(GlCodeText),
  memo: Type.Optional(Memo),
  lines: UsasLines,
});
export type Receipt = Static<typeof Receipt>;

export const postReceipt = command('receipt.post', (work, input: Receipt): Posted => {
  const { date, receivedFrom: party, receiptNumber: number, memo, bank = GL.bank } = input;
  checkDate(work, date, 'date');
  checkGlCode(work, bank, 'bank', 'bank');
  const entry = receiptEntry(date, bank, readLines(work, input.lines, date));
  return postedView(post(work, { type: 'receipt', date, number, party, memo, body: input, entries: [entry] }));
});
