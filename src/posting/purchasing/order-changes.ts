// What one document does to the lines of purchase orders.

import { eq } from 'drizzle-orm';
import { inserter } from '../../../db/inserter.js';
import { orderMovements } from '../../../db/schema/index.js';
import { getOrAdd, groupBy, present, sortedBy } from '../../core/collections.js';
import { type CalendarDate, later } from '../../core/dates.js';
import type { Entry } from '../../core/entries.js';
import { type Cents, displayAmount, least, negate, subtract, sum, totalOf, ZERO } from '../../core/money.js';
import { leastFrom, type Movement } from '../../core/movements.js';
import { findDocument, reversalOf, type StoredDocument } from '../../ledger/documents.js';
import type { Order, OrderMovement } from '../../ledger/orders.js';
import type { Work } from '../../ledger/work.js';
import { encumbranceEntry } from '../encumbrance-rule.js';
import { isLaterYear } from '../reversal-rule.js';
import type { Draw } from './order-draws.js';
import { creditedBy, type Ending, releasedBy, releasedByVoidOfCredit, restoring } from './order-line-rule.js';
import { isOrderCancelled, type LineKey, movementsOf, orderById } from './order-store.js';
import { UnpaidInvoices } from './order-warnings.js';

type Change = Omit<OrderMovement, 'id' | 'documentId'>;
/** One that is not stored yet has no document. */
type Known = Change & { documentId?: number };

export const insertOrderMovement = inserter(orderMovements);

export class OrderChanges {
  private readonly changes: Change[] = [];
  /** By order and then by line: what is stored, and what this document has added so far. */
  private readonly movements = new Map<number, Map<number, Known[]>>();

  constructor(
    private readonly work: Work,
    private readonly date: CalendarDate,
    private readonly unpaid = new UnpaidInvoices(work),
  ) {}

  /** The least that a line has open on this date or any later one. */
  left(line: LineKey): Cents {
    return leastFrom(this.movementsOn(line), this.date);
  }

  /** What may still be paid on a line once everything is counted, whatever its date. Below zero, it is overpaid. */
  room(line: LineKey): Cents {
    const movements = this.movementsOn(line);
    const ordered = totalOf(movements.filter(({ kind }) => kind === 'ordered'));
    const unpaid = subtract(ordered, sum(movements.map(({ paid }) => paid)));
    return least(totalOf(movements), unpaid);
  }

  checkNotBefore(order: Order, path: string): void {
    if (this.date >= order.date) return;
    this.work.faults.add(
      'DATE_OUT_OF_RANGE',
      path,
      `Order ${order.number} is dated ${order.date}, after ${this.date}. Use that date or a later one.`,
    );
  }

  amend(order: Order, line: LineKey, amount: Cents, path: string): void {
    if (-amount > this.left(line)) {
      const figures = `has ${displayAmount(this.left(line))} left from ${this.date} on, which is less than ${displayAmount(negate(amount))}`;
      this.work.faults.add(
        'OVER_REDUCTION',
        path,
        `Line ${line.line} of order ${order.number} ${figures}. Take off no more than that.`,
      );
    }
    this.add(line, { kind: 'ordered', amount });
    if (amount < 0) this.unpaid.warnIfUncovered(order, line, this.room(line), path);
  }

  cancel(order: Order, line: LineKey): void {
    this.unpaid.warnIfUncovered(order, line, ZERO, 'number');
    this.add(line, { kind: 'cancelled', amount: negate(this.left(line)) });
  }

  /** Takes the net of a document's lines on one line of an order, which a credit memo can put below zero. */
  pay(draw: Draw): void {
    const { order, line, amount: paid, final, path } = draw;
    this.checkNotBefore(order, path);
    this.unpaid.warnIfOver(draw, this.room(line));
    const movements = this.movementsOn(line);
    if (final) this.add(line, { kind: 'final', amount: negate(this.left(line)), paid });
    else if (paid >= 0) this.add(line, { kind: 'paid', amount: negate(releasedBy(movements, this.date, paid)), paid });
    else {
      const amount = creditedBy(movements, this.date, paid);
      this.add(line, { kind: 'paid', amount: ZERO, paid });
      this.restore(line, 'paid', { date: this.date, amount });
    }
  }

