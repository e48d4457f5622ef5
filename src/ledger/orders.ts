// What is open on purchase orders. It is stored apart from the journal, so that BALCHK can set one against the other.
import { eq, lte, ne } from 'drizzle-orm';
import type { Db } from '../../db/connection.js';
import { orderMovements, orders } from '../../db/schema/index.js';
import type { CalendarDate } from '../core/dates.js';
import type { Line } from '../core/entries.js';
import { sumOf } from './balances.js';

export type Order = typeof orders.$inferSelect;
export type OrderMovement = typeof orderMovements.$inferSelect;

/** What was open at the end of a date, by order and account. */
export function openOnOrders(db: Db, date: CalendarDate): (Line & { number: string })[] {
  const { orderId, account, amount } = orderMovements;
  return db
    .select({ number: orders.number, account, amount: sumOf(amount) })
    .from(orderMovements)
    .innerJoin(orders, eq(orders.documentId, orderId))
    .where(lte(orderMovements.date, date))
    .groupBy(orderId, account)
    .having((row) => ne(row.amount, 0))
    .all();
}

/** The same by account alone, which costs far less. */
export function openOnOrdersByAccount(db: Db, date: CalendarDate): Line[] {
  const { account, amount } = orderMovements;
  return db
    .select({ account, amount: sumOf(amount) })
    .from(orderMovements)
    .where(lte(orderMovements.date, date))
    .groupBy(account)
    .having((row) => ne(row.amount, 0))
    .all();
}
