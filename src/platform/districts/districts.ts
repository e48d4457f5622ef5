import { existsSync, mkdirSync } from 'node:fs';
import { connect, type Db } from '../../../db/connection.js';
import { writeDatabase } from '../../../db/durable.js';
import { MIGRATIONS, UnusableFile } from '../../../db/migrate.js';
import { type Refusal, refuse } from '../../core/errors.js';
import { isInChain } from '../../ledger/audit/chain-faults.js';
import { Books, findDistrict } from '../../ledger/books.js';
import { createDistrict, type DistrictView, type NewDistrict } from '../../ledger/district.js';
import type { Outcome, Submission } from '../../ledger/write/execute.js';
import { type Clock, Writer } from '../../ledger/write/writer.js';
import { FileWatch, type Stamp } from './file-watch.js';
import { districtFile, irnsIn, retireFile } from './files.js';
import { ClosedFiles, type Glance, glanceAt } from './glances.js';
import { MigrationPace } from './migration-pace.js';
import { sealPlainSecrets } from './plain-secrets.js';
import { Registry } from './registry.js';
import { missingRefusal, storageRefusal } from './storage-faults.js';
import { fileFaults } from './verify.js';

export { districtFile };

interface OpenFile {
  db: Db;
  writer: Writer;
  /** A district in memory has none. */
  watch?: FileWatch;
  /** When its first command last failed, if that is still owed. */
  missedAt?: number;
}

/** Whatever else holds the districts' files open, as replication does. */
export interface Follower {
  /** The file is about to be set aside, or has been taken away. */
  letGo(irn: string): Promise<void>;
  forget(irn: string): void;
}

export interface DistrictsOptions {
  /** Where the files are kept. Without one, the districts are in memory and last until `close`. */
  directory?: string;
  clock?: Clock;
  maxOpenFiles?: number;
}

/** How long a district that could not store its first command is left before it is tried again. */
const RETRY_MS = 10_000;

/** The districts of one data directory, a SQLite file each, opened when they are asked for. */
export class Districts {
  /** The least recently used comes first. */
  private readonly open = new Map<string, OpenFile>();
  /** A migration that failed would fail again, after copying the file each time. It is next tried after a restart. */
  private readonly unmigrated = new Map<string, Refusal>();
  readonly directory: string | undefined;
  readonly clock: Clock;
  readonly pace = new MigrationPace();
  private readonly maxOpenFiles: number;
  private registry: Registry | undefined;
  /** Each is over when its district is no longer lent. */
  private readonly loans = new Map<string, Promise<unknown>>();
  private readonly closed = new ClosedFiles();
  private firstCommand: ((db: Db) => Submission | undefined) | undefined;
  follower: Follower | undefined;
  private readonly listeners: ((irn: string) => void)[] = [];

  constructor({ directory, clock = (): Date => new Date(), maxOpenFiles = 64 }: DistrictsOptions) {
    this.directory = directory;
    this.clock = clock;
    this.maxOpenFiles = directory === undefined ? Number.POSITIVE_INFINITY : maxOpenFiles;
    if (directory !== undefined) mkdirSync(directory, { recursive: true, mode: 0o700 });
  }

  /** From now on a district that should exist is missed. The service asks for this; the demo remakes its own at will. */
  keepRoll(): void {
    if (this.directory === undefined) return;
    this.registry = new Registry(this.directory);
    for (const irn of this.irns()) if (!this.registry.has(irn)) this.registry.set(irn);
    this.registry.saveIfPossible();
  }

  /** It is told of whatever may have changed a district, its making and removal too. It must be quick, and never throw. */
  onCommit(listener: (irn: string) => void): void {
    this.listeners.push(listener);
  }

  /** Whatever command it gives for a file that has just been opened is stored before anything else reads the file. */
  onOpen(firstCommand: (db: Db) => Submission | undefined): void {
    this.firstCommand = firstCommand;
  }

  /** Stores whatever `onOpen` would give now. If that fails, it is tried again as the district is used. */
  async catchUp(irn: string): Promise<void> {
    await this.submitFirst(this.required(irn));
  }

