// The source of every summary by account, and the columns that go with it.
import { appropriationOf } from '../core/account-codes.js';
import { groupBy, sortedBy } from '../core/collections.js';
import { type Cents, percentage, sum } from '../core/money.js';
import { Figures, type Formula } from '../ledger/figures.js';
import { type Column, column, type Report } from './engine.js';

/** Some accounts that are shown as one row. */
export interface AccountRow {
  account: string;
  description: string;
  figure(formula: Formula): Cents;
}

/** A row for each account of a kind, or for each code that `rowOf` rolls them up to. */
export function perAccount(
  kind: 'cash' | 'expenditure' | 'revenue',
  rowOf = (code: string): string => code,
): Report<AccountRow>['rows'] {
  return (books, { period }) => {
    const figures = new Figures(books, kind === 'cash' ? 'cash' : 'detail', period);
    const groups = groupBy(figures.codes(kind), rowOf);
    return sortedBy(groups, ([account]) => account).map(([account, codes]) => ({
      account,
      description: books.chart.describe(account),
      figure: (formula) => sum(codes.map((code) => figures.of(formula, code))),
    }));
  };
}

export const perAppropriation = perAccount('expenditure', appropriationOf);

export const ACCOUNT_COLUMNS: readonly Column<Pick<AccountRow, 'account' | 'description'>>[] = [
  column('account', 'Account', 'code', (row) => row.account),
  column('description', 'Description', 'text', (row) => row.description),
];

export function figure(key: string, label: string, formula: Formula): Column<AccountRow> {
  return column(key, label, 'amount', (row) => row.figure(formula));
}

export function share(key: string, label: string, part: Formula, whole: Formula): Column<AccountRow> {
  return column(key, label, 'percent', (row) => percentage(row.figure(part), row.figure(whole)));
}
