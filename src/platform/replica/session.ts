// Replication for as long as one Litestream runs: each file that has changed is synced, the longest waiting first.
import { access } from 'node:fs/promises';
import { join } from 'node:path';
import type { ReplicaAddress } from './address.js';
import { Litestream } from './litestream.js';
import type { ReplicatedFile } from './replicated-file.js';
import type { ReplicatedFiles } from './replicated-files.js';
import { emptyReplica, ROLL, type Roll } from './roll.js';

const AT_ONCE = 8;

export interface ReplicaLog {
  info(message: string): void;
  error(message: string): void;
}

export class Session {
  private readonly litestream: Litestream;
  private readonly syncing = new Set<Promise<void>>();
  private queue: ReplicatedFile[] = [];
  private isOver = false;
  private failure: Error | undefined;
  private isRollThere: boolean;
  private hasNews = false;
  /** Why it ended, unless it was asked to. */
  readonly ended: Promise<Error | undefined>;

  constructor(
    private readonly files: ReplicatedFiles,
    private readonly address: ReplicaAddress,
    private readonly log: ReplicaLog,
    private readonly fetchOwnRoll: () => Promise<Roll | undefined>,
    found: Roll | undefined,
  ) {
    this.isRollThere = found !== undefined;
    if (!found) files.startAfresh();
    files.mark(found);
    for (const file of files.all) file.tryAtOnce();
    this.litestream = new Litestream(files.folder, address, (line) => log.error(`Litestream: ${line}`));
    this.ended = this.litestream.ended.then(async (stopped) => {
      const reason = this.isOver ? this.failure : stopped;
      this.isOver = true;
      await this.settled();
      return reason;
    });
  }

  syncChanged(): void {
    if (this.isOver) return;
    const { rollFile } = this.files;
    const urgency = (file: ReplicatedFile): number => (file === rollFile ? 0 : (file.behindSince ?? 0));
    this.queue = this.files.all.filter(({ isDue }) => isDue).sort((one, other) => urgency(one) - urgency(other));
    // All at once, since each link takes a moment to be noticed.
    for (const { copy, path } of this.queue) this.litestream.link(copy, path);
    this.startNext();
  }

  /** Sees that the replica is still there and ours, and marks it if it has had changes since it was last marked. */
  async check(): Promise<void> {
    if (this.isOver) return;
    try {
      const found = await this.requireOwn();
      if (!found || !this.hasNews || this.isOver) return;
      this.hasNews = false;
      this.files.mark(found);
    } catch (error) {
      await this.kill(error as Error);
    }
  }

  async settled(): Promise<void> {
    while (this.syncing.size > 0) await Promise.all(this.syncing);
  }

  async kill(failure?: Error): Promise<void> {
    if (!this.isOver) this.failure = failure;
    this.isOver = true;
    await this.litestream.kill();
  }

  async stop(): Promise<void> {
    this.isOver = true;
    await this.litestream.stop();
  }

  private async requireOwn(): Promise<Roll | undefined> {
    const wasThere = this.isRollThere;
    const found = await this.fetchOwnRoll();
    if (!found && wasThere) throw emptyReplica(this.address);
    return found;
  }

  /** When a disk is unmounted, Litestream goes on writing to the bare folder. */
  private async requireMounted(): Promise<void> {
    if (!this.address.folder || !this.isRollThere) return;
    await access(join(this.address.folder, ROLL)).catch(async (error) => {
      await this.kill(error.code === 'ENOENT' ? emptyReplica(this.address) : error);
      throw error;
    });
  }

  private startNext(): void {
    while (this.syncing.size < AT_ONCE && !this.isOver) {
      const file = this.queue.shift();
      if (!file) return;
      const done = this.sync(file).then(() => {
        this.syncing.delete(done);
        this.startNext();
      });
      this.syncing.add(done);
    }
  }

  private async sync(file: ReplicatedFile): Promise<void> {
    const isRoll = file === this.files.rollFile;
    file.isSyncing = true;
    try {
      // The roll alone has the same name on every machine, so it alone could be written over another's.
      if (isRoll) await this.requireOwn().catch((error) => this.kill(error));
      const listed = isRoll ? this.files.awaitingRoll : [];
      const errand = { isWanted: () => !this.isOver, requireReplica: () => this.requireMounted() };
      if (this.isOver || !(await file.sync(this.litestream, errand))) return;
      if (isRoll) {
        this.isRollThere = true;
        this.files.noteArrival(listed);
      } else this.hasNews = true;
    } catch (error) {
      if (this.isOver) return;
      const problem = `${file.name} is not reaching the replica at ${this.address.shown}: ${(error as Error).message}`;
      if (file.problem === undefined) this.log.error(problem);
      file.fail(problem);
    } finally {
      file.isSyncing = false;
    }
  }
}
