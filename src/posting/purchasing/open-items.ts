// The orders that are still open.

import { sql } from 'drizzle-orm';
import { type Static, Type } from 'typebox';
import type { Db } from '../../../db/connection.js';
import { orders } from '../../../db/schema/index.js';
import { formatDocumentId } from '../../core/documents.js';
import { mapPage, type Page, type PageRequest } from '../../core/paging.js';
import { DateText, DocumentId, Fields, Nullable } from '../../core/wire.js';
import type { Holder } from '../../ledger/documents/own-documents.js';
import { pageOfTable } from '../../ledger/table-pages.js';
import { isOwnOrder } from './order-store.js';
import { OrderView, orderLineViews } from './order-views.js';

export const OpenOrder = Fields({
  id: DocumentId,
  number: Type.String(),
  date: DateText,
  vendor: Nullable(Type.String()),
  payee: Nullable(Type.String()),
  lines: OrderView.properties.lines,
});

export function listOpenOrders(db: Db, request: PageRequest, holder: Holder): Page<Static<typeof OpenOrder>> {
  const isOpen = sql`document_id in (select order_id from order_spans where still_open <> 0 order by first_date)`;
  return mapPage(
    pageOfTable(db, orders, 'documentId', request, isOpen, isOwnOrder(holder, orders.documentId)),
    ({ documentId, number, date, vendor, payee }) => ({
      id: formatDocumentId(documentId),
      ...{ number, date, vendor, payee },
      lines: orderLineViews(db, documentId),
    }),
  );
}
