import { existsSync } from 'node:fs';
import Database from 'better-sqlite3';
import { type BetterSQLite3Database, drizzle } from 'drizzle-orm/better-sqlite3';
import type { MigrationMeta } from 'drizzle-orm/migrator';
import { coversInSql } from '../src/core/account-scope.js';
import { folded } from '../src/core/likeness.js';
import { applyMigrations, MIGRATIONS, migrate, pendingIn } from './migrate.js';

export { PACKAGE_ROOT } from './package-root.js';

export type Db = BetterSQLite3Database & { $client: Database.Database };

/** A transaction takes its snapshot at its first read. */
export const BEGIN_SNAPSHOT = 'begin; select 1 from sqlite_schema limit 1';

function forWriting(client: Database.Database): Db {
  client.pragma('synchronous = FULL');
  client.pragma('foreign_keys = ON');
  // Without this, INSERT OR REPLACE deletes a row without firing the append-only triggers.
  client.pragma('recursive_triggers = ON');
  // One large import would otherwise leave the WAL at its size for as long as the file is open.
  client.pragma(`journal_size_limit = ${64 * 1024 * 1024}`);
  // A savepoint's undo log is only needed until its transaction ends.
  client.pragma('temp_store = MEMORY');
  return drizzle(client);
}

function closingOnError(client: Database.Database, prepare: (client: Database.Database) => Db): Db {
  try {
    client.function('folded', { deterministic: true }, folded);
    client.function('covers', { deterministic: true }, coversInSql);
    return prepare(client);
  } catch (error) {
    client.close();
    throw error;
  }
}

/**
 * Opens a file, or `:memory:`, and brings it up to this release's schema (a district's, by default), copying it first.
 * A file that this release cannot use is refused before anything is written to it.
 */
export function connect(file: string, migrations: readonly MigrationMeta[] = MIGRATIONS, onMigrated?: () => void): Db {
  const pending = file !== ':memory:' && existsSync(file) ? pendingIn(file, migrations) : undefined;
  return closingOnError(new Database(file), (client) => {
    client.pragma('synchronous = FULL');
    client.pragma('journal_mode = WAL');
    if (pending) migrate(client, pending);
    else applyMigrations(client, migrations);
    if (pending?.length) onMigrated?.();
    return forWriting(client);
  });
}

/** A second connection that may write, to a file that `connect` holds open. */
export const connectAgain = (file: string): Db =>
  closingOnError(new Database(file, { fileMustExist: true }), forWriting);

/** A read-only connection to a file, or to a serialized copy, that sees the books as they are now until it is closed. */
export function openSnapshot(source: string | Buffer): Db {
  return closingOnError(new Database(source, { readonly: true }), (client) => drizzle(client.exec(BEGIN_SNAPSHOT)));
}

/** Declares something that is built once for each connection, such as a prepared statement. */
export function perConnection<Built>(build: (db: Db) => Built): (db: Db) => Built {
  const built = new WeakMap<Db, Built>();
  return (db) => {
    let found = built.get(db);
    if (found === undefined) {
      found = build(db);
      built.set(db, found);
    }
    return found;
  };
}
