import type { Db } from '../../../db/connection.js';
import { finder } from '../../../db/finder.js';
import { inserter } from '../../../db/inserter.js';
import { answers } from '../../../db/schema/index.js';
import { refuse } from '../../core/errors.js';

export type KeptAnswer = typeof answers.$inferSelect;
export type KeptClaim = Pick<KeptAnswer, 'scope' | 'key' | 'requestHash'>;
export interface Claim extends KeptClaim {
  /** What the same request would have hashed to under another key, or an older release. These are never kept. */
  otherHashes: readonly string[];
}

const findAnswer = finder(answers, 'scope', 'key');

export const keepAnswer: (db: Db, answer: KeptAnswer) => void = inserter(answers);

/** The first answer to this same request. */
export function firstAnswer(db: Db, claim: Claim): KeptAnswer | undefined {
  const kept = findAnswer(db, claim.scope, claim.key);
  if (kept) requireSameRequest(claim, kept.requestHash, 'is already posted');
  return kept;
}

/** Refuses another request under a key or reference that is taken. `standing` says how the first one stands. */
export function requireSameRequest(claim: Claim, firstHash: string, standing: string): void {
  if (firstHash === claim.requestHash || claim.otherHashes.includes(firstHash)) return;
  if (claim.scope === 'key') {
    refuse('IDEMPOTENCY_KEY_REUSED', 'Idempotency-Key', {
      cause:
        'An earlier try was stored, though its answer may not have come, and this one differs from it. Nothing more was stored.',
      remedy: 'Check the books before you send it again.',
      api: `The Idempotency-Key "${claim.key}" was used for a different request. Send that request unchanged, or use a new key.`,
    });
  }
  refuse('DUPLICATE_REFERENCE', 'reference', {
    cause: `Reference "${claim.key}" belongs to a different run, which ${standing}.`,
    remedy: 'Send that run unchanged, or give this one its own reference.',
    figures: { reference: claim.key },
  });
}
