// Runs one job on one snapshot.
import { setImmediate } from 'node:timers/promises';
import { openSnapshot } from '../../../db/connection.js';
import { Books } from '../../ledger/books.js';
import { failureOf } from './failures.js';
import type { Job } from './job.js';
import type { Message, Task } from './messages.js';

const CHUNK_BYTES = 64 * 1024;
/** Jobs share a thread, and take turns of about this long. */
const TURN_MS = 10;

/** Sends every chunk but the last, which it gives back once the snapshot is closed. */
async function run({ source, now, input, port }: Task, job: Job<never>): Promise<Message | undefined> {
  let abandoned = false;
  // How many more chunks the reader has asked for. Its first request can come before the first chunk.
  let wanted = 0;
  let resume = (): void => {};
  port.on('message', () => {
    wanted += 1;
    resume();
  });
  port.on('close', () => {
    abandoned = true;
    resume();
  });
  const woken = (): Promise<void> =>
    new Promise((resolve) => {
      resume = resolve;
    });

  const db = openSnapshot(source);
  try {
    const { chunks, ...about } = await job.run(new Books(db, now), input as never);
    const held: Uint8Array[] = [];
    let size = 0;
    const taken = (last: boolean): Message => ({ kind: 'chunk', about, bytes: Buffer.concat(held.splice(0)), last });
    let turnBegan = performance.now();
    for await (const chunk of chunks) {
      const bytes = typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
      if (bytes.length > 0) held.push(bytes);
      size += bytes.length;
      if (size < CHUNK_BYTES && performance.now() - turnBegan < TURN_MS) continue;
      if (size >= CHUNK_BYTES) {
        port.postMessage(taken(false));
        size = 0;
        wanted -= 1;
        while (wanted < 0 && !abandoned) await woken();
      }
      // Also after a wait: a port hands over all its messages in one go, so a quick reader could keep the thread.
      await setImmediate();
      if (abandoned) return undefined;
      turnBegan = performance.now();
    }
    return taken(true);
  } finally {
    db.$client.close();
  }
}

export async function produce(task: Task, job: Job<never>): Promise<void> {
  const last = await run(task, job).catch((error): Message => ({ kind: 'failed', failure: failureOf(error) }));
  if (last) task.port.postMessage(last);
  task.port.close();
}
