import { getTableColumns, getTableName } from 'drizzle-orm';
import type { SQLiteTable } from 'drizzle-orm/sqlite-core';
import { type Db, perConnection } from './connection.js';

/**
 * A prepared insert of one row, typed by its table, which answers the new row's id. Drizzle's own prepared
 * insert needs a placeholder written out for each column, and cannot leave a column to its default.
 */
export function inserter<Table extends SQLiteTable>(table: Table): (db: Db, row: Table['$inferInsert']) => number {
  const columns = Object.entries(getTableColumns(table));
  const names = columns.map(([, column]) => `"${column.name}"`).join(', ');
  const statement = perConnection((db) =>
    db.$client.prepare(`insert into "${getTableName(table)}" (${names}) values (${columns.map(() => '?').join(', ')})`),
  );
  return (db, row) => {
    const values = columns.map(([key, column]) => {
      const value = (row as Record<string, unknown>)[key] ?? column.default ?? null;
      return value === null ? null : column.mapToDriverValue(value);
    });
    return Number(statement(db).run(values).lastInsertRowid);
  };
}
