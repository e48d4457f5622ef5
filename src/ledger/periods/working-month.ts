// The month that a district is at work on, which is not today's while it catches up or prepares a close.
import { and, between, eq, max } from 'drizzle-orm';
import { type Static, Type } from 'typebox';
import { cashBalances } from '../../../db/schema/index.js';
import { addMonths, earlier, later, periodOf } from '../../core/dates.js';
import { DateText, Fields, Nullable, PeriodText } from '../../core/wire.js';
import type { Books } from '../books.js';
import { periodRange } from './posting-dates.js';

export const WorkingMonth = Fields({
  today: DateText,
  period: { ...PeriodText, description: "The latest open month with money received or spent, and never past today's" },
  firstPeriod: PeriodText,
  lastPeriod: PeriodText,
  closedThrough: Nullable(Type.String()),
});

export function workingMonth(books: Books): Static<typeof WorkingMonth> {
  const { db, today, district } = books;
  const { first, last } = periodRange(books);
  const thisMonth = later(periodOf(today), first);
  const firstOpen = district.closedThrough ? addMonths(district.closedThrough, 1) : first;
  const active = db
    .select({ period: max(cashBalances.period) })
    .from(cashBalances)
    .where(and(eq(cashBalances.book, 'cash'), between(cashBalances.period, firstOpen, thisMonth)))
    .get();
  const period = active?.period ?? earlier(firstOpen, thisMonth);
  return { today, period, firstPeriod: first, lastPeriod: last, closedThrough: district.closedThrough };
}