  /** The IRNs that have a file or should have, in order. */
  irns(): string[] {
    return this.directory === undefined ? [...this.open.keys()].sort() : irnsIn(this.directory, this.registry);
  }

  /** The books as they stand. Use them before the next `await`, after which the file may have been closed. */
  find(irn: string): Books | undefined {
    const file = this.existing(irn);
    return file && this.booksOf(file);
  }

  books(irn: string): Books {
    return this.booksOf(this.required(irn));
  }

  /** How a district stands now, if that is known without opening its file. */
  glance(irn: string): Glance | undefined {
    if (this.open.has(irn)) return glanceAt(this.books(irn).db);
    return this.directory === undefined ? undefined : this.closed.find(districtFile(this.directory, irn));
  }

  async submit<Input, Result extends object>(
    irn: string,
    submission: Submission<Input, Result>,
  ): Promise<Outcome<Result>> {
    return this.required(irn).writer.submit(submission);
  }

  /** Lets another connection write to a district's file, which stays open, while its own writer waits. Loans take turns. */
  async lend<Result>(irn: string, borrow: (file: string, stamp?: Stamp) => Promise<Result>): Promise<Result> {
    while (this.loans.has(irn)) await this.loans.get(irn);
    const { db, writer, watch } = this.required(irn);
    const lent = writer.lend(() => {
      const loan = borrow(db.$client.name, watch?.stamp);
      return watch ? loan.catch((error) => watch.heed(error)) : loan;
    });
    const end = (): boolean => this.loans.delete(irn);
    this.loans.set(irn, lent.then(end, end));
    return lent;
  }

  isLent(irn: string): boolean {
    return this.loans.has(irn);
  }

  /** Lets another connection of this thread write to a district's file, at once, or not at all if that is lent. */
  alone(irn: string, work: () => void): void {
    // A file with a commit waiting is not looked at until that commit, and this must not stamp one that was replaced.
    this.required(irn).writer.flush();
    const { writer, watch } = this.required(irn);
    if (writer.isLent) return;
    try {
      work();
    } finally {
      watch?.afterCommit();
    }
  }

  async create(request: Omit<Submission<NewDistrict>, 'command'>): Promise<Outcome<DistrictView>> {
    const submission = { ...request, command: createDistrict };
    const { irn } = request.input;
    if (this.existing(irn)) return this.submit(irn, submission);
    // Made in memory and then written whole, so that neither a refusal nor a crash leaves a file with no district.
    const made = this.withWriter(irn, connect(':memory:'));
    try {
      const outcome = await made.writer.submit(submission);
      if (request.dryRun) return outcome;
      // Another request may have made it during the wait.
      if (this.existing(irn)) return await this.submit(irn, submission);
      if (this.directory === undefined) {
        this.open.set(irn, made);
        this.begin(made);
      } else {
        const path = districtFile(this.directory, irn);
        this.closed.note(path, made.db, () => writeDatabase(path, made.db.$client.serialize()));
      }
      this.registry?.set(irn).saveIfPossible();
      return outcome;
    } finally {
      if (this.open.get(irn) !== made) made.db.$client.close();
    }
  }

  /** Stores one last command, and sets the file aside. Gives where it now is, unless it was in memory. */
  async remove<Result extends object>(
    irn: string,
    last: Submission<object, Result>,
  ): Promise<{ outcome: Outcome<Result>; setAsideAs?: string }> {
    // Only the last to close a file folds its log into it.
    if (this.follower) await this.follower.letGo(irn);
    const { writer } = this.required(irn);
    if (writer.isLent)
      refuse('IN_USE', '', {
        cause: `District ${irn} is storing an import, or something else that takes long.`,
        remedy: 'Try again when that has finished.',
      });
    const stored = writer.submit(last);
    // At once, so that no other request, and so no loan, can come between the record and the closing.
    writer.flush();
    const outcome = await stored;
    this.closeFile(irn);
    if (this.directory === undefined) return { outcome };
    // In this order a crash leaves a district that is still there, and not one that is missed.
    (this.registry ?? new Registry(this.directory)).remove(irn).save();
    const setAsideAs = retireFile(this.directory, irn);
    this.follower?.forget(irn);
    return { outcome, setAsideAs };
  }

