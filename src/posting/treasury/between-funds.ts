// Transfers and advances between funds: their accounts, what is unrepaid, and whether out equals in.
import { advances } from '../../../db/schema/index.js';
import { dimensionsOf } from '../../core/account-codes.js';
import { groupBy, present, sortedBy } from '../../core/collections.js';
import { fiscalYearOf, lastDay, type Period } from '../../core/dates.js';
import { type Cents, sum } from '../../core/money.js';
import { balanceOn, type Movement } from '../../core/movements.js';
import { Figures, fytdExpended, fytdReceived } from '../../ledger/balances/figures.js';
import type { Books } from '../../ledger/books.js';

export const TRANSFER_KINDS = ['transfer', 'advance', 'repayment'] as const;
export type TransferKind = (typeof TRANSFER_KINDS)[number];

/** The payer's function and object, and the receiver's receipt code. */
export const TRANSFER_CODES: Record<
  TransferKind,
  { function: string; object: string; receipt: string; words: string }
> = {
  transfer: { function: '7200', object: '910', receipt: '5100', words: 'Transfers' },
  advance: { function: '7410', object: '921', receipt: '5210', words: 'Advances' },
  repayment: { function: '7420', object: '922', receipt: '5220', words: 'Repayments of advances' },
};

/** Which kind of movement between funds an expenditure or revenue account is for, if any. */
export function transferKindOf(code: string): TransferKind | undefined {
  const { function: func = '', receipt = '' } = dimensionsOf(code);
  if (func.startsWith('72') || receipt.startsWith('51')) return 'transfer';
  if (func.startsWith('742') || receipt.startsWith('522')) return 'repayment';
  return func.startsWith('74') || receipt.startsWith('52') ? 'advance' : undefined;
}

/** The kinds whose FYTD out and in differ, which a receipt or an import of one side alone can cause. */
export function oneSided(books: Books, period: Period): { kind: TransferKind; paid: Cents; received: Cents }[] {
  const recoding = books.recoding(fiscalYearOf(period));
  const ofTransfers = [...books.chart.ofKind('expenditure'), ...books.chart.ofKind('revenue')]
    .map(({ code }) => code)
    .filter((code) => transferKindOf(recoding.shown(code)));
  const figures = new Figures(books, 'detail', period, ofTransfers);
  const total = (kind: TransferKind, formula: typeof fytdExpended): Cents =>
    sum([...figures.all(formula)].filter(([code]) => transferKindOf(code) === kind).map(([, amount]) => amount));
  return TRANSFER_KINDS.map((kind) => ({
    kind,
    paid: total(kind, fytdExpended),
    received: total(kind, fytdReceived),
  })).filter(({ paid, received }) => paid !== received);
}

export interface Loan {
  lender: string;
  borrower: string;
  movements: Movement[];
}

/** Each pair of cash accounts that has had an advance, under their codes of one fiscal year. */
export function loans(books: Books, fiscalYear: number): Loan[] {
  const recoding = books.recoding(fiscalYear);
  const rows = books.db
    .select()
    .from(advances)
    .all()
    .map((row) => ({ ...row, lender: recoding.shown(row.lender), borrower: recoding.shown(row.borrower) }));
  return sortedBy(
    groupBy(rows, (row) => row.lender + row.borrower),
    ([pair]) => pair,
  ).map(([, movements]) => {
    const { lender, borrower } = present(movements[0], 'An advance');
    return { lender, borrower, movements };
  });
}

export function unrepaid(books: Books, period: Period): { lender: string; borrower: string; amount: Cents }[] {
  return loans(books, fiscalYearOf(period))
    .map(({ lender, borrower, movements }) => ({ lender, borrower, amount: balanceOn(movements, lastDay(period)) }))
    .filter(({ amount }) => amount !== 0);
}
