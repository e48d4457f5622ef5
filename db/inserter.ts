// Prepared inserts, typed by their table. Drizzle's own needs a placeholder written out for each column, and cannot
// leave a column to its default.
import type { Statement } from 'better-sqlite3';
import { getTableColumns, getTableName } from 'drizzle-orm';
import type { SQLiteTable } from 'drizzle-orm/sqlite-core';
import { type Db, perConnection } from './connection.js';

const ROWS_AT_ONCE = 50;

function statementFor(table: SQLiteTable, rows: number): (db: Db) => Statement {
  const names = Object.values(getTableColumns(table)).map((column) => `"${column.name}"`);
  const values = Array(rows).fill(`(${names.map(() => '?')})`);
  return perConnection((db) => db.$client.prepare(`insert into "${getTableName(table)}" (${names}) values ${values}`));
}

/** Gives a function that adds a row's values to a list. */
function valuesFor(table: SQLiteTable): (values: unknown[], row: object) => unknown[] {
  const columns = Object.entries(getTableColumns(table)).map(([key, column]) => ({
    key,
    otherwise: column.default ?? null,
    // Text and numbers are stored as they are.
    mapper: column.dataType === 'string' || column.dataType === 'number' ? undefined : column,
  }));
  return (values, row) => {
    for (const { key, otherwise, mapper } of columns) {
      const value = (row as Record<string, unknown>)[key] ?? otherwise;
      values.push(mapper && value !== null ? mapper.mapToDriverValue(value) : value);
    }
    return values;
  };
}

/** Inserts one row, and answers its id. */
export function inserter<Table extends SQLiteTable>(table: Table): (db: Db, row: Table['$inferInsert']) => number {
  const [statement, withValues] = [statementFor(table, 1), valuesFor(table)];
  return (db, row) => Number(statement(db).run(...withValues([], row)).lastInsertRowid);
}

/** Inserts any number of rows, in order. */
export function listInserter<Table extends SQLiteTable>(
  table: Table,
): (db: Db, rows: readonly Table['$inferInsert'][]) => void {
  const [statement, withValues, insertOne] = [statementFor(table, ROWS_AT_ONCE), valuesFor(table), inserter(table)];
  return (db, rows) => {
    let from = 0;
    for (; from + ROWS_AT_ONCE <= rows.length; from += ROWS_AT_ONCE)
      statement(db).run(...rows.slice(from, from + ROWS_AT_ONCE).reduce<unknown[]>(withValues, []));
    for (const row of rows.slice(from)) insertOne(db, row);
  };
}
