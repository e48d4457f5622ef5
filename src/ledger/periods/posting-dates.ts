import {
  type CalendarDate,
  firstDay,
  firstPeriod,
  fiscalYearOf,
  lastDay,
  lastPeriod,
  type Period,
  periodOf,
} from '../../core/dates.js';
import type { Book } from '../../core/entries.js';
import { explained, type Fault } from '../../core/errors.js';
import type { Books, District } from '../books.js';
import type { Work } from '../write/work.js';

export type PeriodState = 'open' | 'closed' | 'locked';

export function stateOf(district: District, period: Period): PeriodState {
  if (district.lockedThrough && period <= district.lockedThrough) return 'locked';
  return district.closedThrough && period <= district.closedThrough ? 'closed' : 'open';
}

/** The day before the first fiscal year, on which opening balances are dated. */
export const openingDate = (district: District): CalendarDate => `${lastPeriod(district.firstFiscalYear - 1)}-30`;

/** The months that the books cover: from the first fiscal year to the end of the one after today's. */
export function periodRange(books: Books): { first: Period; last: Period } {
  return { first: firstPeriod(books.district.firstFiscalYear), last: lastPeriod(fiscalYearOf(books.today) + 1) };
}

/** What is wrong with a date or month that the books do not cover. */
export function rangeFault(books: Books, when: CalendarDate | Period, path: string): Fault | undefined {
  const { first, last } = periodRange(books);
  if (periodOf(when) >= first && periodOf(when) <= last) return undefined;
  const message = {
    cause: `${when} is outside the books, which run from ${firstDay(first)} to ${lastDay(last)}.`,
    remedy: 'Check the year.',
    figures: { earliest: firstDay(first), latest: lastDay(last) },
  };
  return explained('DATE_OUT_OF_RANGE', path, message);
}

function stateFault(district: District, date: CalendarDate, book: Book, path: string): Fault | undefined {
  const state = stateOf(district, periodOf(date));
  if (state === 'locked') {
    const message = {
      cause: `${date} is in a locked month: the books are locked through ${district.lockedThrough}.`,
      remedy: 'Use a date in an open month.',
      figures: { date, lockedThrough: district.lockedThrough ?? undefined },
    };
    return explained('PERIOD_LOCKED', path, message);
  }
  // A closed month still takes accruals, since June's arrive with July's payroll.
  if (state === 'closed' && book !== 'accrual') {
    const message = {
      cause: `${date} is in a closed month: the books are closed through ${district.closedThrough}.`,
      remedy: 'Use a later date, or reopen the month.',
      figures: { date, closedThrough: district.closedThrough ?? undefined },
    };
    return explained('PERIOD_CLOSED', path, message);
  }
  return undefined;
}

/** Adds a fault unless the book takes an entry on this date. */
export function validateDate(work: Work, date: CalendarDate, path: string, book: Book = 'cash'): boolean {
  const fault = rangeFault(work, date, path) ?? stateFault(work.district, date, book, path);
  work.faults.include(fault);
  return !fault;
}

/** What is brought in from before the first fiscal year would change every month, so none may be closed. */
export function validateNothingClosed(work: Work, path: string): void {
  const { closedThrough, lockedThrough } = work.district;
  const cause = 'What is dated before the first fiscal year changes every month';
  if (lockedThrough) {
    work.faults.add('PERIOD_LOCKED', path, {
      cause: `${cause}, and the books are locked through ${lockedThrough}.`,
      remedy: 'Post a correction in an open month.',
      figures: { lockedThrough },
    });
  } else if (closedThrough) {
    const first = firstPeriod(work.district.firstFiscalYear);
    work.faults.add('PERIOD_CLOSED', path, {
      cause: `${cause}, and the books are closed through ${closedThrough}.`,
      remedy: `Reopen ${first} first.`,
      figures: { closedThrough },
    });
  }
}
