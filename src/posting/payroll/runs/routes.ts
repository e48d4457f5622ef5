import { eq } from 'drizzle-orm';
import { Type } from 'typebox';
import { payrollRuns } from '../../../../db/schema/index.js';
import { documentType } from '../../../api/documents.js';
import { COOKS, RUN, TEACHERS } from '../../../api/examples.js';
import { longRead } from '../../../api/long-reads.js';
import { NEWEST_OR_OLDEST, PAGED, PageOf } from '../../../api/paging.js';
import { type Route, read, write } from '../../../api/routes.js';
import { LIMITS } from '../../../core/limits.js';
import { mapPage } from '../../../core/paging.js';
import { ExpenditureAccount, Identifier, Means, Name } from '../../../core/wire.js';
import { PAYROLL_DOCUMENT } from '../records.js';
import { eraseRun } from './erasing.js';
import { ListedPayment, listedPayment, PaymentView, paymentView } from './payment-views.js';
import { OF_PAYMENT } from './payments.js';
import { RunRequest } from './run-request.js';
import { listPayments, listRuns, requirePayment, requireRun } from './run-store.js';
import { ListedRun, listedRun, PostedRun, RunView, runView } from './run-views.js';
import { postPayrollRun } from './runs.js';
import { listUnsettled, UnsettledTransfer } from './settlements.js';

const routes: Route[] = [
  write({
    path: '/payroll/runs',
    operationId: 'postPayrollRun',
    summary: 'Post a finished payroll, and learn what each fund must move',
    permission: 'payroll:post',
    creates: true,
    bodyLimit: LIMITS.payrollBodyBytes,
    body: RunRequest,
    example: {
      reference: RUN,
      type: 'regular',
      payGroup: 'BW',
      periodEnd: '2025-11-21',
      checkDate: '2025-11-28',
      payments: [
        {
          id: '1',
          employeeId: 'E100',
          checkNumber: '85986',
          earnings: [
            { account: TEACHERS, amount: '2000.00', earned: '2400.00' },
            {
              amount: '182.25',
              split: [
                { account: TEACHERS, percent: '98' },
                { account: COOKS, percent: '2' },
              ],
            },
          ],
          deductions: [
            { item: 'FIT', amount: '210.00' },
            { item: 'STRS', amount: '305.52' },
          ],
          employer: [
            { item: 'MED', amount: '31.64' },
            { item: 'HLTH', amount: '700.00' },
          ],
          net: '1666.73',
        },
        { id: '2', employeeId: 'E200', earnings: [{ code: 'CAFE-01', amount: '600.00' }], net: '600.00' },
      ],
    },
    answer: PostedRun,
    command: postPayrollRun,
  }),
  longRead({
    path: '/payroll/runs',
    operationId: 'listPayrollRuns',
    summary: 'List the runs',
    permission: 'payroll:read',
    query: {
      payGroup: Means('Only the runs of this pay group.', Type.Optional(Identifier)),
      ...NEWEST_OR_OLDEST,
      ...PAGED,
    },
    answer: PageOf(ListedRun),
    read: ({ db }, query) => mapPage(listRuns(db, query), (run) => listedRun(db, run)),
  }),
  longRead({
    path: '/payroll/runs/:reference',
    operationId: 'getPayrollRun',
    summary: 'Read a run, with its entries',
    permission: 'payroll:read',
    params: { reference: OF_PAYMENT.reference },
    answer: RunView,
    read: ({ db }, { reference }) => runView(db, requireRun(db, reference)),
  }),
  longRead({
    path: '/payroll/runs/:reference/payments',
    operationId: 'listPayrollPayments',
    summary: "List a run's payments",
    permission: 'payroll:read',
    params: { reference: OF_PAYMENT.reference },
    query: {
      search: Means(
        'Only the payments that have this text, also in an earlier check number.',
        Type.Optional({ ...Name, description: 'part of a payment id, employee id or check number' }),
      ),
      account: Means('Only the payments that the run charged to this account.', Type.Optional(ExpenditureAccount)),
      ...PAGED,
    },
    answer: PageOf(ListedPayment),
    read({ db }, query) {
      const run = requireRun(db, query.reference);
      return mapPage(listPayments(db, run, query), (payment) => listedPayment(db, run, payment, query.account));
    },
  }),
  read({
    path: '/payroll/runs/:reference/payments/:id',
    operationId: 'getPayrollPayment',
    summary: 'Read a payment, with its whole history',
    permission: 'payroll:read',
    params: OF_PAYMENT,
    answer: PaymentView,
    read({ db }, { reference, id }) {
      const run = requireRun(db, reference);
      return paymentView(db, run, requirePayment(db, run, id));
    },
  }),
  read({
    path: '/payroll/open-transfers',
    operationId: 'listPayrollOpenTransfers',
    summary: 'List what the funds have yet to move to the clearing account',
    permission: 'payroll:read',
    query: PAGED,
    answer: PageOf(UnsettledTransfer),
    read: ({ db }, query) => listUnsettled(db, query),
  }),
];

export const runDocument = documentType({
  type: 'payroll-run',
  ...PAYROLL_DOCUMENT,
  heading: 'Payroll runs',
  erase: eraseRun,
  amount: (db, { id }) =>
    db.select({ gross: payrollRuns.gross }).from(payrollRuns).where(eq(payrollRuns.id, id)).get()?.gross,
  routes,
});
