import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import type { MessagePort } from 'node:worker_threads';
import { Piscina } from 'piscina';
import { PACKAGE_ROOT } from '../../../db/connection.js';

/** A core is left for the main thread, and there are two at least, so that one long task holds up nobody. */
export const DEFAULT_THREADS = Math.min(4, Math.max(2, availableParallelism() - 1));

/** On Linux a thread has a priority of its own, so that a small posting goes first on a busy machine. */
const NICENESS = process.platform === 'linux' ? 5 : 0;

/** What moves some bytes to a thread without a copy, leaving none here. A small Buffer shares its memory, and is copied. */
export const transferList = (bytes: Uint8Array | undefined): ArrayBuffer[] =>
  bytes?.buffer instanceof ArrayBuffer && bytes.length > Buffer.poolSize && bytes.length === bytes.buffer.byteLength
    ? [bytes.buffer]
    : [];

interface Size {
  threads: number;
  tasksInThread: number;
  firstYoungHeapMb?: number;
  /** How long a thread besides the first may be idle before it is ended. Without this, all are kept. */
  spareMs?: number;
}

/** What a task is likely to ask of its thread. */
export interface Demand {
  /** It may take seconds, so it never has the first thread, which is kept for what someone expects at once. */
  isLong?: boolean;
  /** It leaves much memory behind, which is given back only by ending its thread. */
  isLarge?: boolean;
}

/** A pool of one thread, so that a broken thread can be given up without touching the others. */
interface Lane<Task, Result> {
  pool: Piscina<Task, Result>;
  isFirst: boolean;
  tasks: number;
  longTasks: number;
  isSpent?: boolean;
  idle?: NodeJS.Timeout;
}

/**
 * Threads that run the default export of one module under `src`. Each starts when the others are all at work.
 * Long tasks may have as many as the size says, besides the first.
 * A task must give its own failures as its result, since a rejection is taken to mean that its thread is broken.
 */
export class Threads<Task, Result> {
  private readonly lanes = new Set<Lane<Task, Result>>();

  constructor(
    private readonly module: string,
    private readonly size: Size,
    private readonly log: (error: unknown) => void,
  ) {}

  async run(task: Task, transfer: (MessagePort | ArrayBuffer)[], demand: Demand = {}): Promise<Result> {
    const lane = this.laneFor(demand);
    const long = demand.isLong ? 1 : 0;
    // A thread cannot load TypeScript, so it runs the build even when this runs from source. The file is named with
    // each task, not to the pool, so that no idle thread is loading it: ending one that is crashes Node 20.
    const filename = join(PACKAGE_ROOT, 'dist', 'src', this.module);
    lane.tasks += 1;
    lane.longTasks += long;
    lane.isSpent ||= demand.isLarge && !lane.isFirst;
    clearTimeout(lane.idle);
    try {
      return await lane.pool.run(task, { filename, transferList: transfer as never });
    } catch (error) {
      // It may have died, or failed to load the module, which it would remember.
      this.lanes.delete(lane);
      throw error;
    } finally {
      lane.tasks -= 1;
      lane.longTasks -= long;
      if (lane.tasks === 0) await this.rest(lane);
    }
  }

  /** Call it once every task has ended, since ending a thread inside SQLite can end the process. */
  async end(): Promise<void> {
    await Promise.all([...this.lanes].map(({ pool }) => pool.destroy()));
  }

  private async rest(lane: Lane<Task, Result>): Promise<void> {
    if (lane.isSpent) this.lanes.delete(lane);
    const { spareMs } = this.size;
    if (!this.lanes.has(lane)) await lane.pool.destroy();
    else if (!lane.isFirst && spareMs !== undefined) lane.idle = setTimeout(() => this.retire(lane), spareMs).unref();
  }

  private retire(lane: Lane<Task, Result>): void {
    this.lanes.delete(lane);
    lane.pool.destroy().catch(this.log);
  }

  private laneFor({ isLong }: Demand): Lane<Task, Result> {
    const others = [...this.lanes].filter((lane) => !lane.isFirst);
    const first = isLong ? undefined : ([...this.lanes].find((lane) => lane.isFirst) ?? this.start(true));
    const open = first ? [first, ...others.filter((lane) => lane.longTasks === 0)] : others;
    const [best] = open.sort((left, right) => left.tasks - right.tasks || left.longTasks - right.longTasks);
    const hasRoom = (first ? this.lanes.size : others.length) < this.size.threads;
    return best && (best.tasks === 0 || !hasRoom) ? best : this.start(false);
  }

  private start(isFirst: boolean): Lane<Task, Result> {
    const pool = new Piscina<Task, Result>({
      minThreads: 1,
      maxThreads: 1,
      concurrentTasksPerWorker: this.size.tasksInThread,
      niceIncrement: NICENESS,
      resourceLimits: { maxYoungGenerationSizeMb: isFirst ? this.size.firstYoungHeapMb : undefined },
      // Otherwise an idle thread sleeps, and finishes closing its ports only when it is next woken.
      atomics: 'disabled',
    });
    const lane = { pool, isFirst, tasks: 0, longTasks: 0 };
    // Its thread has died, or could not start. Piscina may then leave a task waiting for ever, which this rejects.
    pool.on('error', (error) => {
      this.log(error);
      this.retire(lane);
    });
    this.lanes.add(lane);
    return lane;
  }
}
