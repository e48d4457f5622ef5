import { subtract } from '../../core/money.js';
import { balchk } from '../../ledger/proofs/balchk.js';
import { describeDifference, holds, type Proof } from '../../ledger/proofs/proof.js';
import { column, type Report, untotalled } from '../engine.js';

export const balanceCheck: Report<Proof> = {
  name: 'balchk',
  title: 'Balance check',
  rows: (books, { period }) => balchk(books, period),
  columns: [
    column('check', 'Check', 'text', (proof) => proof.check),
    untotalled(column('left', 'Left', 'amount', (proof) => proof.left)),
    untotalled(column('right', 'Right', 'amount', (proof) => proof.right)),
    untotalled(column('difference', 'Difference', 'amount', (proof) => subtract(proof.left, proof.right))),
    column('ok', 'OK', 'check', holds),
    column('accounts', 'Accounts that differ', 'list', (proof) => proof.differences.map(describeDifference)),
  ],
  verdict: (proofs) => ({ balanced: proofs.every(holds) }),
};
