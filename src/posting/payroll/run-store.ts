// Storing runs and their payments, and finding them again.

import { and, eq } from 'drizzle-orm';
import type { Db } from '../../../db/connection.js';
import { inserter } from '../../../db/inserter.js';
import { payrollPayments, payrollRuns } from '../../../db/schema/index.js';
import { sha256 } from '../../core/canonical.js';
import { refuse } from '../../core/errors.js';
import type { Page, PageRequest } from '../../core/paging.js';
import { pageOfTable } from '../../ledger/table-pages.js';
import type { Distribution } from './distribution.js';

export type Run = typeof payrollRuns.$inferSelect;
export type StoredPayment = typeof payrollPayments.$inferSelect;
export type NewPayment = Omit<StoredPayment, 'runId'>;

const insertRun = inserter(payrollRuns);
const insertPayment = inserter(payrollPayments);

export function encodeDistribution({ costs, items, net }: Distribution): string {
  const kept = costs
    .filter((cost) => cost.amount !== 0 || cost.accrued)
    .map(({ account, amount, item, follows, code, accrued }) => ({ account, amount, item, follows, code, accrued }));
  return JSON.stringify({ costs: kept, items, net });
}

export const decodeDistribution = (stored: string): Distribution => JSON.parse(stored);

/** Goes in the run's document, so that the audit chain covers its payments. */
export function paymentsDigest(payments: readonly NewPayment[]): string {
  return sha256(
    payments
      .map(
        ({ id, employeeId, checkNumber, distribution }) => JSON.stringify([id, employeeId, checkNumber]) + distribution,
      )
      .join('\n'),
  );
}

export function storeRun(db: Db, run: Run, payments: readonly NewPayment[]): void {
  insertRun(db, run);
  for (const payment of payments) insertPayment(db, { ...payment, runId: run.id });
}

export const findRun = (db: Db, reference: string): Run | undefined =>
  db.select().from(payrollRuns).where(eq(payrollRuns.reference, reference)).get();

export const noSuchRun = (reference: string): string =>
  `There is no payroll run "${reference}". GET /payroll/runs lists those that exist.`;

export function requireRun(db: Db, reference: string, path = 'reference'): Run {
  return findRun(db, reference) ?? refuse('NOT_FOUND', path, noSuchRun(reference));
}

export const findPayment = (db: Db, run: Run, id: string): StoredPayment | undefined =>
  db
    .select()
    .from(payrollPayments)
    .where(and(eq(payrollPayments.runId, run.id), eq(payrollPayments.id, id)))
    .get();

export const noSuchPayment = (run: Run, id: string): string =>
  `Run "${run.reference}" has no payment "${id}". Its payments are listed under /payroll/runs/{reference}/payments.`;

export function requirePayment(db: Db, run: Run, id: string): StoredPayment {
  return findPayment(db, run, id) ?? refuse('NOT_FOUND', 'id', noSuchPayment(run, id));
}

export function listRuns(db: Db, request: PageRequest & { payGroup?: string }): Page<Run> {
  const inGroup = request.payGroup === undefined ? undefined : eq(payrollRuns.payGroup, request.payGroup);
  return pageOfTable(db, payrollRuns, 'id', request, inGroup);
}

/** In the order in which they were sent. */
export function listPayments(db: Db, run: Run, request: PageRequest): Page<StoredPayment> {
  return pageOfTable(db, payrollPayments, 'position', request, eq(payrollPayments.runId, run.id));
}
