import { eq, getTableColumns, gt } from 'drizzle-orm';
import { documents, itemMovements, payrollEstimates, payrollRuns } from '../../../db/schema/index.js';
import { type ChecklistRow, type Noted, notedTotals } from '../../api/checklist.js';
import { kindOf } from '../../core/account-codes.js';
import { fiscalYearOf, lastDay, type Period, periodOf } from '../../core/dates.js';
import type { DocumentType } from '../../core/documents.js';
import { debit, type Line, netByCashAccount } from '../../core/entries.js';
import { GL } from '../../core/gl-codes.js';
import { add, type Cents, least, totalOf } from '../../core/money.js';
import { keptTotals, through } from '../../ledger/balances/balances.js';
import type { Books } from '../../ledger/books.js';
import { reversalOf } from '../../ledger/documents/documents.js';
import { notErased } from '../../ledger/documents/erased.js';
import { sourcesOf } from '../../reports/engine.js';
import { RETURNED_PAY } from './deposits/returned-pay.js';
import { RETURNED_DEPOSITS_ROW } from './deposits/unrepaid.js';
import { accruals, payrollLiabilities } from './reports/position.js';
import { wagesOwed } from './stretch/accrued-wages.js';

/** The pay groups that have accrued before and were paid this month, but have nothing accrued at its end. */
function groupsNotAccrued({ db }: Books, period: Period): string[] {
  const runs = db.select().from(payrollRuns).where(notErased(payrollRuns.id)).all();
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

/**
 * What the month left due is usually remitted in the first days of the next, before the month is closed.
 * No more is asked for than is held now, which is less after a later void.
 */
function itemsToRemit(books: Books, period: Period): Noted[] {
  const later = books.db
    .select({ ...getTableColumns(itemMovements), type: documents.type })
    .from(itemMovements)
    .innerJoin(documents, eq(documents.id, itemMovements.documentId))
    .where(gt(itemMovements.date, lastDay(period)))
    .all();
  const remittances = later.filter(
    (each) => each.type === 'payroll-remittance' && !reversalOf(books.db, each.documentId),
  );
  return sourcesOf(books, payrollLiabilities, { period }).flatMap(({ item, due }): Noted[] => {
    if (item === RETURNED_PAY) return [];
    if (due < 0) return [{ subject: `${item} is overpaid`, amount: due, fine: true }];
    const after = (movements: typeof later): Cents => add(due, totalOf(movements.filter((each) => each.item === item)));
    const amount = least(after(remittances), after(later));
    return amount > 0 ? [{ subject: item, amount }] : [];
  });
}

/** What customers owe is in the accrual book too. A receipt is there only as the payment of a bill. */
const OF_BILLS: readonly DocumentType[] = ['billing', 'billing-credit', 'receipt'];

/** Insurance that is paid ahead is among the accruals, below zero, and is no wages. Its asset cancels it. */
function wagesAccrued(books: Books, period: Period): Line[] {
  const recoding = books.recoding(fiscalYearOf(period));
  const prepaid = [...keptTotals(books.db, 'balance-sheet', 'accrual', through(period))]
    .filter(([account]) => account.endsWith(`:${GL.prepaid}`))
    .map(([account, amount]) => debit(recoding.shown(account), amount));
  const spending = sourcesOf(books, accruals, { period }).filter(
    ({ type, account }) => kindOf(account) === 'expenditure' && !OF_BILLS.includes(type),
  );
  return [...spending, ...wagesOwed(books, period), ...prepaid];
}

export const PAYROLL_ROWS: ChecklistRow[] = [
  {
    name: 'items-held',
    place: 40,
    title: 'Payroll items are remitted',
    remedy: 'Remit each item that is due, and record the remittance.',
    report: 'payroll-liabilities',
    find: itemsToRemit,
  },
  RETURNED_DEPOSITS_ROW,
  {
    name: 'accruals',
    place: 80,
    title: 'Wages earned and not yet paid are accrued',
    remedy: "Post a month-end estimate, unless the pay group's next run will accrue to this month.",
    report: 'accruals',
    find: (books, period) => [
      ...notedTotals(netByCashAccount(wagesAccrued(books, period)))
        .filter(({ amount }) => amount !== 0)
        .map((finding) => ({ ...finding, fine: true })),
      ...groupsNotAccrued(books, period).map((group) => ({ subject: `Pay group ${group} has nothing accrued` })),
    ],
  },
];
