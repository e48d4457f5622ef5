// What makes a schedule run, and the month that each run is for.

import { desc, gt, or } from 'drizzle-orm';
import type { Db } from '../../../db/connection.js';
import { archives } from '../../../db/schema/index.js';
import { addMonths, dateIn, type Period, periodOf } from '../../core/dates.js';
import { DEFAULT_TIME, WEEKDAYS } from '../../core/timetable.js';
import type { Books } from '../../ledger/books.js';
import { stateOf } from '../../ledger/periods/posting-dates.js';
import { Calendar } from '../../platform/background/calendar.js';
import type { Closing, Kept, Schedule, When } from './schemas.js';

/** How far a schedule has got. */
export interface Done {
  dueAt?: string;
  closing?: Closing;
  asked?: string;
}

export interface Occasion {
  period: Period;
  /** What is done once it has run. */
  done: Done;
}

export function calendarOf(
  { district }: Books,
  { every, at = DEFAULT_TIME, weekday = 'monday', day }: When,
): Calendar | undefined {
  if (every === 'close') return undefined;
  const days = {
    day: '* * *',
    weekday: '* * 1-5',
    week: `* * ${WEEKDAYS.indexOf(weekday)}`,
    month: `${day} * *`,
    'month-end': 'L * *',
  };
  return new Calendar(at, days[every], district.timeZone);
}

export const periodAt = ({ district }: Books, { month }: Schedule, time: Date): Period =>
  addMonths(periodOf(dateIn(district.timeZone, time)), month === 'previous' ? -1 : 0);

export const lastClosing = (db: Db): Closing | undefined =>
  db.select({ id: archives.id, closedAt: archives.closedAt }).from(archives).orderBy(desc(archives.id)).limit(1).get();

/** Books that were restored give their ids again, and a clock can be set back, so either sign of being later will do. */
const isAfter = (closing: Closing, other: Closing | undefined): boolean =>
  !other || closing.id > other.id || closing.closedAt > other.closedAt;

/** The earliest that is still to be mailed. One that has been reopened since is passed over. */
function nextClosing({ db, district }: Books, { sinceClosing }: Kept, done: Done): Occasion | undefined {
  const last = done.closing && isAfter(done.closing, sinceClosing) ? done.closing : sinceClosing;
  const later = db
    .select()
    .from(archives)
    .where(last && or(gt(archives.id, last.id), gt(archives.closedAt, last.closedAt)))
    .orderBy(archives.id)
    .all();
  const found = later.find(
    ({ id, period }) =>
      stateOf(district, period) !== 'open' && !later.some((each) => each.period === period && each.id > id),
  );
  return found && { period: found.period, done: { closing: { id: found.id, closedAt: found.closedAt } } };
}

export const isAskedFor = ({ asked }: Kept, done: Done): boolean => asked !== undefined && asked.mark !== done.asked;

export function nextOccasion(books: Books, kept: Kept, done: Done): Occasion | undefined {
  const { schedule, since, asked } = kept;
  if (asked && isAskedFor(kept, done)) return { period: asked.period, done: { asked: asked.mark } };
  const calendar = calendarOf(books, schedule.when);
  if (!calendar) return nextClosing(books, kept, done);
  const due = calendar.latest(new Date(done.dueAt && done.dueAt > since ? done.dueAt : since), books.now);
  return due && { period: periodAt(books, schedule, due), done: { dueAt: due.toISOString() } };
}
