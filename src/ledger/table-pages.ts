import { and, desc, gt, lt, type SQL } from 'drizzle-orm';
import type { SQLiteColumn, SQLiteTable } from 'drizzle-orm/sqlite-core';
import type { Db } from '../../db/connection.js';
import { type Page, type PageRequest, page } from '../core/paging.js';

/** A page of a table's rows, in the order of one column that no two of them share. */
export function pageOfTable<Table extends SQLiteTable>(
  db: Db,
  table: Table,
  key: keyof Table['$inferSelect'] & keyof Table,
  request: PageRequest,
  ...conditions: (SQL | undefined)[]
): Page<Table['$inferSelect']> {
  const column = table[key] as SQLiteColumn;
  const rowsAfter = (cursor: string | undefined, count: number): Table['$inferSelect'][] => {
    const after = column.dataType === 'number' ? Number(cursor ?? 0) : (cursor ?? '');
    const isNewestFirst = request.order === 'newest';
    const beyond = isNewestFirst ? (cursor ? lt(column, after) : undefined) : gt(column, after);
    return db
      .select()
      .from(table as SQLiteTable)
      .where(and(beyond, ...conditions))
      .orderBy(isNewestFirst ? desc(column) : column)
      .limit(count)
      .all();
  };
  return page(request, rowsAfter, (row) => String(row[key]));
}
