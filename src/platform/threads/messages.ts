// What passes between a running job and its reader. The job sends its first chunk unasked, and one more for each message
// from the reader, who closes the port to stop it.
import type { MessagePort } from 'node:worker_threads';
import type { Failure } from './failures.js';
import type { Output } from './job.js';

export interface Task {
  /** The district's file, or a copy of one that is held in memory. */
  source: string | Buffer;
  now: Date;
  job: string;
  input: unknown;
  port: MessagePort;
}

export type About = Omit<Output, 'chunks'>;

export type Message =
  { kind: 'chunk'; about: About; bytes: Uint8Array; last: boolean } | { kind: 'failed'; failure: Failure };
