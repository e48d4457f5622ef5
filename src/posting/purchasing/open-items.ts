// The orders and invoices that are still open.

import { sql } from 'drizzle-orm';
import { type Static, Type } from 'typebox';
import type { Db } from '../../../db/connection.js';
import { invoices, orders } from '../../../db/schema/index.js';
import { formatDocumentId } from '../../core/documents.js';
import { formatAmount } from '../../core/money.js';
import { mapPage, type Page, type PageRequest } from '../../core/paging.js';
import { DateText, DocumentId, Fields, Figure, Nullable } from '../../core/wire.js';
import { pageOfTable } from '../../ledger/table-pages.js';
import { IS_UNPAID } from '../payables/invoice-history.js';
import { OrderView, orderLineViews } from './order-views.js';
import { requireVendor } from './vendors.js';

export const OpenOrder = Fields({
  id: DocumentId,
  number: Type.String(),
  date: DateText,
  vendor: Nullable(Type.String()),
  payee: Nullable(Type.String()),
  lines: OrderView.properties.lines,
});

export function listOpenOrders(db: Db, request: PageRequest): Page<Static<typeof OpenOrder>> {
  const isOpen = sql`(select sum(amount) from order_movements where order_id = orders.document_id) > 0`;
  return mapPage(pageOfTable(db, orders, 'documentId', request, isOpen), ({ documentId, ...order }) => ({
    id: formatDocumentId(documentId),
    ...order,
    lines: orderLineViews(db, documentId),
  }));
}

export const OpenInvoice = Fields({
  id: DocumentId,
  vendor: Type.String(),
  payee: Type.String(),
  number: Type.String(),
  date: DateText,
  receivedDate: DateText,
  amount: Figure,
  thenAndNow: Type.Boolean(),
});

export function listOpenInvoices(db: Db, request: PageRequest): Page<Static<typeof OpenInvoice>> {
  return mapPage(pageOfTable(db, invoices, 'documentId', request, IS_UNPAID), ({ documentId, ...invoice }) => ({
    id: formatDocumentId(documentId),
    ...invoice,
    payee: requireVendor(db, invoice.vendor).name,
    amount: formatAmount(invoice.amount),
  }));
}
