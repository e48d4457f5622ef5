import { and } from 'drizzle-orm';
import { documents } from '../../../db/schema/index.js';
import { DOCUMENT_QUERY, documentType } from '../../api/documents.js';
import { SUPPLIES } from '../../api/examples.js';
import { longRead } from '../../api/long-reads.js';
import { PAGED, PageOf } from '../../api/paging.js';
import { read, write } from '../../api/routes.js';
import { LIMITS } from '../../core/limits.js';
import { mapPage } from '../../core/paging.js';
import { Identifier } from '../../core/wire.js';
import { listDocuments } from '../../ledger/documents/documents.js';
import { notErased } from '../../ledger/documents/erased.js';
import { Posted } from '../../ledger/documents/views.js';
import { reversal } from '../reversals.js';
import { eraseOrder } from './erasing.js';
import { listOpenOrders, OpenOrder } from './open-items.js';
import { undoOrderChanges } from './order-changes.js';
import { isOwnOrder, orderById, requireOrder } from './order-store.js';
import { OrderView, orderView } from './order-views.js';
import { Amendment, amendOrder, Cancellation, cancelOrder, PurchaseOrder, placeOrder } from './orders.js';

const NUMBER = { number: Identifier };

export const orderDocument = documentType({
  type: 'purchase-order',
  permissions: 'orders',
  narrows: true,
  erase: eraseOrder,
  routes: [
    write({
      path: '/purchase-orders',
      permission: 'orders:post',
      narrows: true,
      creates: true,
      bodyLimit: LIMITS.documentBodyBytes,
      operationId: 'placePurchaseOrder',
      summary: 'Place an order, which encumbers its lines',
      body: PurchaseOrder,
      example: { number: '100', date: '2025-08-04', vendor: '100', lines: [{ account: SUPPLIES, amount: '600.00' }] },
      answer: Posted,
      command: placeOrder,
    }),
    longRead({
      path: '/purchase-orders',
      operationId: 'listPurchaseOrders',
      summary: 'List the orders',
      permission: 'orders:read',
      narrows: true,
      query: DOCUMENT_QUERY,
      answer: PageOf(OrderView),
      read: ({ db }, query, { caller }) =>
        mapPage(
          listDocuments(
            db,
            { ...query, type: 'purchase-order' },
            and(notErased(documents.id), isOwnOrder(caller, documents.id)),
          ),
          ({ id }) => orderView(db, orderById(db, id)),
        ),
    }),
    longRead({
      path: '/open-orders',
      operationId: 'listOpenOrders',
      summary: 'List the orders that have something left',
      permission: 'orders:read',
      narrows: true,
      query: PAGED,
      answer: PageOf(OpenOrder),
      read: ({ db }, query, { caller }) => listOpenOrders(db, query, caller),
    }),
    read({
      path: '/purchase-orders/:number',
      operationId: 'getPurchaseOrder',
      summary: 'Read an order, with what is paid and left on each line',
      permission: 'orders:read',
      narrows: true,
      params: NUMBER,
      answer: OrderView,
      read: ({ db }, { number }, { caller }) => orderView(db, requireOrder(db, number, caller)),
    }),
  ],
});

export const amendmentDocument = documentType({
  type: 'order-amendment',
  permissions: 'orders',
  narrows: true,
  path: '/order-amendments',
  listed: false,
  undo: reversal({ dated: 'same-day', also: [undoOrderChanges] }),
  routes: [
    write({
      path: '/purchase-orders/:number/amend',
      permission: 'orders:post',
      narrows: true,
      creates: true,
      bodyLimit: LIMITS.documentBodyBytes,
      operationId: 'amendPurchaseOrder',
      summary: "Raise or lower an order's lines, or add some",
      params: NUMBER,
      body: Amendment,
      example: { date: '2025-08-11', lines: [{ line: 1, amount: '50.00' }] },
      answer: Posted,
      command: amendOrder,
    }),
  ],
});

export const orderCancellationDocument = documentType({
  type: 'order-cancellation',
  takesBack: true,
  permissions: 'orders',
  narrows: true,
  path: '/order-cancellations',
  listed: false,
  undo: reversal({ dated: 'same-day', also: [undoOrderChanges], exampleDate: '2026-06-30' }),
  routes: [
    write({
      path: '/purchase-orders/:number/cancel',
      permission: 'orders:post',
      narrows: true,
      creates: true,
      bodyLimit: LIMITS.documentBodyBytes,
      operationId: 'cancelPurchaseOrder',
      summary: 'Release what is left on an order',
      params: NUMBER,
      body: Cancellation,
      example: { date: '2026-06-30' },
      answer: Posted,
      command: cancelOrder,
    }),
  ],
});
