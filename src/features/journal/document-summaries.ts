// Documents of every type in one line each, for finding one.

import { and, eq, inArray, type SQL, sql } from 'drizzle-orm';
import { type Static, Type } from 'typebox';
import type { Db } from '../../../db/connection.js';
import { containsText } from '../../../db/queries.js';
import { documents, invoiceLines, orderMovements, orders } from '../../../db/schema/index.js';
import { amountAsked } from '../../api/documents.js';
import { installed } from '../../api/features.js';
import { present } from '../../core/collections.js';
import { type DocumentType, formatDocumentId } from '../../core/documents.js';
import { type Cents, formatAmount, negate } from '../../core/money.js';
import { mapPage, type Page } from '../../core/paging.js';
import { DateText, DocumentId, DocumentTypeText, Fields, Figure, Nullable, Titled } from '../../core/wire.js';
import {
  type DocumentFilter,
  documentsWhere,
  findDocument,
  reversalOf,
  type StoredDocument,
} from '../../ledger/documents/documents.js';
import { pageOfTable } from '../../ledger/table-pages.js';

export const DocumentSummary = Titled(
  'DocumentSummary',
  Fields({
    id: DocumentId,
    documentType: DocumentTypeText,
    date: DateText,
    number: Nullable(Type.String()),
    party: Nullable(Type.String({ description: 'Its payee or payer' })),
    memo: Nullable(Type.String()),
    amount: Nullable({
      ...Figure,
      description:
        "Its amount or its lines' total, a journal entry's debits, or a run's gross. A reversal negates its original's. Null where no one figure stands for it",
    }),
    reversedBy: Nullable(DocumentId),
  }),
);
type DocumentSummary = Static<typeof DocumentSummary>;

function amountOf(db: Db, document: StoredDocument): Cents | undefined {
  const { type, reverses } = document;
  if (reverses === null) return (installed().documents.get(type)?.amount ?? amountAsked)(db, document);
  const original = amountOf(db, present(findDocument(db, reverses), `Document ${reverses}`));
  return original && negate(original);
}

export function documentSummary(db: Db, document: StoredDocument): DocumentSummary {
  const { id, type, date, number, party, memo } = document;
  const [amount, reversal] = [amountOf(db, document), reversalOf(db, id)];
  return {
    id: formatDocumentId(id),
    documentType: type,
    ...{ date, number, party, memo },
    amount: amount === undefined ? null : formatAmount(amount),
    reversedBy: reversal ? formatDocumentId(reversal.id) : null,
  };
}

function hasWord(word: string): SQL {
  const { id, number, party, memo } = documents;
  return sql`('D' || ${id} = upper(${word}) or ${containsText(sql`concat_ws(' ', ${number}, ${party}, ${memo})`, word)})`;
}

/** Invoices move nothing on an order, so they come only when that type is asked for. */
function namesOrder(db: Db, number: string, type: DocumentType | undefined): SQL {
  const [table, id] =
    type === 'invoice' ? [invoiceLines, invoiceLines.invoiceId] : [orderMovements, orderMovements.documentId];
  const naming = db
    .select({ id })
    .from(table)
    .innerJoin(orders, eq(orders.documentId, table.orderId))
    .where(eq(orders.number, number));
  return inArray(documents.id, naming);
}

/** The last to be recorded comes first. */
export function searchDocuments(
  db: Db,
  { search, purchaseOrder, ...filter }: DocumentFilter & { search?: string; purchaseOrder?: string },
): Page<DocumentSummary> {
  const wanted = and(
    documentsWhere(filter),
    purchaseOrder === undefined ? undefined : namesOrder(db, purchaseOrder, filter.type),
    ...(search?.match(/\S+/g) ?? []).map(hasWord),
  );
  const found = pageOfTable(db, documents, 'id', { ...filter, order: 'newest' }, wanted);
  return mapPage(found, (document) => documentSummary(db, document));
}
