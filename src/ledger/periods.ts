// Closing and reopening months.
import { type Static, Type } from 'typebox';
import { district } from '../../db/schema/index.js';
import { addMonths, fiscalYearOf, lastPeriod, type Period } from '../core/dates.js';
import { Refusal, refuse } from '../core/errors.js';
import { Fields, Memo, Nullable, OneOf, PeriodText } from '../core/wire.js';
import type { Books } from './books.js';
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

export const closePeriod = command('period.close', (work, { period }: { period: Period }): Marks => {
  requirePeriod(work, period);
  if (stateOf(work.district, period) !== 'open') return moveMarks(work, {});

  // BALCHK reads one fiscal year's lines, so each year end that this closes is proved too.
  const closing = allPeriods(work).filter((month) => month <= period && stateOf(work.district, month) === 'open');
  for (const month of closing.filter((each) => each === period || each === lastPeriod(fiscalYearOf(each)))) {
    for (const failure of balchkFailures(work, month)) {
      work.faults.add(
        'NOT_BALANCED',
        'period',
        `${failure} The stored books are damaged: restore them before closing ${period}.`,
      );
    }
  }
  work.faults.stop();
  return moveMarks(work, { closedThrough: period });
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
