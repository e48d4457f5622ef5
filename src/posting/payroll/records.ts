// What a payroll document leaves besides its entries: its run and cycle, its costs, and its items.

import { eq } from 'drizzle-orm';
import type { Db } from '../../../db/connection.js';
import { inserter } from '../../../db/inserter.js';
import { itemMovements, payrollCosts, payrollDocuments } from '../../../db/schema/index.js';
import type { CalendarDate } from '../../core/dates.js';
import { negate, totalsBy, ZERO } from '../../core/money.js';
import type { UndoStep } from '../reversals.js';
import { type Cost, employerCostsOf, type ItemAmount, wagesOf } from './distribution.js';
import type { Terms } from './setup/terms.js';

interface Dated {
  id: number;
  date: CalendarDate;
}

const insertLink = inserter(payrollDocuments);
const insertCost = inserter(payrollCosts);
export const insertItemMovement = inserter(itemMovements);

export function linkDocument(
  db: Db,
  document: Dated,
  link: { runId?: number; payGroup?: string; periodEnd?: CalendarDate } = {},
): void {
  insertLink(db, { documentId: document.id, runId: link.runId, payGroup: link.payGroup, periodEnd: link.periodEnd });
}

export function recordCosts(
  db: Db,
  { id: documentId, date }: Dated,
  payDate: CalendarDate,
  costs: readonly Cost[],
): void {
  const [wages, employerCosts] = [wagesOf(costs), employerCostsOf(costs)].map((each) =>
    totalsBy(each, (cost) => cost.account),
  );
  for (const account of new Set(costs.map((cost) => cost.account))) {
    const [gross, employer] = [wages?.get(account) ?? ZERO, employerCosts?.get(account) ?? ZERO];
    if (gross !== 0 || employer !== 0) insertCost(db, { documentId, date, payDate, account, gross, employer });
  }
}

export function recordItems(db: Db, { id: documentId, date }: Dated, terms: Terms, items: readonly ItemAmount[]): void {
  for (const [item, amount] of totalsBy(items, (each) => each.item)) {
    const kind = terms.item(item).retainIn ? 'retained' : 'held';
    if (amount !== 0) insertItemMovement(db, { documentId, date, item, kind, amount, ...terms.holdingOf(item) });
  }
}

export const undoItemMovements: UndoStep = ({ db }, { original }) => ({
  record({ id: documentId, date }) {
    const moved = db.select().from(itemMovements).where(eq(itemMovements.documentId, original.id)).all();
    for (const { id: _id, ...each } of moved)
      insertItemMovement(db, { ...each, documentId, date, amount: negate(each.amount) });
  },
});

/** Keeps the reversal among payroll's documents, and undoes what the original recorded of items. */
export const UNDO_PAYROLL_RECORDS: readonly UndoStep[] = [
  ({ db }) => ({ record: (reversal) => linkDocument(db, reversal) }),
  undoItemMovements,
];

/** What every payroll document's declaration has. */
export const PAYROLL_DOCUMENT = { permissions: 'payroll', alreadyPaid: true } as const;
