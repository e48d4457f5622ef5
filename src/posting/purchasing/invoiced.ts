// What is invoiced on orders.

import { eq, sql } from 'drizzle-orm';
import { type Db, perConnection } from '../../../db/connection.js';
import { invoiceLines, invoices } from '../../../db/schema/index.js';
import type { Cents } from '../../core/money.js';

/** Of a row of `invoices`: it is neither cancelled nor paid. */
export const IS_UNPAID = sql`(not exists (select 1 from documents where reverses = invoices.document_id)
  and not exists (select 1 from invoice_payments as paid where paid.invoice_id = invoices.document_id
    and not exists (select 1 from documents where reverses = paid.document_id)))`;

export interface InvoicedLine {
  invoiceId: number;
  number: string;
  /** Of the order. */
  line: number;
  amount: Cents;
  unpaid: boolean;
}

const selectInvoiced = perConnection((db) =>
  db
    .select({
      invoiceId: invoiceLines.invoiceId,
      number: invoices.number,
      line: sql<number>`${invoiceLines.orderLine}`,
      amount: invoiceLines.amount,
      unpaid: sql`${IS_UNPAID}`.mapWith(Boolean),
    })
    .from(invoiceLines)
    .innerJoin(invoices, eq(invoices.documentId, invoiceLines.invoiceId))
    .where(eq(invoiceLines.orderId, sql.placeholder('orderId')))
    .prepare(),
);

/** Every line of an invoice that names an order. */
export const invoicedOn = (db: Db, orderId: number): InvoicedLine[] => selectInvoiced(db).all({ orderId });
