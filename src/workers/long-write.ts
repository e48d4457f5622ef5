// Runs one command on a thread's own connection, while the district's writer waits for it.
import { connectAgain } from '../../db/connection.js';
import type { Outcome, Sender, Submission } from '../ledger/execute.js';
import { Writer } from '../ledger/writer.js';
import { type Failure, failureOf } from './failures.js';

/** A request as plain data: what has been checked already, and what is still to be read. */
export interface Packed {
  fields?: object;
  bytes?: Uint8Array;
}

export type Unpack = (packed: Packed) => Pick<Submission, 'command' | 'input'>;

export interface WriteTask {
  file: string;
  now: Date;
  operationId: string;
  sender: Sender;
  packed: Packed;
}

export type WriteResult = { outcome: Outcome } | { failure: Failure };

export async function writeOnThread({ file, now, sender, packed }: WriteTask, unpack: Unpack): Promise<WriteResult> {
  try {
    const submission = { ...sender, ...unpack(packed) };
    const db = connectAgain(file);
    try {
      return { outcome: await new Writer(db, () => now).submit(submission) };
    } finally {
      db.$client.close();
    }
  } catch (error) {
    return { failure: failureOf(error) };
  }
}
