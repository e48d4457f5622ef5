import { refuse } from '../../core/errors.js';
import { LIMITS } from '../../core/limits.js';
import type { Outcome, Sender } from '../../ledger/write/execute.js';
import type { Districts } from '../districts/districts.js';
import type { Stamp } from '../districts/file-watch.js';
import { errorOf } from './failures.js';
import type { Packed, Unpack, WriteResult, WriteTask } from './long-write.js';
import { DEFAULT_THREADS, type Demand, Threads, transferList } from './threads.js';

/**
 * Four times the default, so that most of what a large payroll makes is dropped before the collector has to move it.
 * It costs 100 MiB, so only the first thread has it.
 */
const YOUNG_HEAP_MB = 192;

/** Long writes seldom overlap, and an idle thread holds 100 MiB. */
const SPARE_MS = 3000;

interface Waiting {
  irn: string;
  bytes: number;
  isLong?: boolean;
  run(): Promise<void>;
  reject(error: Error): void;
}

/**
 * Runs long writes away from the main thread, in the order of their coming, and one at a time for each district.
 * A write waits here for a thread before it asks for its district, which meanwhile goes on with small postings.
 * Large imports never have every thread, so a payroll may pass those that wait.
 */
export class WritePool {
  private readonly threads: Threads<WriteTask, WriteResult>;
  private readonly waiting = new Set<Waiting>();
  private readonly running = new Map<string, { ended: Promise<void>; isLong?: boolean }>();
  private closed = false;

  constructor(
    private readonly districts: Districts,
    module: string,
    log: (error: unknown) => void,
    private readonly size: number = DEFAULT_THREADS,
  ) {
    this.threads = new Threads(
      module,
      { threads: size, tasksInThread: 1, firstYoungHeapMb: YOUNG_HEAP_MB, spareMs: SPARE_MS },
      log,
    );
  }

  /** How many writes run, or wait to. */
  get busy(): number {
    return this.running.size + this.waiting.size;
  }

  /** A write that has not begun when `signal` aborts is dropped. */
  async submit(
    irn: string,
    { operationId, unpack, ...demand }: { operationId: string; unpack: Unpack } & Demand,
    sender: Sender,
    packed: Packed,
    signal: AbortSignal,
  ): Promise<Outcome> {
    if (this.closed) throw new Error('The service is closing');
    // No other connection can see a district in memory.
    if (this.districts.directory === undefined) return this.districts.submit(irn, { ...sender, ...unpack(packed) });

    const onThread = async (file: string, stamp?: Stamp): Promise<Outcome> => {
      // No function can go to a thread, which makes its own `before`. Nothing can change a role while the file is lent.
      const { admit, before: _before, ...plain } = sender;
      admit?.(this.districts.books(irn));
      const task = { irn, file, stamp, now: this.districts.clock(), operationId, sender: plain, packed };
      const result = await this.threads.run(task, transferList(packed.bytes), demand);
      if ('failure' in result) throw errorOf(result.failure);
      return result.outcome;
    };
    signal.throwIfAborted();
    this.validateRoom(irn);
    return new Promise((resolve, reject) => {
      const run = (): Promise<void> => this.districts.lend(irn, onThread).then(resolve, reject);
      const waiting = { irn, bytes: packed.bytes?.length ?? 0, isLong: demand.isLong, run, reject };
      signal.addEventListener('abort', () => this.waiting.delete(waiting) && reject(signal.reason), { once: true });
      this.waiting.add(waiting);
      this.startNext();
    });
  }

  /** Lets those that have begun finish. */
  async close(): Promise<void> {
    this.closed = true;
    for (const { reject } of this.waiting) reject(new Error('The service is closing'));
    this.waiting.clear();
    await Promise.all([...this.running.values()].map(({ ended }) => ended));
    await this.threads.end();
  }

  private validateRoom(irn: string): void {
    const bytesOf = (some: Waiting[]): number => some.reduce((total, { bytes }) => total + bytes, 0);
    const all = [...this.waiting];
    const own = all.filter((each) => each.irn === irn);
    if (bytesOf(own) < LIMITS.waitingBytesOfDistrict && bytesOf(all) < LIMITS.waitingBytes) return;
    refuse('TOO_MANY_REQUESTS', '', {
      cause: `Too many large requests are waiting to be posted, and this one was not stored.`,
      remedy: `Send it again in a few seconds.`,
    });
  }

  /** There is one thread more than the size, for whichever kind would otherwise be kept out by the other. */
  private hasThreadFor({ isLong }: Waiting): boolean {
    const all = this.running.size;
    const long = [...this.running.values()].filter((each) => each.isLong).length;
    return isLong ? long < this.size && all <= this.size : all < this.size || long === all;
  }

  private startNext(): void {
    for (const next of this.waiting) {
      if (this.running.has(next.irn) || !this.hasThreadFor(next)) continue;
      this.waiting.delete(next);
      const ended = next.run().then(() => {
        this.running.delete(next.irn);
        this.startNext();
      });
      this.running.set(next.irn, { ended, isLong: next.isLong });
    }
  }
}
