import { Type } from 'typebox';
import { DOCUMENT_QUERY, documentRoutes, undoRoute } from '../../api/documents.js';
import { SUPPLIES } from '../../api/examples.js';
import { PAGED, PAGED_BY_KEY, PageOf } from '../../api/paging.js';
import { present } from '../../core/collections.js';
import { refuse } from '../../core/errors.js';
import { LIMITS } from '../../core/limits.js';
import { mapPage, pageOfList } from '../../core/paging.js';
import { DocumentId, GlCodeText, Identifier, Name } from '../../core/wire.js';
import { read } from '../../http/read-route.js';
import type { Route } from '../../http/route.js';
import { write } from '../../http/write-route.js';
import { listDocuments } from '../../ledger/documents/documents.js';
import { Posted } from '../../ledger/documents/views.js';
import { listOpenInvoices, listOpenOrders, OpenInvoice, OpenOrder } from '../../posting/purchasing/open-items.js';
import { requireOrder } from '../../posting/purchasing/order-store.js';
import { OrderView, orderView } from '../../posting/purchasing/order-views.js';
import {
  Amendment,
  amendOrder,
  Cancellation,
  cancelOrder,
  PurchaseOrder,
  placeOrder,
} from '../../posting/purchasing/orders.js';
import {
  createVendor,
  editVendor,
  listVendors,
  NewVendor,
  requireVendor,
  Vendor,
  VendorEdit,
} from '../../posting/purchasing/vendors.js';
import { CheckSeries, checkSeries, NextCheck, setNextCheck } from '../payables/check-numbers.js';
import { InvoicePayment, InvoicesPaid, payInvoices } from '../payables/invoice-payments.js';
import {
  cancelInvoice,
  InvoiceRecorded,
  InvoiceView,
  invoiceView,
  NewInvoice,
  recordInvoice,
} from '../payables/invoices.js';

const NUMBER = { number: Identifier };
const posting = { permission: 'manage', creates: true, bodyLimit: LIMITS.documentBodyBytes } as const;

const vendorRoutes: Route[] = [
  write({
    path: '/vendors',
    operationId: 'createVendor',
    summary: 'Add a vendor',
    permission: 'manage',
    creates: true,
    body: NewVendor,
    example: { number: '100', name: 'Example Paper Co.' },
    answer: Vendor,
    command: createVendor,
  }),
  read({
    path: '/vendors',
    operationId: 'listVendors',
    summary: 'List vendors, or find them by number or a part of their name',
    permission: 'read',
    query: { search: Type.Optional(Name), ...PAGED_BY_KEY },
    answer: PageOf(Vendor),
    read: ({ db }, query) => listVendors(db, query),
  }),
  read({
    path: '/vendors/:number',
    operationId: 'getVendor',
    summary: 'Read a vendor',
    permission: 'read',
    params: NUMBER,
    answer: Vendor,
    read: ({ db }, { number }) => requireVendor(db, number),
  }),
  write({
    method: 'PATCH',
    path: '/vendors/:number',
    operationId: 'editVendor',
    summary: 'Change a vendor',
    permission: 'manage',
    params: NUMBER,
    body: VendorEdit,
    example: { address: '1 Example Street, Columbus, OH' },
    answer: Vendor,
    command: editVendor,
  }),
];

