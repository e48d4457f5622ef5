// Where payroll stands at the end of a month.

import { and, between, eq, inArray, lte, or, type SQL, sql } from 'drizzle-orm';
import { isAmong } from '../../../../db/queries.js';
import {
  accounts,
  documents,
  earnedWages,
  entries,
  itemMovements,
  lines,
  payrollCosts,
} from '../../../../db/schema/index.js';
import { cashAccountOf, isSalaryAccount } from '../../../core/account-codes.js';
import { groupBy, present, sortedBy } from '../../../core/collections.js';
import { firstDay, firstPeriod, fiscalYearOf } from '../../../core/dates.js';
import type { DocumentType } from '../../../core/documents.js';
import type { Line } from '../../../core/entries.js';
import { type Cents, negate, subtract, totalOf, totalsBy, ZERO } from '../../../core/money.js';
import { sumOf } from '../../../ledger/balances/balances.js';
import * as formulas from '../../../ledger/balances/figures.js';
import type { Books } from '../../../ledger/books.js';
import { findDocument } from '../../../ledger/documents/documents.js';
import { openAt } from '../../../ledger/documents/open-transfers.js';
import { encumbered, expendable, fytdExpended } from '../../../reports/catalogue/summary-columns.js';
import { cashLines } from '../../../reports/drill-downs.js';
import { column, leadingTo, type Report } from '../../../reports/engine.js';
import { DATE_COLUMN, DOCUMENT_COLUMNS } from '../../../reports/line-columns.js';
import type { Selection } from '../../../reports/selection.js';
import { ACCOUNT_COLUMNS, type AccountRow, BY_ACCOUNT_OPTIONS, perAccount, summary } from '../../../reports/summary.js';
import { payrollDocumentsOf, runsOf } from './documents.js';

const julyFirst = (period: string): string => firstDay(firstPeriod(fiscalYearOf(period)));

type ItemRow = { item: string; accounts: string[] } & Record<'broughtForward' | 'held' | 'remitted' | 'due', Cents>;

export const payrollLiabilities: Report<ItemRow> = {
  name: 'payroll-liabilities',
  title: 'Payroll items held, remitted and due',
  purpose: 'Taxes, retirement and other deductions withheld and not yet paid',
  group: 'Payroll',
  drill: { to: 'listed-accounts', report: 'payroll-journal', column: 'accounts' },
  archived: 'monthly',
  permission: 'payroll:read',
  rows(books, { period, to }) {
    const recoding = books.recoding(fiscalYearOf(period));
    const movements = books.db.select().from(itemMovements).where(lte(itemMovements.date, to)).all();
    return sortedBy(
      groupBy(movements, (each) => each.item),
      ([item]) => item,
    ).map(([item, own]) => {
      const thisYear = own.filter((each) => each.date >= julyFirst(period));
      const standing = [...totalsBy(own, (each) => recoding.shown(each.liabilityAccount))].filter(
        ([, amount]) => amount !== 0,
      );
      return {
        item,
        accounts: standing.map(([account]) => account),
        broughtForward: subtract(totalOf(own), totalOf(thisYear)),
        held: totalOf(thisYear.filter((each) => each.kind !== 'remitted')),
        remitted: negate(totalOf(thisYear.filter((each) => each.kind === 'remitted'))),
        due: totalOf(own),
      };
    });
  },
  columns: [
    column('item', 'Item', 'code', (row) => row.item),
    column('broughtForward', 'Due on July 1', 'amount', (row) => row.broughtForward),
    column('held', 'FYTD held', 'amount', (row) => row.held),
    column('remitted', 'FYTD remitted', 'amount', (row) => row.remitted),
    column('due', 'Due', 'amount', (row) => row.due),
    column('accounts', 'Stands in', 'list', (row) => row.accounts),
  ],
};

const toBudget = summary<AccountRow & { fromPayroll: Cents }>({
  name: 'payroll-to-budget',
  title: 'Salary spending that did not come from payroll',
  purpose: 'Proves salary accounts against the payroll runs',
  group: 'Payroll',
  permission: 'payroll:read',
  rows(books, selection) {
    const { account, gross, employer, date } = payrollCosts;
    const costs = books.db
      .select({ account, amount: sql<Cents>`sum(${gross} + ${employer})` })
      .from(payrollCosts)
      .where(between(date, julyFirst(selection.period), selection.to))
      .groupBy(account)
      .all();
    const fromPayroll = totalsBy(costs, (cost) => books.recoding(fiscalYearOf(selection.period)).shown(cost.account));
    const salaries = perAccount('expenditure')(books, selection).filter((row) => isSalaryAccount(row.account));
    return salaries.map((row) => ({ ...row, fromPayroll: fromPayroll.get(row.account) ?? ZERO }));
  },
  columns: [
    ...ACCOUNT_COLUMNS,
    expendable,
    fytdExpended,
    leadingTo(
      cashLines('year'),
      column('fromPayroll', 'From payroll', 'amount', (row) => row.fromPayroll),
    ),
    leadingTo(
      cashLines('year'),
      column('other', 'Not from payroll', 'amount', (row) =>
        subtract(row.figure(formulas.fytdExpended), row.fromPayroll),
      ),
    ),
    encumbered,
  ],
});

