// Totals per month, never running balances: a backdated line changes one row, and every row can be made again
// from the journal. A debit is positive.
import { sql } from 'drizzle-orm';
import { check, integer, primaryKey, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import type { Book } from '../../src/core/entries.js';
import { accounts } from './chart.js';
import { money } from './columns.js';

/** For each account that takes lines, and for each appropriation. */
export const balances = sqliteTable(
  'balances',
  {
    accountId: integer('account_id')
      .notNull()
      .references(() => accounts.id),
    book: text('book').$type<Book>().notNull(),
    period: text('period').notNull(),
    amount: money('amount'),
  },
  (table) => [
    primaryKey({ columns: [table.accountId, table.book, table.period] }),
    check('balances_whole_cents', sql`typeof(${table.amount}) = 'integer'`),
  ],
);

/** For each cash account: the lines on the expenditure, revenue and equity accounts beneath it. */
export const cashBalances = sqliteTable(
  'cash_balances',
  {
    accountId: integer('account_id')
      .notNull()
      .references(() => accounts.id),
    book: text('book').$type<Book>().notNull(),
    period: text('period').notNull(),
    expenditure: money('expenditure'),
    revenue: money('revenue'),
    equity: money('equity'),
  },
  (table) => [
    primaryKey({ columns: [table.accountId, table.book, table.period] }),
    check(
      'cash_balances_whole_cents',
      sql`typeof(${table.expenditure} + ${table.revenue} + ${table.equity}) = 'integer'`,
    ),
  ],
);
