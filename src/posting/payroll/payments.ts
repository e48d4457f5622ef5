// A payment as it stands now: as it was posted, and with all that has happened to it since.
import { and, count, eq } from 'drizzle-orm';
import type { Db } from '../../../db/connection.js';
import { inserter } from '../../../db/inserter.js';
import { paymentEvents, payrollPayments } from '../../../db/schema/index.js';
import { groupBy } from '../../core/collections.js';
import { type CalendarDate, later } from '../../core/dates.js';
import { formatDocumentId } from '../../core/documents.js';
import type { Work } from '../../ledger/work.js';
import type { Distribution } from './distribution.js';
import { decodeDistribution, type Run, type StoredPayment } from './run-store.js';

export type PaymentEvent = typeof paymentEvents.$inferSelect;

export interface PaymentState {
  id: string;
  employeeId: string;
  checkNumber: string | null;
  /** As its run posted it, with its accrual shares. */
  posted: Distribution;
  /** As last redistributed. */
  current: Distribution;
  events: PaymentEvent[];
  voided: PaymentEvent | undefined;
}

export const recordEvent = inserter(paymentEvents);

function stateOf({ id, employeeId, checkNumber, distribution }: StoredPayment, events: PaymentEvent[]): PaymentState {
  const last = (kind: PaymentEvent['kind']): PaymentEvent | undefined =>
    events.findLast((event) => event.kind === kind);
  const posted = decodeDistribution(distribution);
  const redistributed = last('redistribution')?.distribution;
  const current = redistributed ? decodeDistribution(redistributed) : posted;
  return {
    id,
    employeeId,
    checkNumber: last('reissue')?.checkNumber ?? checkNumber,
    posted,
    current,
    events,
    voided: last('void'),
  };
}

/** Reads this one payment's rows alone, however large its run. */
export function paymentState(db: Db, payment: StoredPayment): PaymentState {
  const own = and(eq(paymentEvents.runId, payment.runId), eq(paymentEvents.paymentId, payment.id));
  return stateOf(payment, db.select().from(paymentEvents).where(own).orderBy(paymentEvents.id).all());
}

export function livePayments(db: Db, run: Run): PaymentState[] {
  const events = db.select().from(paymentEvents).where(eq(paymentEvents.runId, run.id)).orderBy(paymentEvents.id).all();
  const byPayment = groupBy(events, (event) => event.paymentId);
  const payments = db
    .select()
    .from(payrollPayments)
    .where(eq(payrollPayments.runId, run.id))
    .orderBy(payrollPayments.position)
    .all();
  return payments.map((payment) => stateOf(payment, byPayment.get(payment.id) ?? [])).filter((state) => !state.voided);
}

export function countVoided(db: Db, run: Run): number {
  const voids = and(eq(paymentEvents.runId, run.id), eq(paymentEvents.kind, 'void'));
  return db.select({ voided: count() }).from(paymentEvents).where(voids).get()?.voided ?? 0;
}

export const nameOf = (run: Run, payment: { id: string }): string => `Payment ${payment.id} of run "${run.reference}"`;

export function checkLive(work: Work, run: Run, payment: PaymentState, path: string): boolean {
  const { voided } = payment;
  if (!voided) return true;
  const when = `on ${voided.date} (${formatDocumentId(voided.documentId)})`;
  work.faults.add(
    'ALREADY_VOIDED',
    path,
    `${nameOf(run, payment)} was voided ${when}. To pay it again, post a demand run.`,
  );
  return false;
}

/** A payment's history runs forward, so that no month shows the undoing of what has not happened yet. */
export function checkNotBefore(work: Work, run: Run, payment: PaymentState, date: CalendarDate): boolean {
  const latest = payment.events.reduce((last, event) => later(last, event.date), run.checkDate);
  if (date >= latest) return true;
  const what = latest === run.checkDate ? 'paid' : 'last changed';
  work.faults.add(
    'DATE_OUT_OF_RANGE',
    'date',
    `${nameOf(run, payment)} was ${what} on ${latest}, after ${date}. Use that date or a later one.`,
  );
  return false;
}
