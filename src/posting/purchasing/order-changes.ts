// What one document does to the lines of purchase orders.

import { eq } from 'drizzle-orm';
import { inserter } from '../../../db/inserter.js';
import { orderMovements } from '../../../db/schema/index.js';
import { shortfall } from '../../core/amount-figures.js';
import { getOrAdd, groupBy, present, sortedBy } from '../../core/collections.js';
import type { CalendarDate } from '../../core/dates.js';
import type { Entry } from '../../core/entries.js';
import { type Cents, displayAmount, least, negate, subtract, sum, totalOf, ZERO } from '../../core/money.js';
import { leastFrom } from '../../core/movements.js';
import type { StoredDocument } from '../../ledger/documents/documents.js';
import type { Work } from '../../ledger/write/work.js';
import { encumbranceEntry } from '../encumbrance-rule.js';
import { isLaterYear } from '../reversal-rule.js';
import type { UndoStep } from '../reversals.js';
import type { Draw } from './order-draws.js';
import { adjustments, type LineEvent } from './order-line-rule.js';
import type { Order, OrderMovement } from './order-register.js';
import { historyOfOrder, isOrderCancelled, type LineKey, movementsOf, orderById } from './order-store.js';
import { UnpaidInvoices } from './order-warnings.js';

type Change = Omit<OrderMovement, 'id' | 'documentId'>;
/** One that is not stored yet has no document. */
type Known = Change & { documentId?: number; undoneOn?: CalendarDate | null };

export const insertOrderMovement = inserter(orderMovements);

function eventsOf(movements: readonly Known[]): LineEvent[] {
  return movements.flatMap(({ kind, date, amount, paid, undoneOn }): LineEvent | [] => {
    if (kind === 'voided' || kind === 'adjusted') return [];
    // An amendment is undone by its opposite.
    if (kind === 'ordered') return { kind, date, amount };
    // An earlier fiscal year's payment stands, so its void restores nothing.
    const stands = !undoneOn || (kind !== 'cancelled' && isLaterYear(undoneOn, date));
    return { kind, date, amount: paid, undoneOn: stands ? undefined : undoneOn };
  });
}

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

  validateNotBefore(order: Order, path: string): void {
    if (this.date >= order.date) return;
    this.work.faults.add('DATE_OUT_OF_RANGE', path, {
      cause: `Order ${order.number} is dated ${order.date}, after ${this.date}.`,
      remedy: 'Use that date or a later one.',
      figures: { earliest: order.date },
    });
  }

  amend(order: Order, line: LineKey, amount: Cents, path: string): void {
    if (-amount > this.left(line)) {
      const state = `has ${displayAmount(this.left(line))} left from ${this.date} on, which is less than ${displayAmount(negate(amount))}`;
      this.work.faults.add('OVER_REDUCTION', path, {
        cause: `Line ${line.line} of order ${order.number} ${state}.`,
        remedy: 'Take off no more than that.',
        figures: { order: order.number, line: String(line.line), ...shortfall(this.left(line), negate(amount)) },
      });
    }
    this.apply(line, { kind: 'ordered', amount });
    if (amount < 0) this.unpaid.warnIfUncovered(order, line, this.room(line), path);
  }

  cancel(order: Order, line: LineKey): void {
    this.unpaid.warnIfUncovered(order, line, ZERO, 'number');
    this.apply(line, { kind: 'cancelled' });
  }

  /** Takes the net of a document's lines on one line of an order, which a credit memo can put below zero. */
  pay(draw: Draw): void {
    const { order, line, amount: paid, final, path } = draw;
    this.validateNotBefore(order, path);
    this.unpaid.warnIfOver(draw, this.room(line));
    this.apply(line, { kind: final ? 'final' : 'paid', paid });
  }

  /** Takes back a payment, an amendment or a cancellation. */
  undo(original: StoredDocument): void {
    const { db } = this.work;
    const own = db.select().from(orderMovements).where(eq(orderMovements.documentId, original.id)).all();
    for (const [orderId, onOrder] of groupBy(own, (each) => each.orderId)) {
      const order = orderById(db, orderId);
      if (onOrder.some(({ kind }) => kind === 'ordered')) validateNotCancelled(this.work, order, 'id');
      for (const moved of groupBy(onOrder, (each) => each.line).values()) {
        const line = present(moved[0], 'A movement');
        if (line.kind === 'ordered')
          this.amend(order, line, negate(totalOf(moved.filter(({ kind }) => kind === 'ordered'))), 'id');
        else {
          for (const each of this.movementsOn(line)) if (each.documentId === original.id) each.undoneOn = this.date;
          this.apply(line, { kind: 'voided', paid: negate(sum(moved.map(({ paid }) => paid))) });
        }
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

  /** Adds a movement, and whatever the line then needs on its date and later ones. */
  private apply({ orderId, line, account }: LineKey, own: Pick<Change, 'kind'> & Partial<Change>): void {
    const blank = { orderId, line, account, date: this.date, amount: ZERO, paid: ZERO };
    const [first, movements] = [{ ...blank, ...own }, this.movementsOn(blank)];
    movements.push(first);
    this.changes.push(first);
    for (const step of adjustments(movements, eventsOf(movements), this.date)) {
      if (step.date === first.date && first.kind !== 'ordered') first.amount = step.amount;
      else for (const list of [movements, this.changes]) list.push({ ...blank, ...step, kind: 'adjusted' });
    }
  }

  private movementsOn({ orderId, line }: LineKey): Known[] {
    const byLine = getOrAdd(this.movements, orderId, () =>
      groupBy<Known, number>(historyOfOrder(this.work.db, orderId), (each) => each.line),
    );
    return getOrAdd(byLine, line, () => []);
  }
}

export function validateNotCancelled(work: Work, { number, documentId }: Order, path: string): void {
  if (isOrderCancelled(work.db, movementsOf(work.db, documentId)))
    work.faults.stopAt('ALREADY_VOIDED', path, {
      cause: `Order ${number} is cancelled.`,
      remedy: 'Reverse its cancellation, or place a new order.',
    });
}

export const undoOrderChanges: UndoStep = (work, { original, date }) => {
  const changes = new OrderChanges(work, date);
  changes.undo(original);
  return { entries: changes.entries(), record: ({ id }) => changes.record(id) };
};
