// The register of numbered checks.

import { and, eq, isNull, sql } from 'drizzle-orm';
import type { Db } from '../../db/connection.js';
import { perConnection } from '../../db/connection.js';
import { inserter } from '../../db/inserter.js';
import { checks } from '../../db/schema/index.js';
import type { CalendarDate } from '../core/dates.js';
import { formatDocumentId } from '../core/documents.js';
import type { Work } from './work.js';

type NewCheck = Omit<typeof checks.$inferInsert, 'id' | 'voidedOn'>;

const insertCheck = inserter(checks);
const selectCheck = perConnection((db) =>
  db
    .select({ documentId: checks.documentId, date: checks.date })
    .from(checks)
    .where(and(eq(checks.bank, sql.placeholder('bank')), eq(checks.number, sql.placeholder('number'))))
    .limit(1)
    .prepare(),
);

export const findCheck = (
  db: Db,
  bank: string,
  number: string,
): { documentId: number; date: CalendarDate } | undefined => selectCheck(db).get({ bank, number });

export function recordCheck(work: Work, check: NewCheck): void {
  const earlier = findCheck(work.db, check.bank, check.number);
  if (earlier) {
    work.warn(
      'DUPLICATE_CHECK',
      `Check ${check.number} on bank ${check.bank} was also written on ${earlier.date} (${formatDocumentId(earlier.documentId)}). Make sure that it is not being posted twice.`,
    );
  }
  insertCheck(work.db, check);
}

const updateCleared = perConnection((db) =>
  db.$client.prepare<[CalendarDate | null, number]>('update checks set cleared_on = ? where id = ?'),
);

/** Records the day on which the bank paid a check, or with null, that it has not. */
export function clearCheck(db: Db, id: number, date: CalendarDate | null): void {
  updateCleared(db).run(date, id);
}

/** Marks the live check of a document, or of one payment of a run, as void from a date. A cleared one is a fault. */
export function voidCheck(work: Work, paid: { documentId: number; paymentId?: string }, date: CalendarDate): void {
  const ofPayment = paid.paymentId === undefined ? undefined : eq(checks.paymentId, paid.paymentId);
  const live = and(eq(checks.documentId, paid.documentId), ofPayment, isNull(checks.voidedOn));
  for (const { number, bank, clearedOn } of work.db
    .update(checks)
    .set({ voidedOn: date })
    .where(live)
    .returning()
    .all()) {
    if (clearedOn === null) continue;
    work.faults.add(
      'CHECK_CLEARED',
      'id',
      `Check ${number} cleared bank ${bank} on ${clearedOn}, so it cannot be voided or reissued. Post money that comes back as a receipt, or undo the match if it is wrong.`,
    );
  }
}
