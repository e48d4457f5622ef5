import { blob, integer, primaryKey, sqliteTable, text } from 'drizzle-orm/sqlite-core';

/** One closing of one month. A month that is reopened and closed again has several. */
export const archives = sqliteTable('archives', {
  id: integer('id').primaryKey(),
  period: text('period').notNull(),
  closedAt: text('closed_at').notNull(),
  closedBy: text('closed_by').notNull(),
  /** The hash of the last audit record before the close. */
  chainHead: text('chain_head').notNull(),
});

export const archivedReports = sqliteTable(
  'archived_reports',
  {
    archiveId: integer('archive_id')
      .notNull()
      .references(() => archives.id),
    name: text('name').notNull(),
    /** The report's heading and lines, as gzipped JSON. */
    content: blob('content', { mode: 'buffer' }).notNull(),
  },
  (table) => [primaryKey({ columns: [table.archiveId, table.name] })],
);
