import { and, eq, gt, isNull, lte, or } from 'drizzle-orm';
import type { Db } from '../../db/connection.js';
import { inserter } from '../../db/inserter.js';
import { openTransfers } from '../../db/schema/index.js';
import type { CalendarDate } from '../core/dates.js';
import { credit, debit, type Line, reversed, summed } from '../core/entries.js';
import type { Cents } from '../core/money.js';

export type OpenTransfer = typeof openTransfers.$inferSelect;
export type Transfer = Omit<
  typeof openTransfers.$inferInsert,
  'id' | 'documentId' | 'date' | 'settledBy' | 'settledOn'
>;

function sides(amount: Cents, own: string, clearing: string | null | undefined): Line[] {
  return clearing ? [credit(own, amount), debit(clearing, amount)] : [credit(own, amount)];
}

/** The Due To/From lines that stand for a transfer while it is open. */
export const dueLines = (transfer: Transfer): Line[] =>
  sides(transfer.amount, transfer.dueAccount, transfer.clearingDueAccount);

/** The lines of a transfer that is made in cash. */
export const bankLines = (transfer: Transfer): Line[] =>
  sides(transfer.amount, transfer.bankAccount, transfer.clearingBankAccount);

/** Settling turns each transfer's Due To/From into cash, in the accounts that it stored. */
export function settlementLines(transfers: readonly Transfer[]): Line[] {
  return summed(transfers.flatMap((transfer) => [...reversed(dueLines(transfer)), ...bankLines(transfer)]));
}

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
