// What is open on purchase orders. It is stored apart from the journal, so that BALCHK can set one against the other.
import { and, between, eq, lte, ne, type SQL, sql } from 'drizzle-orm';
import type { Db } from '../../../db/connection.js';
import { accounts, orderMovements, orders } from '../../../db/schema/index.js';
import { addDays, type CalendarDate, firstDay, firstPeriod, fiscalYearOf } from '../../core/dates.js';
import type { Line } from '../../core/entries.js';
import { sumOf } from '../../ledger/balances/balances.js';

export type Order = typeof orders.$inferSelect;
export type OrderMovement = typeof orderMovements.$inferSelect;

/** The movements, up to the second date, of every order that was open or moved between the two. A few others may come too. */
export const movementsOfLiveOrders = (from: CalendarDate, to: CalendarDate): SQL =>
  sql`${lte(orderMovements.date, to)} and ${orderMovements.orderId} in (
    select order_id from order_spans where first_date <= ${to} and still_open <> 0
    union all select order_id from order_spans where first_date <= ${to} and last_date >= ${from})`;

/** What was open at the end of a date, by order and account. */
export function openOnOrders(db: Db, date: CalendarDate): (Line & { number: string })[] {
  const { orderId, account, amount } = orderMovements;
  return db
    .select({ number: orders.number, account, amount: sumOf(amount) })
    .from(orderMovements)
    .innerJoin(orders, eq(orders.documentId, orderId))
    .where(movementsOfLiveOrders(date, date))
    .groupBy(orderId, account)
    .having((row) => ne(row.amount, 0))
    .all();
}

/** The same as what was carried into its fiscal year and every movement since, so that BALCHK reads all of the year's. */
export function carriedAndMoved(db: Db, date: CalendarDate): Line[] {
  const july = firstDay(firstPeriod(fiscalYearOf(date)));
  const moved = db
    .select({ account: accounts.code, amount: sumOf(orderMovements.amount) })
    .from(accounts)
    .crossJoin(orderMovements)
    .where(and(eq(orderMovements.account, accounts.code), between(orderMovements.date, july, date)))
    .groupBy(accounts.code)
    .all();
  return [...openOnOrders(db, addDays(july, -1)), ...moved];
}
