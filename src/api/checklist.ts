// The rows of the close checklist.

import { payrollEstimates, payrollRuns } from '../../db/schema/index.js';
import { appropriationOf, cashAccountOf } from '../core/account-codes.js';
import { groupBy, sortedBy } from '../core/collections.js';
import { fiscalYearOf, lastDay, lastPeriod, type Period, periodOf } from '../core/dates.js';
import { type Cents, subtract, sum, totalsBy } from '../core/money.js';
import { findReconciliation } from '../features/banking/reconciliations.js';
import { validate } from '../features/emis/validation.js';
import { budgetDrafts } from '../ledger/balances/budget-drafts.js';
import {
  appropriated,
  Figures,
  type Formula,
  fundBalance,
  type Level,
  unencumberedBudget,
} from '../ledger/balances/figures.js';
import type { Books } from '../ledger/books.js';
import { reversalOf } from '../ledger/documents/documents.js';
import { openAt } from '../ledger/documents/open-transfers.js';
import { closingFailures } from '../ledger/periods/periods.js';
import { accruals, payrollLiabilities } from '../posting/payroll/reports/position.js';
import { openOnOrders } from '../posting/purchasing/order-register.js';
import { oneSided, TRANSFER_CODES, unrepaid } from '../posting/treasury/between-funds.js';
import { sourcesOf } from '../reports/engine.js';

/** Something to look at. One that is `fine` is shown for its figure alone. */
export interface Finding {
  subject: string;
  amount?: Cents;
  fine?: boolean;
}

export interface Check {
  check: string;
  title: string;
  remedy: string;
  report: string;
  blocks?: boolean;
  find(books: Books, period: Period): Finding[];
}

const findings = (totals: Iterable<[string, Cents]>): (Finding & { amount: Cents })[] =>
  sortedBy(totals, ([subject]) => subject).map(([subject, amount]) => ({ subject, amount }));

function belowZero(level: Level, formula: Formula, rowOf: (code: string) => string): Check['find'] {
  return (books, period) => {
    const amounts = [...new Figures(books, level, period).all(formula)].map(([code, amount]) => ({ code, amount }));
    return findings(totalsBy(amounts, ({ code }) => rowOf(code))).filter(({ amount }) => amount < 0);
  };
}

/** The pay groups that have accrued before and were paid this month, but have nothing accrued at its end. */
function groupsNotAccrued({ db }: Books, period: Period): string[] {
  const runs = db.select().from(payrollRuns).all();
  const accrued = [
    ...runs.flatMap(({ payGroup, accrualPeriod: month, checkDate }) =>
      month && month < periodOf(checkDate) ? [{ payGroup, period: month }] : [],
    ),
    ...db
      .select()
      .from(payrollEstimates)
      .all()
      .filter(({ documentId }) => !reversalOf(db, documentId)),
  ];
  const paid = new Set(runs.filter((run) => periodOf(run.checkDate) === period).map((run) => run.payGroup));
  return [...paid].filter((group) => {
    const months = accrued.filter(({ payGroup }) => payGroup === group).map((each) => each.period);
    return months.some((month) => month < period) && !months.includes(period);
  });
}

