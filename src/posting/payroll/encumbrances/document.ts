import { documentType } from '../../../api/documents.js';
import { TEACHERS } from '../../../api/examples.js';
import { Posted } from '../../../ledger/documents/views.js';
import { PAYROLL_DOCUMENT } from '../records.js';
import { Commitments, setCommitments } from './encumbrances.js';
import { reverseCommitments } from './undo-encumbrances.js';

export const encumbranceDocument = documentType({
  type: 'payroll-encumbrance',
  ...PAYROLL_DOCUMENT,
  path: '/payroll/encumbrances',
  post: {
    summary: 'Set what remains committed to each salary account for the year',
    body: Commitments,
    example: { date: '2025-12-01', lines: [{ account: TEACHERS, amount: '30000.00' }] },
    answer: Posted,
    command: setCommitments,
  },
  undo: { dated: 'same-day', step: 'reverse', slow: true, command: () => reverseCommitments },
});
