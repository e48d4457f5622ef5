import { integer, primaryKey, sqliteTable, text } from 'drizzle-orm/sqlite-core';

/** One record for each stored command, each hashed together with the one before. */
export const auditRecords = sqliteTable('audit_records', {
  id: integer('id').primaryKey(),
  at: text('at').notNull(),
  actor: text('actor').notNull(),
  action: text('action').notNull(),
  /** What was asked and what it replaced, as JSON. A document holds its own request. */
  detail: text('detail').notNull(),
  firstDocumentId: integer('first_document_id'),
  lastDocumentId: integer('last_document_id'),
  hash: text('hash').notNull(),
});

/** First answers, kept for ever so that a retry gets the same one. */
export const answers = sqliteTable(
  'answers',
  {
    /** Whether `key` is a caller's Idempotency-Key or a payroll run's reference. */
    scope: text('scope', { enum: ['key', 'reference'] }).notNull(),
    key: text('key').notNull(),
    requestHash: text('request_hash').notNull(),
    /** Whether the first answer was itself a repeat, found by its reference. */
    repeat: integer('repeat', { mode: 'boolean' }).notNull(),
    body: text('body').notNull(),
  },
  (table) => [primaryKey({ columns: [table.scope, table.key] })],
);
