import { and, eq, gt, isNull, lte, or } from 'drizzle-orm';
import type { Db } from '../../db/connection.js';
import { inserter } from '../../db/inserter.js';
import { openTransfers } from '../../db/schema/index.js';
import type { CalendarDate } from '../core/dates.js';
import type { Transfer } from './transfer-lines.js';

export type OpenTransfer = typeof openTransfers.$inferSelect;

/** The transfers, dated on or before a date, that nothing has settled yet. */
export function unsettled(db: Db, source: Transfer['source'], date: CalendarDate): OpenTransfer[] {
  const { settledOn, date: dated } = openTransfers;
  return db
    .select()
    .from(openTransfers)
    .where(and(isNull(settledOn), eq(openTransfers.source, source), lte(dated, date)))
    .orderBy(openTransfers.id)
    .all();
}

/** The transfers that were open at the end of a date, whatever has been settled since. */
export function openAt(db: Db, date: CalendarDate): OpenTransfer[] {
  const { settledOn, date: dated } = openTransfers;
  return db
    .select()
    .from(openTransfers)
    .where(and(or(isNull(settledOn), gt(settledOn, date)), lte(dated, date)))
    .orderBy(dated, openTransfers.id)
    .all();
}

const insertTransfer = inserter(openTransfers);

export function recordTransfers(
  db: Db,
  document: { id: number; date: CalendarDate },
  opens: readonly Transfer[],
  settles: readonly OpenTransfer[],
): void {
  for (const transfer of opens) insertTransfer(db, { ...transfer, documentId: document.id, date: document.date });
  for (const { id } of settles) {
    db.update(openTransfers)
      .set({ settledBy: document.id, settledOn: document.date })
      .where(eq(openTransfers.id, id))
      .run();
  }
}
