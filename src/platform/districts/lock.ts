import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { DENIED, isDenied } from '../../core/denied.js';

/** A connection that nothing refers to is closed when it is collected, and would let its lock go. */
const held = new Set<Database.Database>();

/**
 * Takes a data directory for this process alone, and gives back how to let it go. The lock is the operating system's,
 * so it ends with the process, however that ends.
 */
export function lockDirectory(directory: string): () => void {
  mkdirSync(directory, { recursive: true, mode: 0o700 });
  const file = join(directory, 'fundbook.lock');
  let client: Database.Database | undefined;
  try {
    // The short wait is for a process that is just ending.
    client = new Database(file, { timeout: 500 });
    // Nothing is ever written, so the lock can be taken on a full disk.
    client.pragma('journal_mode = MEMORY');
    client.exec('begin exclusive');
  } catch (error) {
    client?.close();
    throw new Error(
      (error as { code?: string }).code === 'SQLITE_BUSY'
        ? `${directory} is in use by another Fundbook process. Stop that one first, or check --data.`
        : `Cannot lock ${file} (${(error as Error).message}). ${isDenied(error) ? DENIED : 'Check the disk.'}`,
    );
  }
  const lock = client;
  held.add(lock);
  return () => {
    held.delete(lock);
    lock.close();
  };
}
