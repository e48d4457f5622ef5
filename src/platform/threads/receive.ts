// The reader's end of a running job.
import { Readable } from 'node:stream';
import type { MessagePort } from 'node:worker_threads';
import { errorOf } from './failures.js';
import type { About, Message } from './messages.js';

export interface Download extends About {
  /** It ends only if the job did. After a failure it is destroyed instead. */
  content: Readable;
}

/** Gives the job's stream at once, to be stopped by destroying it, and a promise of its first chunk. */
export function receive(port: MessagePort, stallMs: number): { content: Readable; begun: Promise<Download> } {
  let stall: NodeJS.Timeout | undefined;
  let whole = false;
  const content = new Readable({
    highWaterMark: 128 * 1024,
    read(): void {
      clearTimeout(stall);
      port.postMessage('more');
    },
    destroy(error, done): void {
      clearTimeout(stall);
      port.close();
      done(error);
    },
  });
  const giveUp = (): void => void content.destroy(new Error(`The client took nothing for ${stallMs} ms`));

  const begun = new Promise<Download>((resolve, reject) => {
    content.on('error', reject);
    content.on('close', () => reject(new Error('The job was stopped before it had made anything')));
    port.on('message', (message: Message) => {
      if (content.destroyed) return;
      if (message.kind === 'failed') content.destroy(errorOf(message.failure));
      else {
        whole = message.last;
        clearTimeout(stall);
        if (!whole) stall = setTimeout(giveUp, stallMs);
        content.push(message.bytes);
        if (whole) content.push(null);
        resolve({ ...message.about, content });
      }
    });
    port.on('close', () => {
      if (!whole) content.destroy(new Error('The job stopped before its end'));
    });
  });
  return { content, begun };
}
