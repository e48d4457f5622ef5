import { documentRoutes, readBack, undoRoute } from '../../api/documents.js';
import { RUN, TEACHERS } from '../../api/examples.js';
import { DocumentId } from '../../core/wire.js';
import type { Route } from '../../http/route.js';
import { write } from '../../http/write-route.js';
import { Posted } from '../../ledger/documents/views.js';
import { Estimate, postEstimate, Withdrawal, withdrawEstimate } from './accruals/estimates.js';
import { Commitments, setCommitments } from './encumbrances/encumbrances.js';
import { reverseCommitments } from './encumbrances/undo-encumbrances.js';
import { Charged } from './remittances/charges.js';
import { Proration, postProration } from './remittances/prorations.js';
import { postRefund, Refund, Refunded } from './remittances/refunds.js';
import { postRecovery, postRemittance, Recovery, Remittance } from './remittances/remittances.js';
import { postRetirementShare, RetirementShare } from './remittances/retirement-share.js';

export const payrollMoneyRoutes: Route[] = [
  ...documentRoutes({
    path: '/payroll/remittances',
    type: 'payroll-remittance',
    summary: 'Pay what is held of an item to its payee',
    body: Remittance,
    example: { date: '2025-12-03', item: 'FIT', amount: '210.00', payee: 'United States Treasury' },
    answer: Posted,
    command: postRemittance,
    undo: 'void',
  }),
  ...documentRoutes({
    path: '/payroll/recoveries',
    type: 'payroll-recovery',
    summary: "Take in what an item's payee has paid back",
    body: Recovery,
    example: { date: '2025-12-04', item: 'FIT', amount: '10.00' },
    answer: Posted,
    command: postRecovery,
    undo: 'reverse',
  }),
  ...documentRoutes({
    path: '/payroll/refunds',
    type: 'payroll-refund',
    summary: "Refund an employee's contributions, with tax withheld",
    body: Refund,
    example: {
      date: '2025-12-02',
      employeeId: 'E100',
      item: 'STRS',
      gross: '40.00',
      withholding: [{ item: 'FIT', amount: '8.00' }],
    },
    answer: Refunded,
    command: postRefund,
    undo: 'void',
  }),
  ...documentRoutes({
    path: '/payroll/accruals',
    type: 'payroll-estimate',
    summary: "Accrue an estimate at a month's end, as a percent of an earlier run",
    body: Estimate,
    example: { period: '2025-11', basedOn: RUN, percent: '50' },
    answer: Posted,
    command: postEstimate,
  }),
  write({
    path: '/payroll/accruals/:id/withdraw',
    operationId: 'withdrawPayrollEstimate',
    summary: 'Withdraw an estimate, which frees its month',
    permission: 'postPayroll',
    creates: true,
    params: { id: DocumentId },
    body: Withdrawal,
    example: { memo: 'The run will accrue the real figure' },
    answer: Posted,
    command: withdrawEstimate,
  }),
  ...readBack('/payroll/withdrawals', 'estimate-withdrawal', 'readPayroll'),
  ...documentRoutes({
    path: '/payroll/retirement-shares',
    type: 'retirement-share',
    summary: "Charge the funds the employer's STRS or SERS that the state deducted",
    body: RetirementShare,
    example: { date: '2025-12-05', system: 'STRS', amount: '305.00', from: '2025-11-01', to: '2025-11-30' },
    answer: Charged,
    command: postRetirementShare,
    undo: 'reverse',
  }),
  ...documentRoutes({
    path: '/payroll/prorations',
    type: 'proration',
    summary: 'Pay an amount, spread over salary accounts by their spending',
    body: Proration,
    example: {
      date: '2025-12-19',
      payee: "Workers' compensation",
      amount: '95.00',
      from: '2025-07',
      to: '2025-11',
      objects: { certificated: '261', classified: '262' },
    },
    answer: Charged,
    command: postProration,
    undo: 'void',
  }),
  ...documentRoutes({
    path: '/payroll/encumbrances',
    type: 'payroll-encumbrance',
    summary: 'Set what remains committed to each salary account for the year',
    body: Commitments,
    example: { date: '2025-12-01', lines: [{ account: TEACHERS, amount: '30000.00' }] },
    answer: Posted,
    command: setCommitments,
  }),
  undoRoute('/payroll/encumbrances', 'payroll-encumbrance', { command: reverseCommitments }),
];
