import type { Readable } from 'node:stream';
import { MessageChannel } from 'node:worker_threads';
import type { Districts } from '../districts/districts.js';
import type { Job } from './job.js';
import type { Task } from './messages.js';
import { produce } from './produce.js';
import { type Download, receive } from './receive.js';
import { DEFAULT_THREADS, Threads, transferList } from './threads.js';

/** A job that waits for its client costs a connection and no time, so a thread holds many. More than this queue. */
const JOBS_IN_THREAD = 256;

/** A file of the first size has about a thousand rows. One of the second takes longer to read than a thread to start. */
const [LONG_FILE_BYTES, LARGE_FILE_BYTES] = [64 * 1024, 1024 * 1024];

export interface PoolOptions {
  threads?: number;
  /** How long a client may take nothing. An open snapshot keeps SQLite from reusing its log. */
  stallMs?: number;
}

/** Runs long reads away from the thread that posts. */
export class JobPool {
  private readonly threads: Threads<Task, void>;
  private readonly running = new Map<Readable, Promise<unknown>>();
  private closed = false;

  constructor(
    private readonly districts: Districts,
    /** What its threads load, which finds a job by its name. */
    module: string,
    private readonly log: (error: unknown) => void,
    private readonly options: PoolOptions = {},
  ) {
    const { threads = DEFAULT_THREADS } = options;
    this.threads = new Threads(module, { threads, tasksInThread: JOBS_IN_THREAD }, log);
  }

  /** How many jobs hold a snapshot, or wait to. */
  get busy(): number {
    return this.running.size;
  }

  get isClosed(): boolean {
    return this.closed;
  }

  /** Resolves when the job has made its first chunk, and rejects with whatever it throws before then. */
  async run<Input>(irn: string, job: Job<Input>, input: Input, signal?: AbortSignal): Promise<Download> {
    if (this.closed) throw new Error('The service is closing');
    signal?.throwIfAborted();
    const books = this.districts.books(irn);
    const upload = (input as { bytes?: Uint8Array }).bytes;
    const size = upload?.length ?? 0;
    const demand = { isLong: size > LONG_FILE_BYTES || job.isLong?.(books, input), isLarge: size > LARGE_FILE_BYTES };
    const { db, now } = books;
    const { memory, name: file } = db.$client;
    const { port1, port2: port } = new MessageChannel();
    const { content, begun } = receive(port1, this.options.stallMs ?? 120_000);
    signal?.addEventListener('abort', () => content.destroy(), { once: true });

    const task = { now, job: job.name, input, port };
    // No other connection can see a district in memory, so its job runs here, on a copy.
    const work = async (): Promise<void> =>
      memory
        ? produce({ ...task, source: db.$client.serialize() }, job)
        : this.threads.run({ ...task, source: file }, [port, ...transferList(upload)], demand);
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

  async close(): Promise<void> {
    this.closed = true;
    for (const content of this.running.keys()) content.destroy(new Error('The service is closing'));
    await Promise.all(this.running.values());
    await this.threads.end();
  }
}
