import { type Static, Type } from 'typebox';
import { DateText, Fields, Memo, OneOf } from '../../core/wire.js';
import { type Posted, postedView } from '../../ledger/documents/views.js';
import { checkDate } from '../../ledger/periods/posting-dates.js';
import { post } from '../../ledger/write/journal.js';
import { command } from '../../ledger/write/work.js';
import { readLines, UsasLines } from '../lines.js';
import { budgetEntry } from '../treasury/treasury-rule.js';

export const Budget = Fields({
  date: DateText,
  kind: OneOf(['initial', 'adjustment']),
  memo: Type.Optional(Memo),
  lines: UsasLines,
});
export type Budget = Static<typeof Budget>;

export const postBudget = command('budget.post', (work, input: Budget): Posted => {
  const { date, memo } = input;
  checkDate(work, date, 'date', 'budget');
  const changes = readLines(work, input.lines, date);
  return postedView(post(work, { type: 'budget', date, memo, body: input, entries: [budgetEntry(date, changes)] }));
});
