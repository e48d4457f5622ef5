import type { Statement } from 'better-sqlite3';
import { BEGIN_SNAPSHOT, type Db } from '../../../db/connection.js';
import { Chart } from '../chart/chart.js';
import { execute, type Outcome, type Submission } from './execute.js';
import { answeredTo } from './narrowing.js';

export type Clock = () => Date;

/** Whoever opened the file sees to it that a commit goes where it will be found again. */
export interface CommitWatch {
  /** Throws, to have nothing committed. */
  beforeCommit(): void;
  afterCommit(): void;
}

const GATHERING_TURNS = 4;

interface Waiting {
  submission: Submission;
  resolve(outcome: Outcome): void;
  reject(error: unknown): void;
}

/**
 * The one write path of a district. Commands that arrive together share a transaction, and so one sync to disk,
 * each under its own savepoint. None is answered until that transaction has committed.
 *
 * A transaction begins and ends without yielding to the event loop, so a read never sees part of one.
 */
export class Writer {
  private waiting: Waiting[] = [];
  private lent = false;
  private readonly sql: Record<'begin' | 'commit' | 'rollback' | 'savepoint' | 'undo' | 'release', Statement>;

  constructor(
    private readonly db: Db,
    private readonly clock: Clock,
    private readonly watch?: CommitWatch,
    /** Called after whatever may have changed the books. It must be quick, and never throw. */
    private readonly committed?: () => void,
  ) {
    const client = db.$client;
    this.sql = {
      begin: client.prepare('begin immediate'),
      commit: client.prepare('commit'),
      rollback: client.prepare('rollback'),
      savepoint: client.prepare('savepoint command'),
      undo: client.prepare('rollback to command'),
      release: client.prepare('release command'),
    };
  }

  submit<Input, Result extends object>(submission: Submission<Input, Result>): Promise<Outcome<Result>> {
    return new Promise((resolve, reject) => {
      if (this.waiting.length === 0) setImmediate(() => this.gather(1, GATHERING_TURNS));
      this.waiting.push({ submission, resolve: (outcome) => resolve(outcome as Outcome<Result>), reject });
    });
  }

  get isLent(): boolean {
    return this.lent;
  }

  /** Some commands are about to be committed, and the file is looked at before they are. */
  get isAboutToCommit(): boolean {
    return this.waiting.length > 0 && !this.lent;
  }

  /** Lets the writer of another connection have the file. What is submitted here meanwhile waits for it to finish. */
  async lend<Result>(borrow: () => Promise<Result>): Promise<Result> {
    if (this.lent) throw new Error('The file is lent already');
    this.flush();
    this.lent = true;
    try {
      return await borrow();
    } finally {
      this.endSnapshot();
      this.lent = false;
      this.watch?.afterCommit();
      this.committed?.();
      // At once, so that one loan after another cannot keep these waiting.
      this.flush();
    }
  }

  /** A borrower can commit between two reads of this connection, so this holds one state until the next `await`. */
  readOneSnapshot(): void {
    if (!this.lent || this.db.$client.inTransaction) return;
    queueMicrotask(() => this.endSnapshot());
    this.db.$client.exec(BEGIN_SNAPSHOT);
  }

  /** Commits all that is waiting. */
  flush(): void {
    const batch = this.waiting;
    if (batch.length === 0 || this.lent) return;
    this.waiting = [];
    try {
      this.sql.begin.run();
      const chart = new Chart(this.db);
      const answers = batch.map((waiting) => this.attempt(waiting, chart, batch.length === 1));
      this.watch?.beforeCommit();
      this.sql.commit.run();
      this.watch?.afterCommit();
      for (const answer of answers) answer();
      this.committed?.();
    } catch (error) {
      // Even a refusal in this batch may rest on a command that is now lost, so each caller gets the failure.
      for (const { reject } of batch) reject(error);
      if (this.db.$client.inTransaction) this.sql.rollback.run();
    }
  }

  /** While commands keep coming, a few more turns of the event loop let them share the sync. One alone waits for none. */
  private gather(known: number, turnsLeft: number): void {
    const count = this.waiting.length;
    if (count > known && turnsLeft > 0) setImmediate(() => this.gather(count, turnsLeft - 1));
    else this.flush();
  }

  private endSnapshot(): void {
    if (this.db.$client.inTransaction) this.sql.rollback.run();
  }

  /**
   * Runs one command, and gives back how to answer it once the batch is durable. One that is alone needs no savepoint,
   * whose undo log would make a large import's time grow faster than its size.
   */
  private attempt({ submission, resolve, reject }: Waiting, chart: Chart, alone: boolean): () => void {
    const { savepoint, undo, release, rollback, begin } = this.sql;
    const end = (keep: boolean): void => {
      if (!keep) {
        for (const step of alone ? [rollback, begin] : [undo]) step.run();
        chart.forgetAll();
      }
      if (!alone) release.run();
    };
    if (!alone) savepoint.run();
    try {
      const outcome = answeredTo({ db: this.db, chart }, submission.caller, () =>
        execute(this.db, chart, submission, this.clock()),
      );
      end(!submission.dryRun);
      return () => resolve(outcome);
    } catch (error) {
      // After a full disk or an I/O error, SQLite may have rolled back the whole transaction itself.
      if (!this.db.$client.inTransaction) throw error;
      end(false);
      return () => reject(error);
    }
  }
}
