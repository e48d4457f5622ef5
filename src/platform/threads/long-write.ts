// Runs one command on a thread's own connection, while the district's writer waits for it.
import { connectAgain } from '../../../db/connection.js';
import type { Expected, Outcome, Sender, Submission } from '../../ledger/write/execute.js';
import { Writer } from '../../ledger/write/writer.js';
import { FileWatch, type Stamp } from '../districts/file-watch.js';
import { type Failure, failureOf } from './failures.js';

/** A request as plain data: what has been checked already, and what is still to be read. */
export interface Packed {
  fields?: object;
  bytes?: Uint8Array;
  expected?: Expected;
}

export type Unpack = (packed: Packed) => Pick<Submission, 'command' | 'input' | 'before'>;

export interface WriteTask {
  irn: string;
  file: string;
  stamp?: Stamp;
  now: Date;
  operationId: string;
  sender: Omit<Sender, 'admit' | 'before'>;
  packed: Packed;
}

export type WriteResult = { outcome: Outcome } | { failure: Failure };

export async function writeOnThread(task: WriteTask, unpack: Unpack): Promise<WriteResult> {
  const { irn, file, stamp, now, sender, packed } = task;
  try {
    const submission = { ...sender, ...unpack(packed) };
    const db = connectAgain(file);
    try {
      return { outcome: await new Writer(db, () => now, new FileWatch(db, irn, stamp)).submit(submission) };
    } finally {
      db.$client.close();
    }
  } catch (error) {
    return { failure: failureOf(error) };
  }
}
