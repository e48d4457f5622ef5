import type { Districts } from '../districts/districts.js';
import type { Outcome, Sender } from '../ledger/execute.js';
import { errorOf } from './failures.js';
import type { Packed, Unpack, WriteResult, WriteTask } from './long-write.js';
import { DEFAULT_THREADS, handedOver, Threads } from './threads.js';

/** Four times the default, so that most of what a large payroll makes is dropped before the collector has to move it. */
const YOUNG_HEAP_MB = 192;

interface Waiting {
  irn: string;
  run(): Promise<void>;
  reject(error: Error): void;
}

/**
 * Runs long writes away from the main thread, in the order of their coming, and one at a time for each district.
 * A write waits here for a thread before it asks for its district, which meanwhile goes on with small postings.
 */
export class WritePool {
  private readonly threads: Threads<WriteTask, WriteResult>;
  private readonly waiting: Waiting[] = [];
  private readonly running = new Map<string, Promise<void>>();
  private closed = false;

  constructor(
    private readonly districts: Districts,
    module: string,
    log: (error: unknown) => void,
    private readonly size: number = DEFAULT_THREADS,
  ) {
    this.threads = new Threads(module, { threads: size, tasksInThread: 1, youngHeapMb: YOUNG_HEAP_MB }, log);
  }

  /** How many writes run, or wait to. */
  get busy(): number {
    return this.running.size + this.waiting.length;
  }

  async submit(
    irn: string,
    { operationId, unpack }: { operationId: string; unpack: Unpack },
    sender: Sender,
    packed: Packed,
  ): Promise<Outcome> {
    if (this.closed) throw new Error('The service is closing');
    // No other connection can see a district in memory.
    if (this.districts.directory === undefined) return this.districts.submit(irn, { ...sender, ...unpack(packed) });

    const onThread = async (file: string): Promise<Outcome> => {
      const task = { file, now: this.districts.clock(), operationId, sender, packed };
      const result = await this.threads.run(task, handedOver(packed.bytes));
      if ('failure' in result) throw errorOf(result.failure);
      return result.outcome;
    };
    return new Promise((resolve, reject) => {
      this.waiting.push({ irn, reject, run: () => this.districts.lend(irn, onThread).then(resolve, reject) });
      this.startNext();
    });
  }

  /** Lets those that have begun finish. */
  async close(): Promise<void> {
    this.closed = true;
    for (const { reject } of this.waiting.splice(0)) reject(new Error('The service is closing'));
    await Promise.all(this.running.values());
    await this.threads.end();
  }

  private startNext(): void {
    while (this.running.size < this.size) {
      const index = this.waiting.findIndex(({ irn }) => !this.running.has(irn));
      const [next] = index < 0 ? [] : this.waiting.splice(index, 1);
      if (!next) return;
      const ended = next.run().then(() => {
        this.running.delete(next.irn);
        this.startNext();
      });
      this.running.set(next.irn, ended);
    }
  }
}
