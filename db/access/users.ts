import { sqliteTable, text } from 'drizzle-orm/sqlite-core';

export const users = sqliteTable('users', {
  username: text('username').primaryKey(),
  name: text('name').notNull(),
  passwordHash: text('password_hash').notNull(),
});

/** A column that names a user. */
export const username = () =>
  text('username')
    .notNull()
    .references(() => users.username);
