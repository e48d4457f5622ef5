// Undoing a document does not bring back money that a bank has moved.
import { and, eq, gte, inArray, lt } from 'drizzle-orm';
import { bankMatches, matchedItems } from '../../db/schema/index.js';
import { formatDocumentId } from '../core/documents.js';
import type { Work } from '../ledger/write/work.js';

/** The void of a run asks once for each of its direct deposits, and one warning says it all. */
const asked = new WeakMap<Work, Set<number>>();

/** Warns if any of what a document moved, other than by check, is matched at a bank. */
export function warnIfCleared(work: Work, documentId: number): void {
  const documents = asked.get(work) ?? new Set();
  if (documents.has(documentId)) return;
  asked.set(work, documents.add(documentId));

  const id = formatDocumentId(documentId);
  const banks = work.chart.glCodes().flatMap(({ code, type }) => (type === 'bank' ? code : []));
  // Its items are D17, D17.2 and so on, and a slash is the character between the point and the digits.
  const ofDocument = and(gte(matchedItems.item, id), lt(matchedItems.item, `${id}/`));
  const matches = work.db
    .selectDistinct({ id: bankMatches.id, bank: bankMatches.bank, clearedOn: bankMatches.clearedOn })
    .from(matchedItems)
    .innerJoin(bankMatches, eq(bankMatches.id, matchedItems.matchId))
    .where(and(inArray(matchedItems.bank, banks), ofDocument))
    .all();
  const [first] = matches;
  if (!first) return;
  const where = matches.map((match) => `bank ${match.bank} on ${match.clearedOn} (match ${match.id})`).join(' and ');
  work.warn(
    'ALREADY_CLEARED',
    {
      cause: `${id} cleared ${where}, so the books will wait for the bank to move that money back.`,
      remedy:
        'Go on only if it has come back, or if you will post it again correctly. If the match is wrong, undo that first.',
      figures: { document: id, bank: first.bank, match: String(first.id), date: first.clearedOn },
    },
    'id',
  );
}
