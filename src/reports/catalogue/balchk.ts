import { subtract } from '../../core/money.js';
import { balchk } from '../../ledger/balances/proofs/balchk.js';
import { accountProofs } from '../../ledger/balances/proofs/journal-proofs.js';
import { type Difference, describeDifference, holds, type Proof } from '../../ledger/balances/proofs/proof.js';
import { ACCOUNT_BALANCE } from '../drill-downs.js';
import { column, type Report, untotalled } from '../engine.js';
import { ACCOUNT_COLUMNS, BY_ACCOUNT_OPTIONS } from '../summary.js';

export const balanceCheck: Report<Proof> = {
  name: 'balchk',
  title: 'Balance check',
  purpose: "Proves that the books balance, before a month's close",
  group: 'Proofs',
  drill: { to: 'report', report: 'actbal' },
  archived: 'monthly',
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

export const accountBalances: Report<Difference & { account: string; description: string }> = {
  name: 'actbal',
  title: "Account balances: each account's FYTD lines against its kept balance",
  purpose: 'The same proof, account by account',
  group: 'Proofs',
  drill: ACCOUNT_BALANCE,
  options: BY_ACCOUNT_OPTIONS,
  rows: (books, { period, filter }) =>
    accountProofs(books, period)
      .filter(({ subject }) => filter.selects(subject))
      .map((proof) => ({ ...proof, account: proof.subject, description: books.chart.describe(proof.subject) })),
  groupedBy: (row) => row.account,
  columns: [
    ...ACCOUNT_COLUMNS,
    column('left', 'Journal', 'amount', (row) => row.left),
    column('right', 'Kept', 'amount', (row) => row.right),
    column('difference', 'Difference', 'amount', (row) => subtract(row.left, row.right)),
    column('ok', 'OK', 'check', (row) => row.left === row.right),
  ],
  verdict: (rows) => ({ balanced: rows.every((row) => row.left === row.right) }),
};
