import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { connect, type Db } from '../../db/connection.js';
import { refuse } from '../core/errors.js';
import { Books, findDistrict } from '../ledger/books.js';
import { createDistrict, type DistrictView, type NewDistrict } from '../ledger/district.js';
import type { Outcome, Submission } from '../ledger/execute.js';
import { type Clock, Writer } from '../ledger/writer.js';

interface OpenFile {
  db: Db;
  writer: Writer;
}

export interface DistrictsOptions {
  /** Where the files are kept. Without one, the districts are in memory and last until `close`. */
  directory?: string;
  clock?: Clock;
  maxOpenFiles?: number;
}

const FILE_NAME = /^(\d{6})\.sqlite$/;
export const districtFile = (directory: string, irn: string): string => join(directory, `${irn}.sqlite`);

/** The districts of one data directory, a SQLite file each, opened when they are asked for. */
export class Districts {
  /** The least recently used comes first. */
  private readonly open = new Map<string, OpenFile>();
  readonly directory: string | undefined;
  readonly clock: Clock;
  private readonly maxOpenFiles: number;

  constructor({ directory, clock = (): Date => new Date(), maxOpenFiles = 64 }: DistrictsOptions) {
    this.directory = directory;
    this.clock = clock;
    this.maxOpenFiles = directory === undefined ? Number.POSITIVE_INFINITY : maxOpenFiles;
    if (directory !== undefined) mkdirSync(directory, { recursive: true, mode: 0o700 });
  }

  /** The IRNs that have a file, in order. */
  irns(): string[] {
    if (this.directory === undefined) return [...this.open.keys()].sort();
    return readdirSync(this.directory)
      .flatMap((name) => FILE_NAME.exec(name)?.[1] ?? [])
      .sort();
  }

  /** The books as they stand. Use them before the next `await`, after which the file may have been closed. */
  find(irn: string): Books | undefined {
    const db = this.existing(irn)?.db;
    return db && new Books(db, this.clock());
  }

  books(irn: string): Books {
    return new Books(this.required(irn).db, this.clock());
  }

  async submit<Input, Result extends object>(
    irn: string,
    submission: Submission<Input, Result>,
  ): Promise<Outcome<Result>> {
    return this.required(irn).writer.submit(submission);
  }

  async create(request: Omit<Submission<NewDistrict>, 'command'>): Promise<Outcome<DistrictView>> {
    const submission = { ...request, command: createDistrict };
    const { irn } = request.input;
    if (!this.existing(irn)) {
      // Tried in memory first, so that a refusal or a dry run leaves no file behind.
      const trial = this.connect(':memory:');
      const outcome = await trial.writer.submit(submission).finally(() => trial.db.$client.close());
      if (request.dryRun) return outcome;
    }
    return this.file(irn).writer.submit(submission);
  }

  close(): void {
    for (const irn of [...this.open.keys()]) this.closeFile(irn);
  }

  private required(irn: string): OpenFile {
    return (
      this.existing(irn) ??
      refuse('NOT_FOUND', 'irn', `There is no district ${irn}. Check the IRN, or create it with POST /v1/districts.`)
    );
  }

  /** A crash while a district was being created can leave a file with no district in it. That is no district. */
  private existing(irn: string): OpenFile | undefined {
    const stored = (): boolean =>
      this.directory !== undefined && /^\d{6}$/.test(irn) && existsSync(districtFile(this.directory, irn));
    if (!this.open.has(irn) && !stored()) return undefined;
    const file = this.file(irn);
    return findDistrict(file.db) && file;
  }

  private file(irn: string): OpenFile {
    const file =
      this.open.get(irn) ?? this.connect(this.directory === undefined ? ':memory:' : districtFile(this.directory, irn));
    this.open.delete(irn);
    this.open.set(irn, file);
    const [oldest] = this.open.keys();
    if (this.open.size > this.maxOpenFiles && oldest) this.closeFile(oldest);
    return file;
  }

  private connect(path: string): OpenFile {
    const db = connect(path);
    return { db, writer: new Writer(db, this.clock) };
  }

  private closeFile(irn: string): void {
    const file = this.open.get(irn);
    this.open.delete(irn);
    file?.writer.flush();
    file?.db.$client.close();
  }
}
