import { job } from '../../platform/threads/job.js';
import { readForBank } from '../banking/statements/read.js';

/** Reads a bank's statement. It stores nothing: what it read goes to the write path. */
export const statementJob = job(
  'statement',
  async (_books, { bytes, ...wanted }: { bytes: Uint8Array; bank: string; account?: string; again?: boolean }) => {
    const read = await readForBank(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), wanted);
    return { mediaType: 'application/json', chunks: [JSON.stringify(read)] };
  },
);
