// What the dates of matches and statement lines allow.

import { eq, min } from 'drizzle-orm';
import { bankTransactions } from '../../../db/schema/index.js';
import { addDays, type CalendarDate, periodOf } from '../../core/dates.js';
import { type Explanation, refuse } from '../../core/errors.js';
import { stateOf } from '../../ledger/periods/posting-dates.js';
import type { Work } from '../../ledger/write/work.js';
import type { BookItem } from './book-items.js';

const firstLocked = ({ district }: Work, dates: readonly CalendarDate[]): CalendarDate | undefined =>
  dates.find((date) => stateOf(district, periodOf(date)) === 'locked');

/** A locked month's reconciliation rests on its statement lines and matches. */
export function requireUnlocked(work: Work, dates: readonly CalendarDate[], what: string): void {
  const locked = firstLocked(work, dates);
  if (!locked) return;
  refuse('PERIOD_LOCKED', 'id', {
    cause: `${what} is of ${locked}, and the books are locked through ${work.district.lockedThrough}, so it stays.`,
    remedy: 'Show a correction in an open month.',
    figures: { date: locked, lockedThrough: work.district.lockedThrough ?? undefined },
  });
}

export function warnIfLocked(work: Work, dates: readonly CalendarDate[], what: string): void {
  const locked = firstLocked(work, dates);
  if (!locked) return;
  work.warn('CLEARED_IN_LOCKED_MONTH', {
    cause: `${what} is of ${locked}, and the books are locked through ${work.district.lockedThrough}. It changes what was outstanding then, and can never be removed.`,
    remedy: 'Check the bank and the year.',
    figures: { date: locked, lockedThrough: work.district.lockedThrough ?? undefined },
  });
}

/** For items that are said to have cleared with no statement line to show it. */
export function warnOfClearingDate(work: Work, bank: string, items: readonly BookItem[], day: CalendarDate): void {
  const warn = (why: Explanation<'UNLIKELY_CLEARING_DATE'>): void =>
    work.warn('UNLIKELY_CLEARING_DATE', why, 'clearedOn');
  const [early, ...others] = items.filter(({ date }) => day < date);
  if (early) {
    const name = early.check ? `Check ${early.check.number}` : `Item ${early.id}`;
    const more = others.length > 0 ? ` So are ${others.length} more of the items.` : '';
    warn({
      cause: `${name} is dated ${early.date}, which is after ${day}.${more}`,
      remedy: 'Give the day on which the bank saw it.',
      figures: { date: day, earliest: early.date },
    });
  }
  const first = work.db
    .select({ date: min(bankTransactions.date) })
    .from(bankTransactions)
    .where(eq(bankTransactions.bank, bank))
    .get()?.date;
  if (first && day >= first) {
    warn({
      cause: `Bank ${bank}'s statements begin on ${first}, so what cleared on ${day} should be on one.`,
      remedy: 'Import that statement, and match the items to its lines.',
      figures: { date: day, latest: addDays(first, -1) },
    });
  } else if (day > work.today)
    warn({
      cause: `${day} has not come yet, so nothing has cleared on it.`,
      remedy: 'Check the year.',
      figures: { date: day, latest: work.today },
    });
}
