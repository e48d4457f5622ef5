import { DOCUMENT_QUERY, documentType } from '../../../api/documents.js';
import { longRead } from '../../../api/long-reads.js';
import { NEWEST_OR_OLDEST, PageOf } from '../../../api/paging.js';
import { write } from '../../../api/routes.js';
import { LIMITS } from '../../../core/limits.js';
import { mapPage } from '../../../core/paging.js';
import { DocumentId } from '../../../core/wire.js';
import { listDocuments } from '../../../ledger/documents/documents.js';
import { reversal } from '../../reversals.js';
import { achFileRoutes } from '../ach/routes.js';
import { printingRoutes } from '../printing/routes.js';
import { NewRun, postRun } from './post-run.js';
import { RUN, requireRun } from './run-store.js';
import { RunPosted, RunSummary, RunView, runSummary, runView } from './run-views.js';
import { Renumbered, Renumbering, renumberChecks, voidPayments } from './undo-run.js';

export const paymentRunDocument = documentType({
  type: RUN,
  permissions: 'payments',
  path: '/payment-runs',
  listed: false,
  undo: reversal({ step: 'void', slow: true, dated: 'same-day', also: [voidPayments] }),
  routes: [
    write({
      path: '/payment-runs',
      operationId: 'postPaymentRun',
      summary: 'Pay the open invoices, with one check or electronic payment to each vendor',
      permission: 'payments:post',
      creates: true,
      slow: true,
      bodyLimit: LIMITS.documentBodyBytes,
      body: NewRun,
      example: { date: '2025-09-12', dueThrough: '2025-09-26' },
      answer: RunPosted,
      command: postRun,
    }),
    longRead({
      path: '/payment-runs',
      operationId: 'listPaymentRuns',
      summary: 'List the payment runs',
      permission: 'payments:read',
      query: { ...NEWEST_OR_OLDEST, ...DOCUMENT_QUERY },
      answer: PageOf(RunSummary),
      read: ({ db }, query) => mapPage(listDocuments(db, { ...query, type: RUN }), (run) => runSummary(db, run)),
    }),
    longRead({
      path: '/payment-runs/:id',
      operationId: 'getPaymentRun',
      summary: 'Read a payment run, with its payments as they stand and who has downloaded them',
      permission: 'payments:read',
      params: { id: DocumentId },
      answer: RunView,
      read: ({ db }, { id }) => runView(db, requireRun(db, id)),
    }),
    write({
      path: '/payment-runs/:id/renumber',
      operationId: 'renumberChecks',
      summary: "Void a run's spoiled checks, and write them again with new numbers",
      permission: 'payments:post',
      creates: true,
      slow: true,
      params: { id: DocumentId },
      body: Renumbering,
      example: { from: '1003' },
      answer: Renumbered,
      command: renumberChecks,
    }),
    ...printingRoutes,
    ...achFileRoutes,
  ],
});
