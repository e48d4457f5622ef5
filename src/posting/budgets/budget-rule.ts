import { kindOf } from '../../core/account-codes.js';
import type { CalendarDate } from '../../core/dates.js';
import { credit, type Entry, type Line, offsetTo } from '../../core/entries.js';
import { GL } from '../../core/gl-codes.js';

/** A budget stands on the side that the real thing will: expenditure a debit, revenue a credit. */
export function budgetEntry(date: CalendarDate, changes: readonly Line[]): Entry {
  const lines = changes.map((line) => (kindOf(line.account) === 'revenue' ? credit(line.account, line.amount) : line));
  return { date, book: 'budget', lines: offsetTo(GL.fundBalance, lines) };
}
