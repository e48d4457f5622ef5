import { eq } from 'drizzle-orm';
import type { Db } from '../../../../db/connection.js';
import { payrollPayments } from '../../../../db/schema/index.js';
import { paymentsDigest } from './run-store.js';

/** A run's payments are too many for its document, which holds their digest. */
export function paymentFaults(db: Db): string[] {
  const { runId, position } = payrollPayments;
  return db.$client
    .prepare<[], { id: number; number: string; digest: string | null }>(
      "select id, number, digest from documents where type = 'payroll-run' or id in (select id from payroll_runs)",
    )
    .all()
    .filter(
      ({ id, digest }) =>
        digest !== paymentsDigest(db.select().from(payrollPayments).where(eq(runId, id)).orderBy(position).all()),
    )
    .map(({ number }) => `The payments of payroll run ${JSON.stringify(number)} are not those that were posted.`);
}
