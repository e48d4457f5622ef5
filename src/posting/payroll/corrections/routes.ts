import { documentRoutes, readBack, undoRoute } from '../../../api/documents.js';
import { COOKS, RUN, TEACHERS } from '../../../api/examples.js';
import { Identifier } from '../../../core/wire.js';
import type { Route } from '../../../http/route.js';
import { write } from '../../../http/write-route.js';
import { Posted } from '../../../ledger/documents/views.js';
import { postRedistribution, Redistribution } from './redistributions.js';
import { reverseRedistribution, reverseReissue, reverseVoid } from './undo-corrections.js';
import { Reissue, reissueCheck, Voided, VoidRequest, voidPayment, voidRun } from './voids.js';

const PAYMENT = { reference: Identifier, id: Identifier };

export const payrollCorrectionRoutes: Route[] = [
  ...documentRoutes({
    path: '/payroll/redistributions',
    type: 'payroll-redistribution',
    summary: 'Move posted wages, and the employer cost that followed them, to other accounts',
    body: Redistribution,
    example: {
      date: '2025-12-02',
      interfund: 'due-to-from',
      moves: [{ run: RUN, payment: '1', from: TEACHERS, to: COOKS, amount: '100.00' }],
    },
    answer: Posted,
    command: postRedistribution,
  }),
  undoRoute('/payroll/redistributions', 'payroll-redistribution', { command: reverseRedistribution }),
  write({
    path: '/payroll/runs/:reference/payments/:id/reissue',
    operationId: 'reissuePayrollCheck',
    summary: 'Give a lost check a new number',
    permission: 'postPayroll',
    creates: true,
    params: PAYMENT,
    body: Reissue,
    example: { date: '2025-12-03', checkNumber: '86010' },
    answer: Posted,
    command: reissueCheck,
  }),
  ...readBack('/payroll/reissues', 'payroll-reissue', 'readPayroll'),
  undoRoute('/payroll/reissues', 'payroll-reissue', { command: reverseReissue }),
  write({
    path: '/payroll/runs/:reference/payments/:id/void',
    operationId: 'voidPayrollPayment',
    summary: 'Void one payment, against an open cycle',
    permission: 'postPayroll',
    creates: true,
    params: PAYMENT,
    body: VoidRequest,
    example: { date: '2025-12-04', periodEnd: '2025-12-05' },
    answer: Voided,
    command: voidPayment,
  }),
  write({
    path: '/payroll/runs/:reference/void',
    operationId: 'voidPayrollRun',
    summary: 'Void every live payment of a run, against an open cycle',
    permission: 'postPayroll',
    creates: true,
    params: { reference: Identifier },
    body: VoidRequest,
    example: { date: '2025-12-04', periodEnd: '2025-12-05' },
    answer: Voided,
    slow: true,
    command: voidRun,
  }),
  ...readBack('/payroll/voids', 'payroll-void', 'readPayroll'),
  undoRoute('/payroll/voids', 'payroll-void', { command: reverseVoid }),
];
