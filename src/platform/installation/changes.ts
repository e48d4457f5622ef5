// A change to the installation is in no district's file, but takes a dry run and an Idempotency-Key as any write does.

import { eq } from 'drizzle-orm';
import { installationAnswers } from '../../../db/access/schema.js';
import type { Db } from '../../../db/connection.js';
import { canonicalJson, sha256 } from '../../core/canonical.js';
import type { Outcome, Sender } from '../../ledger/write/execute.js';
import { requireSameRequest } from '../../ledger/write/idempotency.js';

export type Asked<Input> = Sender & { input: Input };

interface Change<Result> {
  /** It is in the hash by which a retry is known. */
  name: string;
  run(): Result;
  /** What may be kept for retries. */
  withoutSecrets?(result: Result): Result;
}

export function changeInstallation<Result extends object>(
  db: Db,
  { input, idempotencyKey: key, dryRun }: Asked<unknown>,
  { name, run, withoutSecrets }: Change<Result>,
): Outcome<Result> {
  const requestHash = sha256(canonicalJson([name, input]));
  const first = key && db.select().from(installationAnswers).where(eq(installationAnswers.key, key)).get();
  if (first) {
    requireSameRequest({ scope: 'key', key, requestHash, otherHashes: [] }, first.requestHash, 'is stored');
    return { answer: { ...JSON.parse(first.body), warnings: [] }, replayed: true, repeat: false };
  }
  const { $client: client } = db;
  client.exec('begin immediate');
  try {
    const result = run();
    const body = JSON.stringify(withoutSecrets?.(result) ?? result);
    if (key) db.insert(installationAnswers).values({ key, requestHash, body }).run();
    if (!dryRun) client.exec('commit');
    return { answer: { ...result, warnings: [] }, replayed: false, repeat: false };
  } finally {
    if (client.inTransaction) client.exec('rollback');
  }
}
