import { longRead } from '../../api/long-reads.js';
import { PAGED_BY_KEY, PageOf } from '../../api/paging.js';
import { type Route, read, write } from '../../api/routes.js';
import { mapPage, pageOfList } from '../../core/paging.js';
import { PeriodText } from '../../core/wire.js';
import {
  NewReconciliation,
  putReconciliation,
  ReconciliationView,
  reconciledPeriods,
  reconciliationView,
} from './reconciliations.js';

const params = { period: PeriodText };

export const reconciliationRoutes: Route[] = [
  write({
    method: 'PUT',
    path: '/reconciliations/:period',
    operationId: 'putReconciliation',
    summary: "Enter a month's cash reconciliation, balanced or not",
    permission: 'reconciliations:manage',
    params,
    body: NewReconciliation,
    example: {
      depositories: [{ name: 'First Bank', amount: '167404.02' }],
      inTransit: '347.10',
      outstandingChecks: '68251.12',
      cashOnHand: [{ kind: 'petty', amount: '500.00' }],
    },
    answer: ReconciliationView,
    command: putReconciliation,
  }),
  longRead({
    path: '/reconciliations',
    operationId: 'listReconciliations',
    summary: 'List the reconciliations, each against the books as they now stand',
    permission: 'reconciliations:read',
    query: PAGED_BY_KEY,
    answer: PageOf(ReconciliationView),
    read: (books, query) =>
      mapPage(pageOfList(query, reconciledPeriods(books), String), (period) => reconciliationView(books, period)),
  }),
  read({
    path: '/reconciliations/:period',
    operationId: 'getReconciliation',
    summary: "Read a month's reconciliation, against the books as they now stand",
    permission: 'reconciliations:read',
    params,
    answer: ReconciliationView,
    read: (books, { period }) => reconciliationView(books, period),
  }),
];
