import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import type { MessagePort } from 'node:worker_threads';
import { Piscina } from 'piscina';
import { PACKAGE_ROOT } from '../../db/connection.js';

/** A core is left for the main thread, and there are two at least, so that one long task holds up nobody. */
export const DEFAULT_THREADS = Math.min(4, Math.max(2, availableParallelism() - 1));

/** On Linux a thread has a priority of its own, so that a small posting goes first on a busy machine. */
const NICENESS = process.platform === 'linux' ? 5 : 0;

/** What moves some bytes to a thread without a copy, leaving none here. A small Buffer shares its memory, and is copied. */
export const handedOver = (bytes: Uint8Array | undefined): ArrayBuffer[] =>
  bytes?.buffer instanceof ArrayBuffer && bytes.length > Buffer.poolSize && bytes.length === bytes.buffer.byteLength
    ? [bytes.buffer]
    : [];

/** Threads that run the default export of one module under `src`. None starts until a task needs one. */
export class Threads<Task, Result> {
  private pool: Piscina<Task, Result> | undefined;

  constructor(
    private readonly module: string,
    private readonly size: { threads: number; tasksInThread: number; youngHeapMb?: number },
    private readonly log: (error: unknown) => void,
  ) {}

  run(task: Task, transfer: (MessagePort | ArrayBuffer)[]): Promise<Result> {
    this.pool ??= new Piscina<Task, Result>({
      minThreads: this.size.threads,
      maxThreads: this.size.threads,
      concurrentTasksPerWorker: this.size.tasksInThread,
      niceIncrement: NICENESS,
      resourceLimits: { maxYoungGenerationSizeMb: this.size.youngHeapMb },
      // Otherwise an idle thread sleeps, and finishes closing its ports only when it is next woken.
      atomics: 'disabled',
    }).on('error', this.log);
    // A thread cannot load TypeScript, so it runs the build even when this runs from source. The file is named with
    // each task, not to the pool, so that no idle thread is loading it: ending one that is crashes Node 20.
    const filename = join(PACKAGE_ROOT, 'dist', 'src', this.module);
    return this.pool.run(task, { filename, transferList: transfer as never });
  }

  /** Call it once every task has ended, since ending a thread inside SQLite can end the process. */
  async end(): Promise<void> {
    await this.pool?.destroy();
  }
}
