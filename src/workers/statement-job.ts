import type { StatementImport } from '../banking/import-statement.js';
import { readStatement } from '../banking/statements/read.js';
import { sha256 } from '../core/canonical.js';
import type { Job } from './job.js';

/** Reads a bank's statement. It stores nothing: what it read goes to the write path. */
export const statementJob: Job<{ bytes: Uint8Array; bank: string; account?: string; again?: boolean }> = async (
  _books,
  { bytes, bank, account, again },
) => {
  const statement = await readStatement(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), account);
  const { lines, fileHash } = statement;
  // Two statements with no transactions are not the same rows.
  const contentHash = lines.length > 0 ? sha256(JSON.stringify([bank, lines])) : fileHash;
  const read: StatementImport = { ...statement, bank, again, contentHash };
  return { mediaType: 'application/json', chunks: [JSON.stringify(read)] };
};
