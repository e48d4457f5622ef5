// Dates that the books take, but that are more likely a slip than meant.

import { and, eq } from 'drizzle-orm';
import { documents } from '../../../db/schema/index.js';
import { addDays, type CalendarDate, daysBetween, periodOf } from '../../core/dates.js';
import type { Entry } from '../../core/entries.js';
import { openingDate, stateOf } from '../periods/posting-dates.js';
import type { Work } from './work.js';

const DAYS_AHEAD = 45;
const DAYS_BEFORE_BOOKS = 365;

const isFarAhead = (work: Work, date: CalendarDate): boolean =>
  date > work.today && daysBetween(work.today, date) > DAYS_AHEAD;

export function warnIfFarAhead(work: Work, date: CalendarDate, path: string): void {
  if (!isFarAhead(work, date)) return;
  work.warn(
    'FUTURE_DATE',
    {
      cause: `${date} is ${daysBetween(work.today, date)} days after today, ${work.today}.`,
      remedy: 'Check the month and the year.',
      figures: { date },
    },
    path,
  );
}

export function warnIfLongBeforeBooks(work: Work, date: CalendarDate, path: string): void {
  const opening = openingDate(work.district);
  if (daysBetween(date, opening) <= DAYS_BEFORE_BOOKS) return;
  work.warn(
    'LONG_BEFORE_BOOKS',
    {
      cause: `${date} is more than a year before the books begin, on ${addDays(opening, 1)}.`,
      remedy: 'Check the year.',
      figures: { date },
    },
    path,
  );
}

interface Dated {
  date: CalendarDate;
  number?: string | null;
  reverses?: number;
}

/** A document that was dated far ahead is taken back on that same date, which is no second slip. */
function undoesOnItsOwnDate({ db }: Work, draft: Dated): boolean {
  const { date, number, reverses } = draft;
  // A cancellation names its order, and a payroll void its run, by number.
  const original = reverses === undefined ? eq(documents.number, number ?? '') : eq(documents.id, reverses);
  return (
    db
      .select()
      .from(documents)
      .where(and(original, eq(documents.date, date)))
      .get() !== undefined
  );
}

export function warnIfDatedAhead(work: Work, draft: Dated, undoes: boolean): void {
  if (isFarAhead(work, draft.date) && !(undoes && undoesOnItsOwnDate(work, draft)))
    warnIfFarAhead(work, draft.date, 'date');
}

export function warnOfClosedAccruals(work: Work, entries: readonly Entry[]): void {
  const accrued = entries.filter(({ book }) => book === 'accrual').map(({ date }) => periodOf(date));
  for (const period of new Set(accrued)) {
    if (stateOf(work.district, period) !== 'closed') continue;
    work.warn(
      'CLOSED_MONTH_ACCRUAL',
      {
        cause: `This changes the accruals of ${period}, which is closed. Its cash-basis figures and its archive stay as they are.`,
        remedy: 'Print its accrual-basis reports again.',
        figures: { period },
      },
      'date',
    );
  }
}
