import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { money } from './columns.js';
import { documentId } from './journal.js';

/** Each change in what one cash account has advanced to another. */
export const advances = sqliteTable('advances', {
  id: integer('id').primaryKey(),
  documentId: documentId(),
  date: text('date').notNull(),
  lender: text('lender').notNull(),
  borrower: text('borrower').notNull(),
  amount: money('amount'),
});
