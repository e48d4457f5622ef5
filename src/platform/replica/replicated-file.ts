// One file, and how far its copy is behind.
import { statSync } from 'node:fs';
import { basename } from 'node:path';
import type { Litestream } from './litestream.js';
import { type LogPin, pinLog } from './log-pin.js';

/** Emptying a log costs a whole new copy, so it may first grow to this, or to the size of its file. */
const LOG_BYTES = 32 * 1024 * 1024;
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
    isLogLong: (log?.size ?? 0) > Math.max(LOG_BYTES, file?.size ?? 0),
  };
}

/** Runs some work while nothing else writes to the file, or else not at all. */
export type Alone = (work: () => void) => void;

export class ReplicatedFile {
  private pin: { log: LogPin; identity?: string; at: number } | undefined;
  private failures = 0;
  private nextTry = 0;
  private isPresent = false;
  /** When the oldest change that the replica lacks was made. */
  behindSince: number | undefined;
  problem: string | undefined;
  isSyncing = false;
  wasSynced = false;

  constructor(
    readonly path: string,
    readonly copy: string,
    private readonly alone: Alone,
    /** Of the file as the replica has it. */
    public stamp?: string,
  ) {}

  /** Notes any change. False means that the file which Litestream has open is no longer the one at this path. */
  look(): boolean {
    const { identity, stamp, writtenAt } = lookAt(this.path);
    this.isPresent = identity !== undefined;
    if (stamp === this.stamp) this.behindSince = undefined;
    else if (this.isPresent) this.behindSince ??= Math.min(writtenAt, Date.now());
    return this.pin === undefined || this.pin.identity === identity;
  }

  get name(): string {
    return basename(this.path);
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
  async sync(litestream: Litestream, isWanted: () => boolean): Promise<boolean> {
    if (!this.pin || this.isLogLong) {
      if (this.pin) await litestream.unlink(this.copy);
      if (isWanted()) this.alone(() => this.pinAfresh());
      if (!this.pin) return false;
    }
    litestream.link(this.copy, this.path);
    const [began, { stamp, writtenAt }] = [Date.now(), lookAt(this.path)];
    await litestream.sync(this.copy);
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

  private pinAfresh(): void {
    const former = this.pin?.log;
    this.pin = undefined;
    const log = pinLog(this.path, former);
    this.pin = log && { log, identity: lookAt(this.path).identity, at: Date.now() };
  }
}
