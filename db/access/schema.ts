// Who people are, across districts. What each may do is in the district's own file, under its audit trail.
import { integer, primaryKey, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { username } from './users.js';

export * from './installation.js';
export * from './signing-in.js';
export * from './tasks.js';
export { users } from './users.js';

/** Where to look for a user's roles. A row here grants nothing. */
export const userDistricts = sqliteTable(
  'user_districts',
  { username: username(), irn: text('irn').notNull() },
  (table) => [primaryKey({ columns: [table.username, table.irn] })],
);

/** Times are in milliseconds. */
export const sessions = sqliteTable('sessions', {
  hash: text('hash').primaryKey(),
  username: username(),
  startedAt: integer('started_at').notNull(),
  seenAt: integer('seen_at').notNull(),
  /** The identity provider that began it. Null for a password. */
  provider: text('provider'),
});

/** Kept here, so that reading with a token never writes to the books. */
export const tokenUses = sqliteTable(
  'token_uses',
  { irn: text('irn').notNull(), tokenId: integer('token_id').notNull(), usedAt: integer('used_at').notNull() },
  (table) => [primaryKey({ columns: [table.irn, table.tokenId] })],
);
