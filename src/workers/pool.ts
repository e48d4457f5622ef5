import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { MessageChannel } from 'node:worker_threads';
import { Piscina } from 'piscina';
import { PACKAGE_ROOT } from '../../db/connection.js';
import type { Districts } from '../districts/districts.js';
import type { JobInput, JobName } from './jobs.js';
import type { Task } from './messages.js';
import produce from './produce.js';
import { type Download, receive } from './receive.js';

/** A thread cannot load TypeScript, so it runs the build even when this module runs from source. */
const WORKER_FILE = join(PACKAGE_ROOT, 'dist', 'src', 'workers', 'produce.js');
/** A job that waits for its client costs a connection and no time, so a thread holds many. More than this queue. */
const JOBS_IN_THREAD = 256;

export interface PoolOptions {
  /** By default a core is left for posting, and there are two at least, so that one long query holds up nobody. */
  threads?: number;
  /** How long a client may take nothing. An open snapshot keeps SQLite from reusing its log. */
  stallMs?: number;
}

/** Runs long reads away from the thread that posts. No thread starts until a job needs one. */
export class JobPool {
  private threads: Piscina<Task, void> | undefined;
  private readonly running = new Map<Readable, Promise<unknown>>();
  private closed = false;

  constructor(
    private readonly districts: Districts,
    private readonly log: (error: unknown) => void,
    private readonly options: PoolOptions = {},
  ) {}

  /** How many jobs hold a snapshot, or wait to. */
  get busy(): number {
    return this.running.size;
  }

  /** Resolves when the job has made its first chunk, and rejects with whatever it throws before then. */
  async run<Name extends JobName>(
    irn: string,
    job: Name,
    input: JobInput<Name>,
    signal?: AbortSignal,
  ): Promise<Download> {
    if (this.closed) throw new Error('The service is closing');
    signal?.throwIfAborted();
    const { db, now } = this.districts.books(irn);
    const { memory, name: file } = db.$client;
    const { port1, port2: port } = new MessageChannel();
    const { content, begun } = receive(port1, this.options.stallMs ?? 120_000);
    signal?.addEventListener('abort', () => content.destroy(), { once: true });

    // No other connection can see a district in memory, so its job runs here, on a copy.
    const work = async (): Promise<void> =>
      memory
        ? produce({ source: db.$client.serialize(), now, job, input, port })
        : this.started().run({ source: file, now, job, input, port }, { transferList: [port] as never });
    const ended = work().catch((error: Error) => {
      this.log(error);
      content.destroy(error);
    });
    this.running.set(
      content,
      ended.finally(() => this.running.delete(content)),
    );
    return begun.catch((error) => Promise.reject(signal?.aborted ? signal.reason : error));
  }

  /** Stops the jobs before the threads, since ending a thread inside SQLite can end the process. */
  async close(): Promise<void> {
    this.closed = true;
    for (const content of this.running.keys()) content.destroy(new Error('The service is closing'));
    await Promise.all(this.running.values());
    await this.threads?.destroy();
  }

  private started(): Piscina<Task, void> {
    if (this.threads) return this.threads;
    const { threads = Math.min(4, Math.max(2, availableParallelism() - 1)) } = this.options;
    this.threads = new Piscina({
      filename: WORKER_FILE,
      minThreads: threads,
      maxThreads: threads,
      concurrentTasksPerWorker: JOBS_IN_THREAD,
      // Otherwise an idle thread sleeps, and finishes closing its ports only when it is next woken.
      atomics: 'disabled',
    });
    this.threads.on('error', this.log);
    return this.threads;
  }
}
