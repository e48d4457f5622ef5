// A reconciliation on the numbered lines of Exhibit 1.

import { fiscalYearOf, type Period } from '../../core/dates.js';
import type { FundClass } from '../../core/fund-classes.js';
import { add, type Cents, negate, parseAmount, totalOf } from '../../core/money.js';
import { totalEntered } from '../../core/reconciling.js';
import { Figures, fundBalance } from '../../ledger/balances/figures.js';
import type { Books } from '../../ledger/books.js';
import type { Reconciliation } from '../banking/reconciliations.js';
import { cashAccountsOf } from './account-records.js';
import { EXHIBIT_LINES, type QcRecord, serial } from './layouts.js';

export interface ExhibitLine {
  /** Null for a depository or clearance account past the last line that there is for one. */
  line: number | null;
  name: string;
  amount: Cents;
}

/** Every cash account with a balance, reported or not: the banks hold the money of them all. */
export function fundBalances(
  books: Books,
  period: Period,
): { account: string; fundClass: FundClass | null; amount: Cents }[] {
  const factsOf = cashAccountsOf(books, fiscalYearOf(period));
  return [...new Figures(books, 'cash', period).all(fundBalance)]
    .filter(([, amount]) => amount !== 0)
    .map(([account, amount]) => ({ account, fundClass: factsOf(account).fundClass, amount }));
}

/** Some lines from `first` on, and their total on its own line. */
function section(first: number, totalLine: number, title: string, items: readonly [string, Cents][]): ExhibitLine[] {
  const lines = items.map(([name, amount], index) => ({
    line: first + index < totalLine ? first + index : null,
    name,
    amount,
  }));
  return [...lines, { line: totalLine, name: title, amount: totalOf(lines) }];
}

export function exhibitLines(books: Books, reconciliation: Reconciliation): ExhibitLine[] {
  const { entered, period } = reconciliation;
  const { depositories, clearance } = EXHIBIT_LINES;
  const funds = fundBalances(books, period);
  const ofClasses = (...classes: FundClass[]): Cents =>
    totalOf(funds.filter(({ fundClass }) => fundClass && classes.includes(fundClass)));
  const ofKind = (kind: (typeof entered)['investments' | 'cashOnHand'][number]['kind']): Cents =>
    totalEntered([...entered.investments, ...entered.cashOnHand].filter((item) => item.kind === kind));
  const named = (items: typeof entered.depositories): [string, Cents][] =>
    items.map(({ name, amount }) => [name, parseAmount(amount)]);

  return [
    ...section(depositories.first, depositories.total, 'Total depository balances', named(entered.depositories)),
    ...section(100, 103, 'Total adjustments', [
      ['Cash in transit to bank', parseAmount(entered.inTransit)],
      ['Outstanding checks', negate(parseAmount(entered.outstandingChecks))],
      ['Adjustments', add(totalEntered(entered.adjustments), reconciliation.ledgerAdjustment)],
    ]),
    ...section(104, 108, 'Total investments', [
      ['Treasury bonds and notes', ofKind('treasury')],
      ['Certificates of deposit', ofKind('certificate')],
      ['Other securities', ofKind('security')],
      ['Other investments', ofKind('other')],
    ]),
    ...section(109, 112, 'Total cash on hand', [
      ['Petty cash', ofKind('petty')],
      ['Change cash', ofKind('change')],
      ['Cash with fiscal agent', ofKind('fiscal-agent')],
    ]),
    { line: EXHIBIT_LINES.totalBalances, name: 'Total balances', amount: reconciliation.totalBalances },
    ...section(114, 119, 'Total governmental funds', [
      ['General', ofClasses('G')],
      ['Special revenue', ofClasses('S')],
      ['Debt service', ofClasses('D')],
      ['Capital projects', ofClasses('C')],
      ['Permanent', ofClasses('P')],
    ]),
    ...section(120, 122, 'Total proprietary funds', [
      ['Enterprise', ofClasses('E')],
      ['Internal service', ofClasses('I')],
    ]),
    ...section(123, 125, 'Total fiduciary funds', [
      ['Trust', ofClasses('R', 'V', 'W')],
      ['Custodial', ofClasses('A')],
    ]),
    { line: EXHIBIT_LINES.allFunds, name: 'Total of all funds', amount: reconciliation.fundBalance },
    ...section(clearance.first, clearance.total, 'Total clearance accounts', named(entered.clearance)),
  ];
}

/** Validation blocks an exhibit that has a line with no number, so none is ever missing from a file. */
export function exhibitRecords(books: Books, june: Reconciliation): QcRecord[] {
  return exhibitLines(books, june).flatMap(({ line, name, amount }): QcRecord[] =>
    line === null
      ? []
      : [{ kind: 'exhibit1', subject: `Exhibit 1, line ${line}`, values: { line: serial(line, 4), name, amount } }],
  );
}