type Traced = Line & { documentId: number; type: DocumentType; date: string; description: string; runs: string[] };

/** Gives each amount its document's type, date and runs. */
function traced(
  books: Books,
  { to, filter }: Selection,
  amounts: readonly (Line & { documentId: number })[],
): Traced[] {
  const { db, chart } = books;
  const links = payrollDocumentsOf(db);
  return amounts
    .map(({ documentId, account: code, amount }) => {
      const account = books.recoding(fiscalYearOf(to)).shown(code);
      const { type, date, number } = present(findDocument(db, documentId), `Document ${documentId}`);
      const runs = type === 'payroll-estimate' && number ? [number] : runsOf(links.get(documentId));
      return { documentId, type, date, runs, account, amount, description: chart.describe(account) };
    })
    .filter((row) => filter.selects(row.account));
}

const TRACED_COLUMNS = [
  DATE_COLUMN,
  ...DOCUMENT_COLUMNS,
  column('runs', 'Runs', 'list', (row: Traced) => row.runs),
  ...ACCOUNT_COLUMNS,
];

export const interfund: Report<Traced> = {
  name: 'interfund',
  title: 'Open transfers between funds',
  purpose: 'Due To and Due From that is not yet settled',
  group: 'Payroll',
  archived: 'monthly',
  permission: 'payroll:read',
  options: BY_ACCOUNT_OPTIONS,
  groupedBy: (row) => row.account,
  rows: (books, selection) =>
    traced(
      books,
      selection,
      openAt(books.db, selection.to).map((transfer) => ({ ...transfer, account: cashAccountOf(transfer.dueAccount) })),
    ),
  columns: [...TRACED_COLUMNS, column('amount', 'Owes', 'amount', (row) => row.amount)],
};

/** A withdrawal or reversal counts with the document that it undoes. */
const ORIGINAL = sql<number>`coalesce(${documents.reverses}, ${documents.id})`;

/** By document and account. It never reverses, and has a report of its own. */
function stretchPayByDocument({ db }: Books, to: string, originals: readonly number[]): Map<string, Cents> {
  const { documentId, account, earned, paid, date } = earnedWages;
  const family = db
    .select({ id: documents.id })
    .from(documents)
    .where(or(isAmong(documents.id, originals), isAmong(documents.reverses, originals)));
  const rows = db
    .select({ documentId: ORIGINAL, account, amount: sql<Cents>`sum(${earned} - ${paid})` })
    .from(earnedWages)
    .crossJoin(documents)
    .where(and(inArray(documentId, family), eq(documents.id, documentId), lte(date, to)))
    .groupBy(ORIGINAL, account)
    .all();
  return totalsBy(rows, (row) => `${row.documentId} ${row.account}`);
}

/** A run or an estimate holds both entries of each accrual, so once all of its entries are past, none of them stands. */
const mayStandOn = (day: string): SQL => sql`(
  ${documents.type} not in ('payroll-run', 'payroll-estimate')
  or exists (select 1 from entries as own where own.document_id = documents.id and +own.date > ${day})
  or exists (select 1 from documents as undoing where undoing.reverses = documents.id))`;

export const accruals: Report<Traced> = {
  name: 'accruals',
  title: 'Accruals that have not yet reversed',
  purpose: 'Wages counted in another month than they are paid in, and insurance paid ahead',
  group: 'Payroll',
  permission: 'payroll:read',
  options: BY_ACCOUNT_OPTIONS,
  groupedBy: (row) => row.account,
  rows(books, selection) {
    const standing = books.db
      .select({ documentId: ORIGINAL, account: accounts.code, amount: sumOf(lines.amount) })
      .from(entries)
      .crossJoin(documents)
      .crossJoin(lines)
      .crossJoin(accounts)
      .where(
        and(
          sql`${entries.book} = 'accrual'`,
          lte(entries.date, selection.to),
          eq(documents.id, entries.documentId),
          mayStandOn(selection.to),
          eq(lines.entryId, entries.id),
          eq(accounts.id, lines.accountId),
          inArray(accounts.kind, ['expenditure', 'revenue']),
        ),
      )
      .groupBy(ORIGINAL, accounts.code)
      .all();
    const stretched = stretchPayByDocument(books, selection.to, [...new Set(standing.map((row) => row.documentId))]);
    const reversing = standing
      .map((row) => ({
        ...row,
        amount: subtract(row.amount, stretched.get(`${row.documentId} ${row.account}`) ?? ZERO),
      }))
      .filter(({ amount }) => amount !== 0);
    return traced(books, selection, reversing);
  },
  columns: [...TRACED_COLUMNS, column('amount', 'Accrued', 'amount', (row) => row.amount)],
};

export const PAYROLL_POSITION: Report[] = [payrollLiabilities, toBudget, interfund, accruals];
