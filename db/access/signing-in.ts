// What a user signs in with, besides a password. Times are in milliseconds.
import { integer, primaryKey, sqliteTable, text, unique } from 'drizzle-orm/sqlite-core';
import { username } from './users.js';

/** What a user's authenticator app shares with the service. */
export const authenticators = sqliteTable('authenticators', {
  username: username().primaryKey(),
  sealedSecret: text('sealed_secret').notNull(),
  /** The 30-second step of the last code that was taken. Null until a first code has shown that the app works. */
  lastStep: integer('last_step'),
  wrongCodes: integer('wrong_codes').notNull().default(0),
  waitUntil: integer('wait_until').notNull().default(0),
});

/** Those not yet used. */
export const recoveryCodes = sqliteTable(
  'recovery_codes',
  { username: username(), hash: text('hash').notNull() },
  (table) => [primaryKey({ columns: [table.username, table.hash] })],
);

/** Accounts at identity providers. */
export const links = sqliteTable(
  'links',
  {
    issuer: text('issuer').notNull(),
    subject: text('subject').notNull(),
    username: username(),
    provider: text('provider').notNull(),
    /** What the provider called the account. It is only ever shown. */
    account: text('account').notNull(),
    linkedAt: integer('linked_at').notNull(),
  },
  (table) => [primaryKey({ columns: [table.issuer, table.subject] }), unique().on(table.username, table.provider)],
);

/** The last few from which a user gave the right password. */
export const usualAddresses = sqliteTable(
  'usual_addresses',
  { username: username(), address: text('address').notNull(), seenAt: integer('seen_at').notNull() },
  (table) => [primaryKey({ columns: [table.username, table.address] })],
);