export const MONTHLY_CHECKS: readonly Check[] = [
  {
    check: 'balchk',
    title: 'The books prove',
    remedy: 'The stored books are damaged. Restore them before closing.',
    report: 'balchk',
    blocks: true,
    find: (books, period) => closingFailures(books, period).map((subject) => ({ subject })),
  },
  {
    check: 'reconciliation',
    title: 'The banks agree with the books',
    remedy: "Enter the month's reconciliation from the bank statements, and find any difference.",
    report: 'cshrec',
    find(books, period) {
      const found = findReconciliation(books, period);
      if (!found) return [{ subject: `${period} has no reconciliation` }];
      return [{ subject: 'Total balances less fund balance', amount: found.difference, fine: found.difference === 0 }];
    },
  },
  {
    check: 'open-transfers',
    title: 'The funds have moved what they owe each other',
    remedy: 'Make the bank transfer, and record it as a payroll or interfund settlement.',
    report: 'interfund',
    // Payroll's and the others are settled apart, so one never offsets the other.
    find: (books, period) =>
      (['payroll', 'entry'] as const).flatMap((kind) => {
        const open = openAt(books.db, lastDay(period)).filter(({ source }) => source === kind);
        const recoding = books.recoding(fiscalYearOf(period));
        return findings(totalsBy(open, ({ dueAccount }) => recoding.shown(cashAccountOf(dueAccount))));
      }),
  },
  {
    check: 'items-held',
    title: 'Payroll items are remitted',
    remedy: 'Remit each item that is due, and record the remittance.',
    report: 'payroll-liabilities',
    find: (books, period) =>
      sourcesOf(books, payrollLiabilities, { period })
        .filter((row) => row.due !== 0)
        .map((row) => ({ subject: row.item, amount: row.due })),
  },
  {
    check: 'negative-balances',
    title: 'No fund balance is below zero',
    remedy: 'Cover each with an advance or a transfer, unless a state payment to it is pending.',
    report: 'finsumm',
    find: belowZero('cash', fundBalance, cashAccountOf),
  },
  {
    check: 'overdrawn-appropriations',
    title: 'No appropriation is overdrawn',
    remedy: 'Move budget to each, or have the board amend its appropriations.',
    report: 'appsum',
    find: belowZero('detail', unencumberedBudget, appropriationOf),
  },
  {
    check: 'one-sided-transfers',
    title: 'Transfers and advances out equal those in',
    remedy: 'Find the receipt or disbursement that posted one side alone, and post the other side.',
    report: 'revsum',
    find: (books, period) =>
      oneSided(books, period).map(({ kind, paid, received }) => ({
        subject: `${TRANSFER_CODES[kind].words}: out less in`,
        amount: subtract(paid, received),
      })),
  },
  {
    check: 'accruals',
    title: 'Wages earned and not yet paid are accrued',
    remedy: "Post a month-end estimate, unless the pay group's next run will accrue to this month.",
    report: 'accruals',
    find: (books, period) => [
      ...findings(totalsBy(sourcesOf(books, accruals, { period }), (row) => cashAccountOf(row.account))).map(
        (finding) => ({ ...finding, fine: true }),
      ),
      ...groupsNotAccrued(books, period).map((group) => ({ subject: `Pay group ${group} has nothing accrued` })),
    ],
  },
];

export const YEAR_END_CHECKS: readonly Check[] = [
  {
    check: 'unrepaid-advances',
    title: 'Advances are repaid',
    remedy: 'Repay each, or leave it to be repaid next year.',
    report: 'finsumm',
    find: (books, period) =>
      unrepaid(books, period).map(({ lender, borrower, amount }) => ({
        subject: `${borrower} owes ${lender}`,
        amount,
      })),
  },
  {
    check: 'open-orders',
    title: 'Only orders that should carry over are open',
    remedy: 'Cancel each that is no longer needed. The rest carry over into next year.',
    report: 'budsum',
    find: ({ db }, period) => findings(totalsBy(openOnOrders(db, lastDay(period)), (line) => line.number)),
  },
  {
    check: 'next-year-budget',
    title: 'Next year has a budget',
    remedy: "Draft next year's budget, and apply it once the board has adopted it.",
    report: 'budsum',
    find(books, period) {
      const nextYear = fiscalYearOf(period) + 1;
      const amount = sum(new Figures(books, 'cash', lastPeriod(nextYear)).all(appropriated).values());
      const draft =
        amount === 0 && budgetDrafts.get(books.db, String(nextYear)) ? ', with a draft not yet applied' : '';
      return [{ subject: `Appropriated for fiscal year ${nextYear}${draft}`, amount, fine: amount > 0 }];
    },
  },
  {
    check: 'emis-validation',
    title: "The year's H records can be filed",
    remedy: "Put each fatal finding right. The year's H validation says how, and lists the warnings.",
    report: 'valact',
    find(books, period) {
      const found = validate(books, fiscalYearOf(period));
      const warnings = found.filter(({ severity }) => severity === 'warning');
      return [
        ...found
          .filter(({ severity }) => severity === 'fatal')
          .map(({ code, subject }) => ({ subject: `${code}: ${subject}` })),
        ...[...groupBy(warnings, ({ code }) => code)].map(([code, { length }]) => ({
          subject: `${code}: ${length} ${length === 1 ? 'warning' : 'warnings'}`,
          fine: true,
        })),
      ];
    },
  },
];
