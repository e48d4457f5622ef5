// Brings a file up to this release's schema. Drizzle's own migrator would open a newer file, cannot check foreign keys
// before it commits, and hides a full disk behind the failure of its rollback.
import { existsSync, mkdirSync, rmSync, statSync } from 'node:fs';
import { dirname, join, parse } from 'node:path';
import Database from 'better-sqlite3';
import { type MigrationMeta, readMigrationFiles } from 'drizzle-orm/migrator';
import { moveIntoPlace, timeStamp } from './durable.js';
import { PACKAGE_ROOT } from './package-root.js';

export const migrationsIn = (...folder: string[]): MigrationMeta[] =>
  readMigrationFiles({ migrationsFolder: join(PACKAGE_ROOT, 'db', ...folder) });

/** A district's. */
export const MIGRATIONS = migrationsIn('migrations');

/** The folder, beside a file, that takes its copies. */
export const BEFORE_MIGRATION = 'before-migration';

export class UnusableFile extends Error {
  constructor(
    readonly reason: 'damaged' | 'newer' | 'unmigrated',
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** Reads an existing file of any release, without changing it. */
export function lookInto<Found>(file: string, read: (client: Database.Database) => Found): Found {
  // SQLite would take an empty file for a new one, and delete the log beside it.
  if (statSync(file).size === 0) throw new UnusableFile('damaged', 'It is empty');
  // A connection that may write folds a log into the file as it closes. One that may not leaves an empty log behind.
  const client = new Database(file, { readonly: existsSync(`${file}-wal`), fileMustExist: true });
  try {
    return read(client);
  } finally {
    client.close();
  }
}

/** The migrations that an existing file lacks. */
export function pendingIn(file: string, known: readonly MigrationMeta[] = MIGRATIONS): MigrationMeta[] {
  return lookInto(file, (client) => {
    const recorded = client.prepare("select 1 from sqlite_schema where name = '__drizzle_migrations'").get();
    const applied = recorded ? client.prepare('select created_at from __drizzle_migrations').pluck().all() : [];
    if (applied.length === 0) throw new UnusableFile('damaged', 'Fundbook did not write it');
    if (applied.some((when) => !known.some(({ folderMillis }) => folderMillis === when)))
      throw new UnusableFile('newer', 'It has a migration that this release does not know');
    return known.filter(({ folderMillis }) => !applied.includes(folderMillis));
  });
}

/** Applies all of them or none. */
export function applyMigrations(client: Database.Database, migrations: readonly MigrationMeta[]): void {
  // A migration may make a table again, and this setting cannot change inside a transaction.
  client.pragma('foreign_keys = OFF');
  client
    .transaction(() => {
      client.exec(
        'create table if not exists __drizzle_migrations (id SERIAL PRIMARY KEY, hash text NOT NULL, created_at numeric)',
      );
      for (const { sql, hash, folderMillis } of migrations) {
        for (const statement of sql) client.exec(statement);
        client.prepare('insert into __drizzle_migrations (hash, created_at) values (?, ?)').run(hash, folderMillis);
      }
      if (client.prepare('pragma foreign_key_check').get()) throw new Error('A row refers to one that does not exist');
    })
    .immediate();
}

function keepCopy(client: Database.Database): string {
  const folder = join(dirname(client.name), BEFORE_MIGRATION);
  const { name, ext } = parse(client.name);
  const [draft, copy] = [join(folder, `${name}.part`), join(folder, `${name}-${timeStamp()}${ext}`)];
  const discardDraft = (): void => {
    for (const suffix of ['', '-journal']) rmSync(draft + suffix, { force: true });
  };
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  discardDraft();
  try {
    client.prepare('vacuum into ?').run(draft);
    moveIntoPlace(draft, copy);
    return copy;
  } finally {
    discardDraft();
  }
}

/** Applies what an existing file lacks, after copying it. */
export function migrate(client: Database.Database, pending: readonly MigrationMeta[]): void {
  if (pending.length === 0) return;
  const copy = keepCopy(client);
  try {
    applyMigrations(client, pending);
  } catch (cause) {
    // The file is as it was, so the copy would only take up room.
    rmSync(copy);
    throw new UnusableFile('unmigrated', (cause as Error).message, { cause });
  }
}
