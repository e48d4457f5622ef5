// What one document does to the lines of purchase orders.

import { eq } from 'drizzle-orm';
import { type Static, Type } from 'typebox';
import { inserter } from '../../../db/inserter.js';
import { orderMovements } from '../../../db/schema/index.js';
import { getOrAdd, groupBy } from '../../core/collections.js';
import type { CalendarDate } from '../../core/dates.js';
import type { Entry } from '../../core/entries.js';
import { type Cents, negate, parseAmount, ZERO } from '../../core/money.js';
import { leastFrom } from '../../core/movements.js';
import { Fields, Identifier } from '../../core/wire.js';
import { reversalOf } from '../../ledger/documents.js';
import type { Order, OrderMovement } from '../../ledger/orders.js';
import type { Work } from '../../ledger/work.js';
import { encumbranceEntry } from '../encumbrance-rule.js';
import { findOrder, linesOf, movementsOf, noSuchOrder, type OrderLine } from './order-store.js';
import { releasedBy } from './purchasing-rule.js';

export const LineNumber = Type.Integer({
  minimum: 1,
  maximum: 1_000_000,
  description: 'the number of an order line, counted from 1',
});
export const AgainstOrder = Fields({ number: Identifier, line: LineNumber, final: Type.Optional(Type.Boolean()) });
export type AgainstOrder = Static<typeof AgainstOrder>;

type LineKey = Pick<OrderLine, 'orderId' | 'line' | 'account'>;
type Change = Omit<OrderMovement, 'id' | 'documentId'>;

export const insertOrderMovement = inserter(orderMovements);

export class OrderChanges {
  private readonly changes: Change[] = [];
  private readonly lines = new Map<number, OrderLine[]>();
  /** By order and then by line: what is stored, and what this document has added so far. */
  private readonly movements = new Map<number, Map<number, Change[]>>();

  constructor(
    private readonly work: Work,
    private readonly date: CalendarDate,
  ) {}

  /** The least that a line has open on this date or any later one. */
  left(line: LineKey): Cents {
    return leastFrom(this.movementsOn(line), this.date);
  }

  add({ orderId, line, account }: LineKey, kind: Change['kind'], amount: Cents, paid = ZERO): void {
    const change = { orderId, line, account, date: this.date, kind, amount, paid };
    this.movementsOn(change).push(change);
    this.changes.push(change);
  }

  findLine(order: Order, line: number, path: string): OrderLine | undefined {
    const lines = getOrAdd(this.lines, order.documentId, () => linesOf(this.work.db, order.documentId));
    if (line > lines.length)
      this.work.faults.add(
        'NOT_FOUND',
        path,
        `Order ${order.number} has no line ${line}. Its lines are 1 to ${lines.length}.`,
      );
    return lines[line - 1];
  }

  findAgainst({ number, line }: AgainstOrder, path: string): { order: Order; line: OrderLine } | undefined {
    const order = findOrder(this.work.db, number);
    if (!order) this.work.faults.add('NOT_FOUND', `${path}.number`, noSuchOrder(number));
    const found = order && this.findLine(order, line, `${path}.line`);
    return order && found && { order, line: found };
  }

  checkNotBefore(order: Order, path: string): void {
    if (this.date >= order.date) return;
    this.work.faults.add(
      'DATE_OUT_OF_RANGE',
      path,
      `Order ${order.number} is dated ${order.date}, after ${this.date}. Use that date or a later one.`,
    );
  }

  pay(against: AgainstOrder, amount: string, path: string): void {
    const found = this.findAgainst(against, path);
    if (!found) return;
    this.checkNotBefore(found.order, path);
    const [paid, left] = [parseAmount(amount), this.left(found.line)];
    this.add(found.line, against.final ? 'final' : 'paid', negate(releasedBy(paid, left, against)), paid);
  }

  /** Restores what a payment released, unless the line has since been cancelled, or finalised by another payment. */
  voidPayment(documentId: number, { restore }: { restore: boolean }): void {
    const { db } = this.work;
    for (const payment of db.select().from(orderMovements).where(eq(orderMovements.documentId, documentId)).all()) {
      const since = movementsOf(db, payment.orderId).filter(
        (each) => each.line === payment.line && each.documentId > documentId,
      );
      const ended = since.some(
        (each) => each.kind === 'cancelled' || (each.kind === 'final' && !reversalOf(db, each.documentId)),
      );
      this.add(payment, 'voided', restore && !ended ? negate(payment.amount) : ZERO, negate(payment.paid));
    }
  }

  entry(): Entry {
    return encumbranceEntry(this.date, this.changes);
  }

  record(documentId: number): void {
    for (const change of this.changes) insertOrderMovement(this.work.db, { ...change, documentId });
  }

  private movementsOn({ orderId, line }: LineKey): Change[] {
    const byLine = getOrAdd(this.movements, orderId, () =>
      groupBy<Change, number>(movementsOf(this.work.db, orderId), (each) => each.line),
    );
    return getOrAdd(byLine, line, () => []);
  }
}
