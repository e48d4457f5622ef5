// Invoices, and whether each was still owed on a date. An invoice makes no entry until it is paid.
import { eq, sql } from 'drizzle-orm';
import { type Db, perConnection } from '../../../db/connection.js';
import { documents, invoiceLines, invoicePayments, invoices } from '../../../db/schema/index.js';
import type { CalendarDate } from '../../core/dates.js';
import type { Cents } from '../../core/money.js';
import { reversalOf, type StoredDocument } from '../../ledger/documents/documents.js';

export type Invoice = typeof invoices.$inferSelect;

export interface InvoiceHistory {
  cancelledOn: CalendarDate | undefined;
  payments: (StoredDocument & { voidedOn: CalendarDate | undefined })[];
}

export function historyOf(db: Db, invoiceId: number): InvoiceHistory {
  const paidBy = db
    .select()
    .from(invoicePayments)
    .innerJoin(documents, eq(documents.id, invoicePayments.documentId))
    .where(eq(invoicePayments.invoiceId, invoiceId))
    .all();
  const payments = paidBy.map(({ documents: payment }) => ({ ...payment, voidedOn: reversalOf(db, payment.id)?.date }));
  return { cancelledOn: reversalOf(db, invoiceId)?.date, payments };
}

/** Sorts after every date. */
export const THE_END: CalendarDate = '9999-99-99';

/** The payment that stood at the end of a date. */
export function paymentOn({ payments }: InvoiceHistory, date: CalendarDate): StoredDocument | undefined {
  return payments.find(
    (payment) => payment.date <= date && (payment.voidedOn === undefined || payment.voidedOn > date),
  );
}

export function invoiceState(history: InvoiceHistory, date: CalendarDate): 'payable' | 'paid' | 'cancelled' {
  if (history.cancelledOn !== undefined && history.cancelledOn <= date) return 'cancelled';
  return paymentOn(history, date) ? 'paid' : 'payable';
}

/** Of a row of `invoices`: it is neither cancelled nor paid. */
export const IS_UNPAID = sql`(not exists (select 1 from documents where reverses = invoices.document_id)
  and not exists (select 1 from invoice_payments as paid where paid.invoice_id = invoices.document_id
    and not exists (select 1 from documents where reverses = paid.document_id)))`;

export const linesOfInvoice = (db: Db, invoiceId: number): (typeof invoiceLines.$inferSelect)[] =>
  db.select().from(invoiceLines).where(eq(invoiceLines.invoiceId, invoiceId)).orderBy(invoiceLines.position).all();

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
