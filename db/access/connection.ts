import { join } from 'node:path';
import Database from 'better-sqlite3';
import { drizzle } from 'drizzle-orm/better-sqlite3';
import { migrate } from 'drizzle-orm/better-sqlite3/migrator';
import { type Db, PACKAGE_ROOT } from '../connection.js';

export const ACCESS_FILE = 'access.db';

/** Opens the users and sessions of a data directory, or with none, keeps them in memory. */
export function connectAccess(directory: string | undefined): Db {
  const client = new Database(directory === undefined ? ':memory:' : join(directory, ACCESS_FILE));
  client.pragma('journal_mode = WAL');
  client.pragma('synchronous = FULL');
  client.pragma('foreign_keys = ON');
  const db = drizzle(client);
  migrate(db, { migrationsFolder: join(PACKAGE_ROOT, 'db', 'access', 'migrations') });
  return db;
}