const orderRoutes: Route[] = [
  write({
    ...posting,
    path: '/purchase-orders',
    operationId: 'placePurchaseOrder',
    summary: 'Place an order, which encumbers its lines',
    body: PurchaseOrder,
    example: { number: '100', date: '2025-08-04', vendor: '100', lines: [{ account: SUPPLIES, amount: '600.00' }] },
    answer: Posted,
    command: placeOrder,
  }),
  read({
    path: '/purchase-orders',
    operationId: 'listPurchaseOrders',
    summary: 'List the orders',
    permission: 'read',
    query: DOCUMENT_QUERY,
    answer: PageOf(OrderView),
    read: ({ db }, query) =>
      mapPage(listDocuments(db, { ...query, type: 'purchase-order' }), ({ number }) =>
        orderView(db, requireOrder(db, present(number, 'Its number'))),
      ),
  }),
  read({
    path: '/open-orders',
    operationId: 'listOpenOrders',
    summary: 'List the orders that have something left',
    permission: 'read',
    query: PAGED,
    answer: PageOf(OpenOrder),
    read: ({ db }, query) => listOpenOrders(db, query),
  }),
  read({
    path: '/purchase-orders/:number',
    operationId: 'getPurchaseOrder',
    summary: 'Read an order, with what is paid and left on each line',
    permission: 'read',
    params: NUMBER,
    answer: OrderView,
    read: ({ db }, { number }) => orderView(db, requireOrder(db, number)),
  }),
  write({
    ...posting,
    path: '/purchase-orders/:number/amend',
    operationId: 'amendPurchaseOrder',
    summary: "Raise or lower an order's lines, or add some",
    params: NUMBER,
    body: Amendment,
    example: { date: '2025-08-11', lines: [{ line: 1, amount: '50.00' }] },
    answer: Posted,
    command: amendOrder,
  }),
  undoRoute('/order-amendments', 'order-amendment'),
  write({
    ...posting,
    path: '/purchase-orders/:number/cancel',
    operationId: 'cancelPurchaseOrder',
    summary: 'Release what is left on an order',
    params: NUMBER,
    body: Cancellation,
    example: { date: '2026-06-30' },
    answer: Posted,
    command: cancelOrder,
  }),
  undoRoute('/order-cancellations', 'order-cancellation', { date: '2026-06-30' }),
];

const invoiceRoutes: Route[] = [
  write({
    method: 'PUT',
    path: '/check-numbers/:bank',
    operationId: 'setNextCheckNumber',
    summary: "Set a bank's next check number",
    permission: 'manage',
    params: { bank: GlCodeText },
    body: NextCheck,
    example: { next: '1002' },
    answer: CheckSeries,
    command: setNextCheck,
  }),
  read({
    path: '/check-numbers',
    operationId: 'listNextCheckNumbers',
    summary: "List each bank's next check number",
    permission: 'read',
    query: PAGED_BY_KEY,
    answer: PageOf(CheckSeries),
    read: ({ db }, query) => pageOfList(query, checkSeries.all(db), (series) => series.bank),
  }),
  read({
    path: '/check-numbers/:bank',
    operationId: 'getNextCheckNumber',
    summary: "Read a bank's next check number",
    permission: 'read',
    params: { bank: GlCodeText },
    answer: CheckSeries,
    read: ({ db }, { bank }) =>
      checkSeries.get(db, bank) ??
      refuse('NOT_FOUND', 'bank', `Bank ${bank} has no next check number. Set one with PUT.`),
  }),
  ...documentRoutes({
    path: '/invoices',
    type: 'invoice',
    summary: 'Record an invoice, with the date on which its goods or services came',
    body: NewInvoice,
    example: {
      vendor: '100',
      number: 'A-7731',
      date: '2025-08-20',
      receivedDate: '2025-08-18',
      lines: [{ account: SUPPLIES, amount: '250.00', order: { number: '100', line: 1 } }],
    },
    answer: InvoiceRecorded,
    command: recordInvoice,
    shown: { schema: InvoiceView, view: invoiceView },
  }),
  read({
    path: '/open-invoices',
    operationId: 'listOpenInvoices',
    summary: 'List the invoices that are still to be paid',
    permission: 'read',
    query: PAGED,
    answer: PageOf(OpenInvoice),
    read: ({ db }, query) => listOpenInvoices(db, query),
  }),
  write({
    ...posting,
    path: '/invoices/:id/cancel',
    operationId: 'cancelInvoice',
    summary: 'Cancel an invoice that is not paid',
    params: { id: DocumentId },
    body: Cancellation,
    example: { date: '2025-08-25' },
    answer: Posted,
    command: cancelInvoice,
  }),
  write({
    ...posting,
    path: '/invoice-payments',
    operationId: 'payInvoices',
    summary: "Pay some of one vendor's invoices, as one disbursement",
    body: InvoicePayment,
    example: { date: '2025-09-05', invoices: ['D17'], method: 'check' },
    answer: InvoicesPaid,
    command: payInvoices,
  }),
];

export const purchasingRoutes: Route[] = [...vendorRoutes, ...orderRoutes, ...invoiceRoutes];
