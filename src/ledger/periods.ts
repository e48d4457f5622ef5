// Closing, locking and reopening months.

import { type Static, Type } from 'typebox';
import { district } from '../../db/schema/index.js';
import { addMonths, fiscalYearOf, isJune, type Period } from '../core/dates.js';
import { Refusal, refuse } from '../core/errors.js';
import { Fields, Memo, Nullable, OneOf, PeriodText } from '../core/wire.js';
import type { Books } from './books.js';
import { keepYear } from './locked-years.js';
import { periodRange, rangeFault, stateOf } from './posting-dates.js';
import { balchkFailures } from './proofs/balchk.js';
import { command, type Work } from './work.js';

export const Marks = Fields({ closedThrough: Nullable(PeriodText), lockedThrough: Nullable(PeriodText) });
type Marks = Static<typeof Marks>;

export const PeriodView = Fields({
  period: PeriodText,
  fiscalYear: Type.Integer(),
  state: OneOf(['open', 'closed', 'locked']),
});
export const Reopening = Fields({ reason: Memo });

export function requirePeriod(books: Books, period: Period): void {
  const fault = rangeFault(books, period, 'period');
  if (fault) throw new Refusal([fault]);
}

export function periodView(books: Books, period: Period): Static<typeof PeriodView> {
  return { period, fiscalYear: fiscalYearOf(period), state: stateOf(books.district, period) };
}

export function allPeriods(books: Books): Period[] {
  const { first, last } = periodRange(books);
  const periods: Period[] = [];
  for (let period = first; period <= last; period = addMonths(period, 1)) periods.push(period);
  return periods;
}

function moveMarks(work: Work, moved: Partial<Marks>): Marks {
  const { closedThrough, lockedThrough } = work.district;
  work.replaced = { closedThrough, lockedThrough };
  const marks = { closedThrough, lockedThrough, ...moved };
  work.db.update(district).set(marks).run();
  return marks;
}

/** BALCHK reads one fiscal year's lines, so each open year end that a close passes is proved too. */
export function closingFailures(books: Books, period: Period): string[] {
  const junes = allPeriods(books).filter(
    (month) => month < period && isJune(month) && stateOf(books.district, month) === 'open',
  );
  return [...junes, period].flatMap((month) => balchkFailures(books, month));
}

export function closeThrough(work: Work, period: Period): Marks {
  requirePeriod(work, period);
  if (stateOf(work.district, period) !== 'open') return moveMarks(work, {});
  for (const failure of closingFailures(work, period)) {
    work.faults.add(
      'NOT_BALANCED',
      'period',
      `${failure} The stored books are damaged: restore them before closing ${period}.`,
    );
  }
  work.faults.stop();
  return moveMarks(work, { closedThrough: period });
}

export const lockPeriod = command('period.lock', (work, { period }: { period: Period }): Marks => {
  requirePeriod(work, period);
  const state = stateOf(work.district, period);
  if (state === 'open')
    refuse('PERIOD_NOT_CLOSED', 'period', `${period} is open, and only a closed month can be locked. Close it first.`);
  const junes = allPeriods(work).filter(
    (month) => month <= period && isJune(month) && stateOf(work.district, month) === 'closed',
  );
  for (const june of junes) keepYear(work, fiscalYearOf(june));
  return moveMarks(work, state === 'locked' ? {} : { lockedThrough: period });
});

export const reopenPeriod = command(
  'period.reopen',
  (work, { period }: { period: Period } & Static<typeof Reopening>): Marks => {
    requirePeriod(work, period);
    const state = stateOf(work.district, period);
    if (state === 'locked') {
      refuse(
        'PERIOD_LOCKED',
        'period',
        `${period} is locked and cannot be reopened. Post the correction in an open month.`,
      );
    }
    if (state === 'open')
      refuse('PERIOD_NOT_CLOSED', 'period', `${period} is open already. GET /periods shows which months are closed.`);
    return moveMarks(work, { closedThrough: period === periodRange(work).first ? null : addMonths(period, -1) });
  },
);
