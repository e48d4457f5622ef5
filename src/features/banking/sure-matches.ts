// The matches that are made unasked.

import { and, eq, isNull } from 'drizzle-orm';
import { bankTransactions } from '../../../db/schema/index.js';
import { groupBy, present } from '../../core/collections.js';
import { command, type Work } from '../../ledger/write/work.js';
import { requireBank } from '../../posting/banks.js';
import { matcherFor } from './find-items.js';
import { storeMatch } from './matches.js';
import { reviewMatched } from './unmatched-documents.js';

const MOST_FLAGS = 50;

/** Makes the sure matches, warns of the checks that need a look, and answers how many it made. */
export function matchWhatIsSure(work: Work, bank: string): number {
  const unmatched = work.db
    .select()
    .from(bankTransactions)
    .where(and(eq(bankTransactions.bank, bank), isNull(bankTransactions.matchId)))
    .orderBy(bankTransactions.date, bankTransactions.id)
    .all();
  if (unmatched.length === 0) {
    reviewMatched(work.db, bank, []);
    return 0;
  }
  const matcher = matcherFor(work.db, bank, unmatched);
  const sure = matcher.sure(unmatched);
  const matched = groupBy(sure.keys(), (item) => present(sure.get(item), 'A transaction'));
  for (const [transaction, items] of matched) storeMatch(work, bank, [transaction], items, { automatic: true });
  reviewMatched(work.db, bank, [...sure.keys()]);

  const flags = unmatched.flatMap((transaction) => (!matched.has(transaction) && matcher.flag(transaction)) || []);
  // An unknown check is most often one that is not posted yet, so it must not crowd out the others.
  flags.sort((left, right) => Number(left.code === 'UNKNOWN_CHECK') - Number(right.code === 'UNKNOWN_CHECK'));
  for (const flag of flags.slice(0, MOST_FLAGS)) work.note(flag);
  return matched.size;
}

export const matchAutomatically = command('bank-match.automatic', (work, { bank }: { bank: string }) => {
  requireBank(work, bank);
  return { matched: matchWhatIsSure(work, bank) };
});
