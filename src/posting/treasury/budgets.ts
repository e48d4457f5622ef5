import { type Static, Type } from 'typebox';
import { kindOf } from '../../core/account-codes.js';
import type { CalendarDate } from '../../core/dates.js';
import { credit, type Entry, type Line, offsetTo } from '../../core/entries.js';
import { GL } from '../../core/gl-codes.js';
import { DateText, Fields, Memo, OneOf } from '../../core/wire.js';
import { post } from '../../ledger/journal.js';
import { checkDate } from '../../ledger/posting-dates.js';
import { type Posted, postedView } from '../../ledger/views.js';
import { command } from '../../ledger/work.js';
import { readLines, UsasLines } from '../lines.js';

export const Budget = Fields({
  date: DateText,
  kind: OneOf(['initial', 'adjustment']),
  memo: Type.Optional(Memo),
  lines: UsasLines,
});
export type Budget = Static<typeof Budget>;

/** A budget stands on the side that the real thing will: expenditure a debit, revenue a credit. */
export function budgetEntry(date: CalendarDate, changes: readonly Line[]): Entry {
  const lines = changes.map((line) => (kindOf(line.account) === 'revenue' ? credit(line.account, line.amount) : line));
  return { date, book: 'budget', lines: offsetTo(GL.fundBalance, lines) };
}

export const postBudget = command('budget.post', (work, input: Budget): Posted => {
  const { date, memo } = input;
  checkDate(work, date, 'date', 'budget');
  const changes = readLines(work, input.lines, date);
  return postedView(post(work, { type: 'budget', date, memo, body: input, entries: [budgetEntry(date, changes)] }));
});
