// What belongs to the whole installation, and to no one district.
import { integer, primaryKey, sqliteTable, text } from 'drizzle-orm/sqlite-core';

export const installationTokens = sqliteTable('installation_tokens', {
  id: integer('id').primaryKey(),
  name: text('name').notNull(),
  hash: text('hash').notNull().unique(),
  createdAt: text('created_at').notNull(),
  /** The last day on which it works, in Ohio. */
  expiresOn: text('expires_on'),
  revokedAt: text('revoked_at'),
});

/** The first answer to each change of the installation that came with an Idempotency-Key. */
export const installationAnswers = sqliteTable('installation_answers', {
  key: text('key').primaryKey(),
  requestHash: text('request_hash').notNull(),
  body: text('body').notNull(),
});

/** Set once for every district, each of which keeps a copy. Values are JSON. */
export const sharedSettings = sqliteTable('shared_settings', {
  name: text('name').primaryKey(),
  value: text('value').notNull(),
});

/** The status table's costly figures, as JSON. They can all be found again. */
export const keptStatuses = sqliteTable(
  'kept_statuses',
  { fiscalYear: integer('fiscal_year').notNull(), irn: text('irn').notNull(), found: text('found').notNull() },
  (table) => [primaryKey({ columns: [table.fiscalYear, table.irn] })],
);