  close(): void {
    for (const irn of [...this.open.keys()]) this.closeFile(irn);
  }

  private booksOf({ db, writer }: OpenFile): Books {
    writer.readOneSnapshot();
    return new Books(db, this.clock());
  }

  private required(irn: string): OpenFile {
    return (
      this.existing(irn) ??
      refuse('NOT_FOUND', 'irn', {
        cause: `There is no district ${irn}.`,
        remedy: `Check the IRN, or create the district.`,
        api: `See POST /v1/districts.`,
      })
    );
  }

  private existing(irn: string): OpenFile | undefined {
    const kept = this.open.get(irn);
    const file = kept ?? this.stored(irn);
    if (!file) return undefined;
    if (!file.writer.isAboutToCommit && file.watch?.isInPlace(file.writer.isLent) === false) {
      if (!file.writer.isLent) this.closeFile(irn);
      throw missingRefusal(irn);
    }
    this.open.delete(irn);
    this.open.set(irn, file);
    for (const [oldest, { writer }] of this.open) {
      if (this.open.size <= this.maxOpenFiles || oldest === irn) break;
      if (!writer.isLent) this.closeFile(oldest);
    }
    if (!kept) this.begin(file);
    else if (file.missedAt !== undefined && this.clock().getTime() - file.missedAt >= RETRY_MS)
      this.submitFirst(file)?.catch(() => {});
    return file;
  }

  private begin(file: OpenFile): void {
    // A full disk must not keep the books from being read.
    this.submitFirst(file)?.catch(() => {});
    file.writer.flush();
  }

  private submitFirst(file: OpenFile): Promise<unknown> | undefined {
    file.missedAt = undefined;
    const first = this.firstCommand?.(file.db);
    if (!first) return undefined;
    return file.writer.submit(first).catch((error) => {
      file.missedAt = this.clock().getTime();
      throw error;
    });
  }

  private stored(irn: string): OpenFile | undefined {
    if (this.directory === undefined || !/^\d{6}$/.test(irn)) return undefined;
    const path = districtFile(this.directory, irn);
    if (!existsSync(path)) {
      if (this.registry?.has(irn)) throw missingRefusal(irn);
      return undefined;
    }
    this.closed.forget(path);
    if (this.unmigrated.has(irn)) throw this.unmigrated.get(irn);
    let db: Db | undefined;
    try {
      const began = performance.now();
      db = connect(path, MIGRATIONS, () => this.pace.migrated(began));
      if (findDistrict(db)?.irn !== irn) throw new UnusableFile('damaged', `It does not hold district ${irn}`);
      const awaited = this.registry?.awaitedHead(irn);
      if (awaited !== undefined) {
        if (!isInChain(db, awaited)) throw missingRefusal(irn);
        const [damage] = fileFaults(db);
        if (damage) throw new UnusableFile('damaged', damage);
      }
      sealPlainSecrets(db, irn);
      this.registry?.set(irn).saveIfPossible();
      return this.withWriter(irn, db, new FileWatch(db, irn));
    } catch (error) {
      db?.$client.close();
      const refusal = storageRefusal(error, `The file of district ${irn}`);
      if (refusal?.code === 'MIGRATION_FAILED') this.unmigrated.set(irn, refusal);
      throw refusal ?? error;
    }
  }

  private withWriter(irn: string, db: Db, watch?: FileWatch): OpenFile {
    const committed = (): void => {
      for (const listener of this.listeners) listener(irn);
    };
    return { db, watch, writer: new Writer(db, this.clock, watch, committed) };
  }

  private closeFile(irn: string): void {
    const file = this.open.get(irn);
    this.open.delete(irn);
    file?.writer.flush();
    if (file?.watch?.isInPlace() === false) {
      this.registry?.set(irn, file.watch.head).saveIfPossible();
      void this.follower?.letGo(irn);
      file.watch.rescue();
      file.db.$client.close();
    } else if (file?.watch)
      this.closed.note(districtFile(this.directory ?? '', irn), file.db, () => file.db.$client.close());
    else file?.db.$client.close();
  }
}
