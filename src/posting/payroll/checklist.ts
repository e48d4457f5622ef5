import { payrollEstimates, payrollRuns } from '../../../db/schema/index.js';
import { type ChecklistRow, notedTotals } from '../../api/checklist.js';
import { cashAccountOf } from '../../core/account-codes.js';
import { type Period, periodOf } from '../../core/dates.js';
import { totalsBy } from '../../core/money.js';
import type { Books } from '../../ledger/books.js';
import { reversalOf } from '../../ledger/documents/documents.js';
import { sourcesOf } from '../../reports/engine.js';
import { accruals, payrollLiabilities } from './reports/position.js';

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

export const PAYROLL_ROWS: ChecklistRow[] = [
  {
    name: 'items-held',
    place: 40,
    title: 'Payroll items are remitted',
    remedy: 'Remit each item that is due, and record the remittance.',
    report: 'payroll-liabilities',
    find: (books, period) =>
      sourcesOf(books, payrollLiabilities, { period })
        .filter((row) => row.due !== 0)
        .map((row) => ({ subject: row.item, amount: row.due })),
  },
  {
    name: 'accruals',
    place: 80,
    title: 'Wages earned and not yet paid are accrued',
    remedy: "Post a month-end estimate, unless the pay group's next run will accrue to this month.",
    report: 'accruals',
    find: (books, period) => [
      ...notedTotals(totalsBy(sourcesOf(books, accruals, { period }), (row) => cashAccountOf(row.account))).map(
        (finding) => ({ ...finding, fine: true }),
      ),
      ...groupsNotAccrued(books, period).map((group) => ({ subject: `Pay group ${group} has nothing accrued` })),
    ],
  },
];
