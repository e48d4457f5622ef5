// What waits for another document: orders to be paid against, invoices to be paid, and Due To/From to be settled.
import { sql } from 'drizzle-orm';
import { type Static, Type } from 'typebox';
import type { Db } from '../../db/connection.js';
import { invoices, orders } from '../../db/schema/index.js';
import { cashAccountOf } from '../core/account-codes.js';
import { groupBy, present } from '../core/collections.js';
import { formatDocumentId } from '../core/documents.js';
import { formatAmount } from '../core/money.js';
import { mapPage, type Page, type PageRequest, page } from '../core/paging.js';
import { DateText, DocumentId, Fields, Figure, Nullable } from '../core/wire.js';
import { findDocument } from '../ledger/documents.js';
import { unsettled } from '../ledger/open-transfers.js';
import { THE_END } from '../ledger/payables.js';
import { pageOfTable } from '../ledger/table-pages.js';
import { OrderView, orderLineViews } from './purchasing/order-views.js';
import { requireVendor } from './purchasing/vendors.js';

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
  const stands = sql`not exists (select 1 from documents where reverses = invoices.document_id)`;
  const unpaid = sql`not exists (select 1 from invoice_payments as paid where paid.invoice_id = invoices.document_id
    and not exists (select 1 from documents where reverses = paid.document_id))`;
  return mapPage(pageOfTable(db, invoices, 'documentId', request, stands, unpaid), ({ documentId, ...invoice }) => ({
    id: formatDocumentId(documentId),
    ...invoice,
    payee: requireVendor(db, invoice.vendor).name,
    amount: formatAmount(invoice.amount),
  }));
}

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
  const open = [...groupBy(unsettled(db, 'entry', THE_END), (transfer) => transfer.documentId)];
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
