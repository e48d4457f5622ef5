import { integer, primaryKey, sqliteTable, text } from 'drizzle-orm/sqlite-core';

/** How far each piece of background work has come. Kept here, so that doing it never writes to the books. */
export const tasks = sqliteTable(
  'tasks',
  {
    duty: text('duty').notNull(),
    /** Empty for a task of the whole installation. */
    irn: text('irn').notNull(),
    key: text('key').notNull(),
    version: text('version').notNull(),
    /** In milliseconds. Null while it waits for nothing but a change to its district. */
    dueAt: integer('due_at'),
    /** In a row, since it last worked. */
    failures: integer('failures').notNull(),
    failure: text('failure'),
    /** Its duty's own, as JSON. */
    state: text('state'),
  },
  (table) => [primaryKey({ columns: [table.duty, table.irn, table.key] })],
);
