// Which locks stand, and which are for good. The audit trail has when each was made, so nothing else keeps them.
import { inArray } from 'drizzle-orm';
import { auditRecords } from '../../../db/schema/index.js';
import { dateIn, lastDay, later, type Period } from '../../core/dates.js';
import type { Books } from '../books.js';

export interface Lock {
  through: Period;
  /** It named a month that had not ended, which is most often a wrong year. */
  isEarly: boolean;
}

export const lastOf = (locks: readonly Lock[]): Period | null =>
  locks.length > 0 ? locks.map(({ through }) => through).reduce(later) : null;

/** With those that named a month which was locked already, since they outlast an early lock above them. */
export function standingLocks({ db, district }: Books): Lock[] {
  if (district.lockedThrough === null) return [];
  const newestFirst = db
    .select()
    .from(auditRecords)
    .where(inArray(auditRecords.action, ['period.lock', 'period.reopen', 'settings.change']))
    .orderBy(auditRecords.id)
    .all()
    .reverse();
  const locks: Lock[] = [];
  // A lock is judged in the time zone of its day, so that changing the zone cannot loosen it.
  let { timeZone } = district;
  let reopened: Period | undefined;
  for (const { action, at, detail } of newestFirst) {
    const { request, replaced } = JSON.parse(detail);
    if (action === 'settings.change') timeZone = replaced?.timeZone ?? timeZone;
    else if (reopened !== undefined && request.period >= reopened) continue;
    else if (action === 'period.reopen') reopened = request.period;
    else locks.push({ through: request.period, isEarly: dateIn(timeZone, new Date(at)) <= lastDay(request.period) });
  }
  // A mark that the trail does not explain is for good.
  return lastOf(locks) === district.lockedThrough ? locks : [{ through: district.lockedThrough, isEarly: false }];
}

/** The last month that can never be reopened. */
export const lockedForGood = (books: Books): Period | null =>
  lastOf(standingLocks(books).filter(({ isEarly }) => !isEarly));
