// SQLite goes on writing to a file that has been deleted, moved or replaced, and what it writes is then lost.
import { existsSync, mkdirSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { type Db, perConnection } from '../../../db/connection.js';
import { moveIntoPlace, timeStamp } from '../../../db/durable.js';
import { Refusal } from '../../core/errors.js';
import { chainHead } from '../../ledger/audit/audit.js';
import type { CommitWatch } from '../../ledger/write/writer.js';
import { missingRefusal } from './storage-faults.js';

export const RESCUED_FOLDER = 'rescued';

/** Which file and log a path leads to, and when that file was last written. It is plain data, to go to a thread. */
export interface Stamp {
  identity: string;
  writtenAt?: bigint;
}

function stampOf(path: string): Stamp {
  const [file, log] = [path, `${path}-wal`].map((each) => statSync(each, { bigint: true, throwIfNoEntry: false }));
  return { identity: `${file?.dev} ${file?.ino} ${log?.ino}`, writtenAt: file?.mtimeNs };
}

const selectLogState = perConnection((db) => db.$client.prepare('pragma wal_checkpoint(NOOP)').raw());

/** How long the log is, and how much of it is in the file. It cannot be asked in a transaction. */
const logStateOf = (db: Db): string => String(selectLogState(db).get());

/** Knows whether an open connection's path still leads to its own file, as that connection left it. */
export class FileWatch implements CommitWatch {
  private readonly path: string;
  private isLost = false;
  private logState: string;
  stamp: Stamp;
  /** Of the audit chain, at the last commit. */
  head: string | undefined;

  constructor(
    private readonly db: Db,
    private readonly irn: string,
    stamp?: Stamp,
  ) {
    this.path = db.$client.name;
    this.head = chainHead(db);
    this.stamp = stamp ?? stampOf(this.path);
    this.logState = logStateOf(db);
  }

  /** A borrower's checkpoints write to the file, so during a loan only its identity tells. */
  isInPlace(isLent = false): boolean {
    const { identity, writtenAt } = stampOf(this.path);
    if (this.isLost || identity !== this.stamp.identity) return false;
    if (isLent || writtenAt === this.stamp.writtenAt) return true;
    // Another program's checkpoint writes to the file too, but unlike a copy made over it, shows in the log.
    if (this.db.$client.inTransaction || logStateOf(this.db) === this.logState) return false;
    this.afterCommit();
    return !this.isLost;
  }

  beforeCommit(): void {
    if (!this.isInPlace()) throw missingRefusal(this.irn);
  }

  afterCommit(): void {
    try {
      this.head = chainHead(this.db);
      this.logState = logStateOf(this.db);
      const now = stampOf(this.path);
      if (now.identity === this.stamp.identity) this.stamp = now;
    } catch {
      // What was committed must be answered as stored. The next request has the file checked afresh.
      this.isLost = true;
    }
  }

  /** A borrower has found the file out of place, which this one cannot always see afterwards. */
  heed(error: unknown): never {
    if (error instanceof Refusal && error.code === 'DISTRICT_MISSING') this.isLost = true;
    throw error;
  }

  /**
   * The open connection may be all that is left of the books, so it is copied before it is closed. The log is then
   * folded into the file, wherever that is now, so that a moved file is whole and no other file is given this log.
   */
  rescue(): void {
    // A file that was written over has nothing left to copy.
    if (stampOf(this.path).identity === this.stamp.identity) return;
    const folder = join(dirname(this.path), RESCUED_FOLDER);
    const copy = join(folder, `${timeStamp()}-${basename(this.path)}`);
    try {
      if (!existsSync(folder)) mkdirSync(folder, { mode: 0o700 });
      this.db.$client.prepare('vacuum into ?').run(`${copy}.part`);
      moveIntoPlace(`${copy}.part`, copy);
      this.db.$client.pragma('wal_checkpoint(TRUNCATE)');
    } catch {
      // With no copy made, the log stays as it is: it holds the last postings.
      rmSync(`${copy}.part`, { force: true });
    }
  }
}
