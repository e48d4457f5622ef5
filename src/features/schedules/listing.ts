// The schedules that a caller may see, and how each stands.

import type { Static } from 'typebox';
import { sortedBy } from '../../core/collections.js';
import { periodOf } from '../../core/dates.js';
import { Refusal } from '../../core/errors.js';
import { mapPage, type Page, type PageRequest, pageOfList } from '../../core/paging.js';
import type { Caller } from '../../core/roles.js';
import type { Books } from '../../ledger/books.js';
import type { Background } from '../../platform/background/background.js';
import { isMailOn } from '../../platform/mail/server.js';
import { orderOf, recipientsOf, requireRecipients } from './order.js';
import { inWords, scheduleDuty } from './running.js';
import { type Kept, keyOf, type ListedSchedule, type Schedule, schedules } from './schemas.js';
import { calendarOf, nextAsk, presumedDone } from './timing.js';
import { maySee } from './users.js';

/** What would stop its next run, so that it can be put right before then. */
function obstacleTo(books: Books, schedule: Schedule): string | undefined {
  try {
    orderOf(books, schedule, periodOf(books.today));
    requireRecipients(books.db, schedule);
    return undefined;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return inWords(error);
  }
}

function listed(books: Books, background: Background, kept: Kept): Static<typeof ListedSchedule> {
  const { schedule, made, changed } = kept;
  const { state, failure } = background.standing(scheduleDuty, books.district.irn, made);
  const { done = presumedDone(books, kept), sent, failed } = state ?? {};
  return {
    ...schedule,
    recipients: recipientsOf(books.db, schedule),
    nextAt: (isMailOn() && calendarOf(books, schedule.when)?.next(books.now).toISOString()) || null,
    sending: nextAsk(kept, done) !== undefined,
    lastSentAt: sent?.at ?? null,
    lastPeriod: sent?.period ?? null,
    failure: obstacleTo(books, schedule) ?? failure ?? (failed?.changed === changed ? failed.why : null),
  };
}

export function listSchedules(
  books: Books,
  request: PageRequest,
  { caller, background }: { caller: Caller; background: Background },
): Page<Static<typeof ListedSchedule>> {
  const seen = schedules.all(books.db).filter(({ schedule }) => maySee(books.db, caller, schedule.username));
  const key = ({ schedule }: Kept): string => keyOf(schedule);
  return mapPage(pageOfList(request, sortedBy(seen, key), key), (kept) => listed(books, background, kept));
}
