import { type Static, Type } from 'typebox';
import type { Db } from '../../../db/connection.js';
import { cashAccountOf } from '../../core/account-codes.js';
import { groupBy, present } from '../../core/collections.js';
import { formatDocumentId } from '../../core/documents.js';
import { formatAmount } from '../../core/money.js';
import { mapPage, type Page, type PageRequest, page } from '../../core/paging.js';
import { DateText, DocumentId, Fields, Figure, Nullable } from '../../core/wire.js';
import { findDocument } from '../../ledger/documents/documents.js';
import { unsettled } from '../../ledger/documents/open-transfers.js';
import { AFTER_EVERY_DATE } from '../payables/invoice-history.js';

export const OpenDue = Fields({
  id: DocumentId,
  date: DateText,
  memo: Nullable(Type.String()),
  owes: Type.Array(Fields({ account: Type.String(), amount: Figure }), {
    description: 'What each cash account owes; below zero, what it is owed',
  }),
});

/** Those that a settlement between funds would settle, which leaves out payroll's own. */
export function listOpenDues(db: Db, request: PageRequest): Page<Static<typeof OpenDue>> {
  const open = [...groupBy(unsettled(db, 'entry', AFTER_EVERY_DATE), (transfer) => transfer.documentId)];
  const found = page(
    request,
    (cursor, count) => open.filter(([id]) => id > Number(cursor ?? 0)).slice(0, count),
    ([id]) => id,
  );
  return mapPage(found, ([id, transfers]) => {
    const { date, memo } = present(findDocument(db, id), `Document ${id}`);
    const owes = transfers.map((each) => ({
      account: cashAccountOf(each.dueAccount),
      amount: formatAmount(each.amount),
    }));
    return { id: formatDocumentId(id), date, memo, owes };
  });
}
