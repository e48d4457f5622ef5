// Orders and invoices as they stood on a date.

import { and, between, eq, lte, type SQL, sql } from 'drizzle-orm';
import { documents, invoices, orderLines, orderMovements, orders } from '../../../db/schema/index.js';
import { groupBy, present } from '../../core/collections.js';
import { type CalendarDate, firstDay, firstPeriod, fiscalYearOf } from '../../core/dates.js';
import { formatDocumentId } from '../../core/documents.js';
import { type Cents, sum } from '../../core/money.js';
import type { Books } from '../../ledger/books.js';
import { type Column, column, type Report } from '../../reports/engine.js';
import { DATE_COLUMN } from '../../reports/line-columns.js';
import type { Selection } from '../../reports/selection.js';
import { ACCOUNT_COLUMNS, BY_ACCOUNT_OPTIONS, FILTER_OPTIONS } from '../../reports/summary.js';
import { historyOf, type Invoice, invoiceState, linesOfInvoice } from '../payables/invoice-history.js';
import { movementsOfLiveOrders } from './order-register.js';

type OrderRow = { number: string; date: CalendarDate; payee: string | null } & Record<
  'ordered' | 'paid' | 'encumbered',
  Cents
>;
type OrderLineRow = OrderRow & { line: number; account: string; description: string };

/** The lines that are open, or that anything happened to in the fiscal year. */
function orderLinesOf(books: Books, { to, filter, outstanding }: Selection): OrderLineRow[] {
  const { orderId, line, kind, amount, paid, date } = orderMovements;
  const recoding = books.recoding(fiscalYearOf(to));
  const july = firstDay(firstPeriod(fiscalYearOf(to)));
  return books.db
    .select({
      number: orders.number,
      date: orders.date,
      payee: orders.payee,
      line,
      account: orderLines.account,
      description: orderLines.description,
      ordered: sql<Cents>`sum(iif(${kind} = 'ordered', ${amount}, 0))`,
      paid: sql<Cents>`sum(${paid})`,
      encumbered: sql<Cents>`sum(${amount})`,
    })
    .from(orderMovements)
    .innerJoin(orders, eq(orders.documentId, orderId))
    .innerJoin(orderLines, and(eq(orderLines.orderId, orderId), eq(orderLines.line, line)))
    .where(movementsOfLiveOrders(outstanding ? to : july, to))
    .groupBy(orderId, line)
    .having(outstanding ? sql`sum(${amount}) <> 0` : sql`sum(${amount}) <> 0 or max(${date}) >= ${july}`)
    .orderBy(orders.date, orderId, line)
    .all()
    .map((row) => ({
      ...row,
      account: recoding.shown(row.account),
      description: row.description ?? books.chart.describe(row.account),
    }))
    .filter((row) => filter.selects(row.account));
}

const ORDER: Column<OrderRow>[] = [
  column('number', 'Order', 'code', (row) => row.number),
  DATE_COLUMN,
  column('payee', 'Payee', 'text', (row) => row.payee),
];
const ORDER_AMOUNTS: Column<OrderRow>[] = [
  column('ordered', 'Ordered', 'amount', (row) => row.ordered),
  column('paid', 'Paid', 'amount', (row) => row.paid),
  column('encumbered', 'Encumbered', 'amount', (row) => row.encumbered),
];

const posumm: Report<OrderRow> = {
  name: 'posumm',
  title: 'Purchase order summary',
  options: [...FILTER_OPTIONS, 'outstanding'],
  rows: (books, selection) =>
    [...groupBy(orderLinesOf(books, selection), (row) => row.number).values()].map((lines) => {
      const total = (key: 'ordered' | 'paid' | 'encumbered'): Cents => sum(lines.map((line) => line[key]));
      return {
        ...present(lines[0], 'An order line'),
        ordered: total('ordered'),
        paid: total('paid'),
        encumbered: total('encumbered'),
      };
    }),
  columns: [...ORDER, ...ORDER_AMOUNTS],
};

const podetl: Report<OrderLineRow> = {
  name: 'podetl',
  title: 'Purchase order detail',
  options: [...BY_ACCOUNT_OPTIONS, 'outstanding'],
  rows: orderLinesOf,
  groupedBy: (row) => row.account,
  columns: [...ORDER, column('line', 'Line', 'code', (row) => String(row.line)), ...ACCOUNT_COLUMNS, ...ORDER_AMOUNTS],
};

type InvoiceRow = Invoice & { payee: string | null; state: string };

function invoicesWhere({ db }: Books, condition: SQL, date: CalendarDate): InvoiceRow[] {
  const rows = db
    .select()
    .from(invoices)
    .innerJoin(documents, eq(documents.id, invoices.documentId))
    .where(condition)
    .orderBy(invoices.date, invoices.documentId)
    .all();
  return rows.map(({ invoices: invoice, documents: { id, party } }) => ({
    ...invoice,
    payee: party,
    state: invoiceState(historyOf(db, id), date),
  }));
}

const INVOICE: Column<InvoiceRow>[] = [
  DATE_COLUMN,
  column('document', 'Document', 'code', (row) => formatDocumentId(row.documentId)),
  column('number', 'Invoice', 'code', (row) => row.number),
  column('payee', 'Vendor', 'text', (row) => row.payee),
  column('receivedDate', 'Received', 'date', (row) => row.receivedDate),
];
const invoiceAmount = column('amount', 'Amount', 'amount', (row: InvoiceRow) => row.amount);

const invlst: Report<InvoiceRow> = {
  name: 'invlst',
  title: 'Invoice list',
  options: ['from', 'to'],
  rows: (books, { from, to }) => invoicesWhere(books, between(invoices.date, from, to), to),
  counts: (row) => row.state !== 'cancelled',
  columns: [
    ...INVOICE,
    column('state', 'State', 'code', (row) => row.state),
    column('thenAndNow', 'Flag', 'text', (row) => (row.thenAndNow ? 'then and now' : null)),
    invoiceAmount,
  ],
};

const payabl: Report<InvoiceRow & { account: string; description: string }> = {
  name: 'payabl',
  title: 'Accounts payable: received by a date and unpaid at it',
  options: ['to', ...BY_ACCOUNT_OPTIONS],
  rows(books, { to, filter }) {
    // An invoice that was cancelled and recorded again was never owed as first written.
    const replaced = sql`exists (select 1 from invoices as again where again.vendor = invoices.vendor and again.number = invoices.number and again.document_id > invoices.document_id)`;
    const owed = invoicesWhere(books, sql`${lte(invoices.receivedDate, to)} and not ${replaced}`, to).filter(
      (invoice) => invoice.state === 'payable',
    );
    const lines = owed.flatMap((invoice) =>
      linesOfInvoice(books.db, invoice.documentId).map((line) => {
        const account = books.recoding(fiscalYearOf(to)).shown(line.account);
        return { ...invoice, account, description: books.chart.describe(account), amount: line.amount };
      }),
    );
    return lines.filter((line) => filter.selects(line.account));
  },
  groupedBy: (row) => row.account,
  columns: [...INVOICE, ...ACCOUNT_COLUMNS, invoiceAmount],
};

export const PURCHASING: Report[] = [posumm, podetl, invlst, payabl];
