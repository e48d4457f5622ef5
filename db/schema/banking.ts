import { index, integer, primaryKey, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { money } from './columns.js';
import { imports } from './imports.js';
import { checks, documentId } from './journal.js';

/** Says that some of a bank's transactions and some of the books' items are the same money. */
export const bankMatches = sqliteTable(
  'bank_matches',
  {
    id: integer('id').primaryKey({ autoIncrement: true }),
    bank: text('bank').notNull(),
    /** The day by which the bank had seen all of it. */
    clearedOn: text('cleared_on').notNull(),
    automatic: integer('automatic', { mode: 'boolean' }).notNull(),
    /** Its transactions were outstanding when the books began, and so are in the opening balance. */
    broughtForward: integer('brought_forward', { mode: 'boolean' }).notNull(),
    memo: text('memo'),
    at: text('at').notNull(),
    actor: text('actor').notNull(),
  },
  (table) => [index('bank_matches_by_date').on(table.clearedOn)],
);

/** The books' side of a match. Its key keeps an item from being matched twice. */
export const matchedItems = sqliteTable(
  'matched_items',
  {
    bank: text('bank').notNull(),
    item: text('item').notNull(),
    matchId: integer('match_id')
      .notNull()
      .references(() => bankMatches.id),
  },
  (table) => [primaryKey({ columns: [table.bank, table.item] }), index('matched_items_by_match').on(table.matchId)],
);

/** For each bank, the last document that has been looked at for `unmatched_documents`. */
export const matchingMarks = sqliteTable('matching_marks', {
  bank: text('bank').primaryKey(),
  documentId: documentId(),
});

/**
 * Up to a bank's mark, the documents that may have moved money which it has yet to see, other than by check.
 * It only says which documents to read: no figure is taken from it.
 */
export const unmatchedDocuments = sqliteTable(
  'unmatched_documents',
  { bank: text('bank').notNull(), documentId: documentId() },
  (table) => [primaryKey({ columns: [table.bank, table.documentId] })],
);

/** A line of a bank's statement. Money out is below zero. */
export const bankTransactions = sqliteTable(
  'bank_transactions',
  {
    id: integer('id').primaryKey({ autoIncrement: true }),
    bank: text('bank').notNull(),
    importId: integer('import_id')
      .notNull()
      .references(() => imports.id),
    date: text('date').notNull(),
    amount: money('amount'),
    checkNumber: text('check_number'),
    description: text('description').notNull(),
    format: text('format', { enum: ['ofx', 'bai2', 'table'] }).notNull(),
    /** The bank's own id for it, which means something only within one format. */
    reference: text('reference'),
    matchId: integer('match_id').references(() => bankMatches.id),
    /** A match of it was undone, so it is never again matched unasked. */
    held: integer('held', { mode: 'boolean' }).notNull().default(false),
  },
  (table) => [
    index('bank_transactions_by_date').on(table.bank, table.date),
    index('bank_transactions_by_match').on(table.matchId),
  ],
);

/** A file of checks for a bank. Its text is kept, so that a later change of layout leaves it as it was sent. */
export const positivePayFiles = sqliteTable('positive_pay_files', {
  id: integer('id').primaryKey(),
  bank: text('bank').notNull(),
  at: text('at').notNull(),
  actor: text('actor').notNull(),
  /** The bank never took it, so its checks count as unsent. */
  withdrawnAt: text('withdrawn_at'),
  withdrawnBy: text('withdrawn_by'),
  /** Sealed, if it has the account number. */
  content: text('content').notNull(),
});

export const positivePayChecks = sqliteTable(
  'positive_pay_checks',
  {
    fileId: integer('file_id')
      .notNull()
      .references(() => positivePayFiles.id),
    checkId: integer('check_id')
      .notNull()
      .references(() => checks.id),
    /** `left-out` is a void that the file's layout could not mark, and that its maker was warned of. */
    status: text('status', { enum: ['issued', 'void', 'left-out'] }).notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.fileId, table.checkId] }),
    index('positive_pay_checks_by_check').on(table.checkId),
  ],
);
