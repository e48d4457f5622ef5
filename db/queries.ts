// Parts of queries that many features share.

import { and, eq, gte, lte, type SQL, sql } from 'drizzle-orm';
import type { SQLiteColumn, SQLiteTable } from 'drizzle-orm/sqlite-core';
import { folded } from '../src/core/likeness.js';
import type { Db } from './connection.js';

/** The row whose id is given, as a number or as a step of a URL. */
export function rowById<Table extends SQLiteTable & { id: SQLiteColumn }>(
  db: Db,
  table: Table,
  id: string | number,
): Table['$inferSelect'] | undefined {
  // Number() would also read "0x1" and "1e0" as 1.
  if (!/^\d{1,15}$/.test(String(id))) return undefined;
  return db
    .select()
    .from(table as SQLiteTable)
    .where(eq(table.id, Number(id)))
    .get();
}

/** Like `inArray`, for a list that may be longer than SQLite has variables. */
export const isAmong = (column: SQLiteColumn | SQL, values: readonly (string | number)[]): SQL =>
  sql`${column} in (select value from json_each(${JSON.stringify(values)}))`;

/** Both days are included, and either may be left out. */
export function isWithin(column: SQLiteColumn, { from, to }: { from?: string; to?: string }): SQL | undefined {
  return and(from === undefined ? undefined : gte(column, from), to === undefined ? undefined : lte(column, to));
}

/** Whether a text has a part, in any case and with or without accents. SQLite itself folds ASCII alone, but far faster. */
export const containsText = (text: SQLiteColumn | SQL, part: string): SQL =>
  sql`instr(iif(length(${text}) < octet_length(${text}), folded(${text}), upper(${text})), ${folded(part)}) > 0`;
