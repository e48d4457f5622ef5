// One file, and how far its copy is behind.
import { statSync } from 'node:fs';
import { basename } from 'node:path';
import type { Litestream } from './litestream.js';
import { emptyLog, type LogPin, pinLog } from './log-pin.js';

/** Emptying a log costs a whole new copy, so it may first grow to this, or to the size of its file. */
const LOG_BYTES = 32 * 1024 * 1024;
/** Up to about this, any commit may have to checkpoint as much. */
const SHORT_LOG_BYTES = 8 * 1024 * 1024;
const LEAST_PINNED_MS = 10_000;
/** Two writes this close together may leave a file with the same time. */
const CLOCK_GRAIN_MS = 20;

/** How long to wait after so many failures in a row. */
export const backOff = (failures: number): number => Math.min(1000 * 2 ** (failures - 1), 60_000);

interface Look {
  identity?: string;
  /** It differs after any write. */
  stamp: string;
  writtenAt: number;
  isLogShort: boolean;
  isLogLong: boolean;
}

function lookAt(path: string): Look {
  const [file, anyLog] = [path, `${path}-wal`].map((each) => statSync(each, { throwIfNoEntry: false }));
  // Reading a file leaves an empty log.
  const log = anyLog?.size ? anyLog : undefined;
  return {
    identity: file && `${file.ino} ${anyLog?.ino}`,
    stamp: [file?.ino, file?.size, file?.mtimeMs, log?.size, log?.mtimeMs].join(),
    writtenAt: Math.max(file?.mtimeMs ?? 0, log?.mtimeMs ?? 0),
    isLogShort: (log?.size ?? 0) <= SHORT_LOG_BYTES,
    isLogLong: (log?.size ?? 0) > Math.max(LOG_BYTES, file?.size ?? 0),
  };
}

/** Runs some work while nothing else writes to the file, or else not at all. */
export interface Alone {
  atOnce(work: () => void): void;
  /** For a file whose writers can be made to wait. */
  onLoan?(work: () => Promise<void>): Promise<void>;
}

/** What is kept from one start to the next. */
export type Progress = Partial<Pick<ReplicatedFile, 'stamp' | 'behindSince' | 'unlistedSince'>>;

/** What a sync needs of its session. */
export interface Errand {
  isWanted(): boolean;
  /** Throws unless the replica is where it was. */
  requireReplica(): Promise<void>;
}

export class ReplicatedFile {
  private pin: { log: LogPin; identity?: string; at: number } | undefined;
  private failures = 0;
  private nextTry = 0;
  private isPresent = true;
  /** When its copy was last seen to lack nothing. */
  private currentAt: number | undefined;
  /** Of the file as the replica has it. */
  stamp: string | undefined;
  /** Its copy has every change that was made before this. */
  behindSince: number | undefined;
  /** Until the replica's roll names its copy, a restore does not find that. */
  unlistedSince: number | undefined;
  problem: string | undefined;
  isSyncing = false;
  wasSynced = false;

  constructor(
    readonly path: string,
    readonly copy: string,
    private readonly alone: Alone,
    { stamp, behindSince, unlistedSince }: Progress = {},
  ) {
    this.stamp = stamp;
    this.behindSince = behindSince;
    this.unlistedSince = unlistedSince;
  }

  /** Notes any change. False means that the file which Litestream has open is no longer the one at this path. */
  look(): boolean {
    const [now, { identity, stamp, writtenAt }] = [Date.now(), lookAt(this.path)];
    this.isPresent = identity !== undefined;
    if (stamp === this.stamp) [this.behindSince, this.currentAt] = [undefined, now];
    else if (this.isPresent) this.behindSince ??= this.currentAt ?? Math.min(writtenAt, now);
    else if (this.isNeverCopied) this.behindSince ??= now;
    return this.pin === undefined || this.pin.identity === identity;
  }

  get name(): string {
    return basename(this.path);
  }

  /** Since when a restore would lack something of it. */
  get lackingSince(): number | undefined {
    const times = [this.behindSince, this.unlistedSince].filter((time) => time !== undefined);
    return times.length > 0 ? Math.min(...times) : undefined;
  }

  /** It is missing, and nothing is known to have reached its copy. */
  get isNeverCopied(): boolean {
    return !this.isPresent && this.stamp === undefined && !this.wasSynced;
  }

  get isDue(): boolean {
    return this.isPresent && this.behindSince !== undefined && !this.isSyncing && Date.now() >= this.nextTry;
  }

  get isPinned(): boolean {
    return this.pin !== undefined;
  }

  get isLogLong(): boolean {
    return this.pin !== undefined && Date.now() - this.pin.at > LEAST_PINNED_MS && lookAt(this.path).isLogLong;
  }

  /** Says whether the replica now has the file as it was when this began. If not, it is tried again. */
  async sync(litestream: Litestream, { isWanted, requireReplica }: Errand): Promise<boolean> {
    await requireReplica();
    if (!this.pin || this.isLogLong) {
      if (this.pin) await litestream.unlink(this.copy);
      if (isWanted()) await this.pinAfresh(isWanted);
    }
    if (!this.pin || !isWanted()) return false;
    litestream.link(this.copy, this.path);
    const [began, { stamp, writtenAt }] = [Date.now(), lookAt(this.path)];
    await litestream.sync(this.copy);
    await requireReplica();
    this.currentAt = began;
    this.stamp = Math.abs(began - writtenAt) > CLOCK_GRAIN_MS ? stamp : undefined;
    this.behindSince = lookAt(this.path).stamp === this.stamp ? undefined : began;
    this.wasSynced = true;
    this.failures = 0;
    this.problem = undefined;
    return true;
  }

  fail(problem: string): void {
    this.problem = problem;
    this.failures += 1;
    this.nextTry = Date.now() + backOff(this.failures);
  }

  tryAtOnce(): void {
    this.nextTry = 0;
  }

  /** Litestream must not have the file open. */
  unpin(): void {
    this.pin?.log.close();
    this.pin = undefined;
  }

  /** Closing folds the log into the file, which is no change. So the next start need not copy it again. */
  close(): void {
    const isCurrent = lookAt(this.path).stamp === this.stamp;
    this.unpin();
    if (isCurrent) this.stamp = lookAt(this.path).stamp;
  }

  /**
   * Empties the log, and pins it if that is still wanted. A long one would hold up every district, so a thread empties
   * it while this district's writer waits. Litestream must not have the file open.
   */
  async pinAfresh(isWanted: () => boolean): Promise<void> {
    const former = this.pin?.log;
    const pin = (): void => {
      this.pin = undefined;
      const log = isWanted() ? pinLog(this.path, former) : void former?.close();
      this.pin = log && { log, identity: lookAt(this.path).identity, at: Date.now() };
    };
    if (!this.alone.onLoan || lookAt(this.path).isLogShort) return this.alone.atOnce(pin);
    await this.alone.onLoan(async () => {
      this.unpin();
      await emptyLog(this.path);
      pin();
    });
  }
}