  /** Takes back a payment, an amendment or a cancellation. */
  undo(original: StoredDocument): void {
    const { db } = this.work;
    const own = db.select().from(orderMovements).where(eq(orderMovements.documentId, original.id)).all();
    for (const [orderId, onOrder] of groupBy(own, (each) => each.orderId)) {
      const order = orderById(db, orderId);
      if (original.type === 'order-amendment') checkNotCancelled(this.work, order, 'id');
      for (const moved of groupBy(onOrder, (each) => each.line).values()) {
        const line = present(moved[0], 'A movement');
        if (line.kind === 'ordered') this.amend(order, line, negate(totalOf(moved)), 'id');
        else this.undoRelease(original, line, moved);
      }
    }
  }

  entries(): Entry[] {
    const byDate = groupBy(this.changes, (change) => change.date);
    return sortedBy(byDate, ([date]) => date).map(([date, changes]) => encumbranceEntry(date, changes));
  }

  record(documentId: number): void {
    for (const change of this.changes) insertOrderMovement(this.work.db, { ...change, documentId });
  }

  private undoRelease(original: StoredDocument, line: LineKey, moved: readonly OrderMovement[]): void {
    const movements = this.movementsOn(line);
    const paid = negate(sum(moved.map((each) => each.paid)));
    const restores = restoresOrders(original, this.date);
    const takenAgain = restores && paid > 0 ? releasedByVoidOfCredit(movements, this.date, paid) : ZERO;
    const releases = [
      ...moved.filter(({ endedBy, amount }) => endedBy === null && amount < 0),
      ...movements.filter(({ endedBy }) => endedBy === original.id),
    ];
    this.add(line, { kind: 'voided', amount: negate(takenAgain), paid });
    for (const { date, amount } of restores ? releases : [])
      this.restore(line, 'voided', { date: later(date, this.date), amount: negate(amount) }, original.id);
  }

  private restore(line: LineKey, kind: Change['kind'], wanted: Movement, undoing?: number): void {
    for (const step of restoring(this.movementsOn(line), this.endingsOf(line, undoing), wanted))
      this.add(line, { ...step, kind });
  }

  /** Raising a finalised line opens it again, for what is recorded afterwards. */
  private endingsOf(line: LineKey, undoing = Number.POSITIVE_INFINITY): Ending[] {
    const { db } = this.work;
    const movements = this.movementsOn(line);
    const lastRaise = movements.findLast(({ kind, amount }) => kind === 'ordered' && amount > 0)?.documentId ?? 0;
    return movements.flatMap(({ kind, date: from, documentId: by }) => {
      if (by === undefined || by === undoing || (kind !== 'cancelled' && kind !== 'final')) return [];
      if (by < undoing && by < lastRaise) return [];
      const undone = reversalOf(db, by)?.date;
      const reopened = undone !== undefined && restoresOrders(present(findDocument(db, by), `Document ${by}`), undone);
      return { by, from, until: reopened ? undone : undefined };
    });
  }

  private add({ orderId, line, account }: LineKey, own: Pick<Change, 'kind' | 'amount'> & Partial<Change>): void {
    const change = { orderId, line, account, date: this.date, paid: ZERO, endedBy: null, ...own };
    this.movementsOn(change).push(change);
    this.changes.push(change);
  }

  private movementsOn({ orderId, line }: LineKey): Known[] {
    const byLine = getOrAdd(this.movements, orderId, () =>
      groupBy<Known, number>(movementsOf(this.work.db, orderId), (each) => each.line),
    );
    return getOrAdd(byLine, line, () => []);
  }
}

/** An earlier fiscal year's payment stands, so its void restores nothing. */
const restoresOrders = (original: StoredDocument, date: CalendarDate): boolean =>
  original.type !== 'disbursement' || !isLaterYear(date, original.date);

export function checkNotCancelled(work: Work, { number, documentId }: Order, path: string): void {
  if (isOrderCancelled(work.db, movementsOf(work.db, documentId)))
    work.faults.stopAt(
      'ALREADY_VOIDED',
      path,
      `Order ${number} is cancelled. Reverse its cancellation, or place a new order.`,
    );
}
