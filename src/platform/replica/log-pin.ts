// Litestream copies a file by following its write-ahead log. When SQLite starts that log again from the top, version
// 0.5.10 can miss the last commits before it, or misread a snapshot that it is sending, and the copy is then damaged
// with no error. So the log of a replicated file never starts again, which an open read transaction ensures. It is
// only ever emptied, while Litestream does not have the file, and Litestream answers that by copying the whole file.
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import Database from 'better-sqlite3';

interface LogState {
  busy: number;
  log: number;
}

const checkpoint = (client: Database.Database, mode: 'NOOP' | 'TRUNCATE'): LogState =>
  (client.pragma(`wal_checkpoint(${mode})`) as [LogState])[0];

const EMPTY_LOG = `
  const { library, path } = require('node:worker_threads').workerData;
  const client = new (require(library))(path, { fileMustExist: true, timeout: 0 });
  try { client.pragma('wal_checkpoint(TRUNCATE)'); } finally { client.close(); }`;

/** Empties a log, as far as its readers allow, on a thread of its own. Nothing else may be writing to the file. */
export async function emptyLog(path: string): Promise<void> {
  const workerData = { library: createRequire(import.meta.url).resolve('better-sqlite3'), path };
  await once(new Worker(EMPTY_LOG, { eval: true, execArgv: [], workerData }), 'exit');
}

/** Closing it lets the log go. */
export type LogPin = Database.Database;

/**
 * Empties a file's log and pins it. If a reader is in the way, there is no pin, unless the log has been pinned until
 * now, and can go on as it is. Nothing else may be writing to the file, and nothing is waited for.
 */
export function pinLog(path: string, former?: LogPin): LogPin | undefined {
  const client = new Database(path, { fileMustExist: true, timeout: 0 });
  try {
    client.pragma('journal_mode = WAL');
    client.pragma('wal_autocheckpoint = 0');
    former?.close();
    const { busy, log } = checkpoint(client, 'TRUNCATE');
    if (busy && !former) return undefined;
    // A reader pins the log only if the log has something that the file has not. This changes nothing else.
    client.pragma(`user_version = ${client.pragma('user_version', { simple: true })}`);
    if (busy && checkpoint(client, 'NOOP').log <= log) return undefined;
    // A connection of its own, which is small because it never reads the schema.
    return new Database(path, { fileMustExist: true, timeout: 0 }).exec('begin; pragma user_version');
  } catch (error) {
    if (String((error as { code?: string }).code).startsWith('SQLITE_BUSY')) return undefined;
    throw error;
  } finally {
    former?.close();
    client.close();
  }
}
