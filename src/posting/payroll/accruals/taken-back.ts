// Whether a payment's wages still stand in the month before its run, to which they were accrued.

import type { Db } from '../../../../db/connection.js';
import { getOrAdd, present } from '../../../core/collections.js';
import { findDocument, type StoredDocument } from '../../../ledger/documents/documents.js';
import type { PaymentState } from '../runs/payments.js';

export const undidAccrual = ({ body }: StoredDocument): boolean => JSON.parse(body).undoAccrual === true;

/** A void with `undoAccrual` takes them out. Only a reversal of it on its own date puts them back. */
export function accrualTakenBack(db: Db): (payment: PaymentState) => boolean {
  // One void may be of thousands of payments, and its body lists them all.
  const known = new Map<number, boolean>();
  const undid = (id: number): boolean =>
    getOrAdd(known, id, () => undidAccrual(present(findDocument(db, id), `Document ${id}`)));
  return ({ events }) =>
    events.some(({ kind, date, undoneOn, documentId }) => kind === 'void' && undoneOn !== date && undid(documentId));
}
