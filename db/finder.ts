// Prepared reads of whole rows, typed by their table. Drizzle's own take longer to shape a row than SQLite to find it,
// which is felt where every posting reads several.
import { getTableColumns, getTableName } from 'drizzle-orm';
import type { SQLiteTable } from 'drizzle-orm/sqlite-core';
import { type Db, perConnection } from './connection.js';

/** Finds the row that has these values in some columns of text. With no columns, it finds a table's only row. */
export function finder<Table extends SQLiteTable>(
  table: Table,
  ...keys: (keyof Table['$inferSelect'] & string)[]
): (db: Db, ...values: string[]) => Table['$inferSelect'] | undefined {
  const columns = getTableColumns(table);
  const fields = Object.entries(columns).map(([key, column]) => ({
    key,
    // Text and numbers are stored as they are.
    mapper: column.dataType === 'string' || column.dataType === 'number' ? undefined : column,
  }));
  const names = Object.values(columns).map(({ name }) => `"${name}"`);
  const where = keys.length === 0 ? '' : `where ${keys.map((key) => `"${columns[key]?.name}" = ?`).join(' and ')}`;
  const statement = perConnection((db) =>
    db.$client.prepare<string[], unknown[]>(`select ${names} from "${getTableName(table)}" ${where}`).raw(),
  );
  const blank = Object.fromEntries(fields.map(({ key }) => [key, null]));
  return (db, ...values) => {
    const stored = statement(db).get(...values);
    if (!stored) return undefined;
    const row: Record<string, unknown> = { ...blank };
    fields.forEach(({ key, mapper }, index) => {
      const value = stored[index];
      if (value !== null) row[key] = mapper ? mapper.mapFromDriverValue(value) : value;
    });
    return row;
  };
}
