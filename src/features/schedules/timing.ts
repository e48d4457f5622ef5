// What makes a schedule run, and the month that each run is for.

import { and, gt, lt, lte, max, or, type SQL } from 'drizzle-orm';
import type { Db } from '../../../db/connection.js';
import { archives } from '../../../db/schema/index.js';
import { addMonths, dateIn, type Period, periodOf } from '../../core/dates.js';
import { LIMITS } from '../../core/limits.js';
import { DEFAULT_TIME, WEEKDAYS } from '../../core/timetable.js';
import type { Books } from '../../ledger/books.js';
import { stateOf } from '../../ledger/periods/posting-dates.js';
import { Calendar } from '../../platform/background/calendar.js';
import type { Ask, Closing, Kept, Schedule, When } from './schemas.js';

const DAY_MS = 24 * 3_600_000;

/** How far a schedule has got. */
export interface Done {
  dueAt?: string;
  closing?: Closing;
  askedAt?: string;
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

export function lastClosing(db: Db, among?: SQL): Closing | undefined {
  const highest = { id: max(archives.id), closedAt: max(archives.closedAt) };
  const { id, closedAt } = db.select(highest).from(archives).where(among).get() ?? {};
  return id && closedAt ? { id, closedAt } : undefined;
}

/**
 * The earliest that is still to be mailed. One that has been reopened since is passed over. Books that were restored
 * give their ids again, and a clock can be set back, so either sign of being later will do. The time that is kept never
 * goes back, so nothing is found twice.
 */
function nextClosing({ db, district }: Books, { sinceClosing }: Kept, { closing }: Done): Occasion | undefined {
  const isUnsent = closing && or(gt(archives.id, closing.id), gt(archives.closedAt, closing.closedAt));
  const later = db
    .select({ id: archives.id, period: archives.period })
    .from(archives)
    .where(and(gt(archives.id, sinceClosing?.id ?? 0), isUnsent))
    .orderBy(archives.id)
    .all();
  const found = later.find(
    ({ id, period }) =>
      stateOf(district, period) !== 'open' && !later.some((each) => each.period === period && each.id > id),
  );
  if (!found) return undefined;
  const latest = lastClosing(db, lte(archives.id, found.id))?.closedAt ?? '';
  const closedAt = closing && closing.closedAt > latest ? closing.closedAt : latest;
  return { period: found.period, done: { closing: { id: found.id, closedAt } } };
}

export function withAsk({ asks = [] }: Kept, period: Period, now: Date): Ask[] {
  const at = new Date(Math.max(now.getTime(), ...asks.map((each) => Date.parse(each.at) + 1))).toISOString();
  return [...asks.filter((each) => each.period !== period), { at, period }].slice(-LIMITS.monthsAsked);
}

export const nextAsk = ({ asks = [] }: Kept, { askedAt = '' }: Done): Ask | undefined =>
  asks.find(({ at }) => at > askedAt);

/** With no record of what has gone, as on a new host, whatever is over a day old is taken to have. */
export function presumedDone({ db, now }: Books, { since, asks = [] }: Kept): Done {
  const start = new Date(now.getTime() - DAY_MS).toISOString();
  const askedAt = asks.findLast(({ at }) => at < start)?.at;
  if (since >= start) return { askedAt };
  return { askedAt, dueAt: start, closing: lastClosing(db, lt(archives.closedAt, start)) };
}

export function nextOccasion(books: Books, kept: Kept, done: Done): Occasion | undefined {
  const { schedule, since } = kept;
  const ask = nextAsk(kept, done);
  if (ask) return { period: ask.period, done: { askedAt: ask.at } };
  const calendar = calendarOf(books, schedule.when);
  if (!calendar) return nextClosing(books, kept, done);
  const due = calendar.latest(new Date(done.dueAt && done.dueAt > since ? done.dueAt : since), books.now);
  return due && { period: periodAt(books, schedule, due), done: { dueAt: due.toISOString() } };
}
