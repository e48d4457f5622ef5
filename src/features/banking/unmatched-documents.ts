// Which documents may have an item that a bank has yet to see, so that what is open is found without reading history.
//
// A posting keeps nothing for this. Matching looks at the documents that have come since it last did, notes those that
// are still open, and moves the bank's mark past them. Whatever is beyond the mark is always read.

import { and, eq } from 'drizzle-orm';
import type { Db } from '../../../db/connection.js';
import { isAmong } from '../../../db/queries.js';
import { bankMatches, matchingMarks, unmatchedDocuments } from '../../../db/schema/index.js';
import { formatDocumentId } from '../../core/documents.js';
import { type BookItem, bookItems, isOpen, itemsOfDocuments } from './book-items.js';

/** How many documents are looked at in one go, which bounds the memory that their items take. */
const AT_ONCE = 5000;

// A document changes the items of the one that it reverses or replaces. One that voids, reissues or repays a payment, or
// reverses that, may change those of any document in its run's history.
const CHANGED = `
  with newer as (select id, reverses from documents where id > :after and id <= :through),
    named as (select id from newer union all select reverses from newer where reverses is not null),
    runs as (
      select run_id from payment_events where document_id in named
      union all select run_id from replaced_runs where void_id in named),
    events as (select document_id from payment_events where run_id in runs)
  select id from named union all select run_id from runs union all select document_id from events
  union all select id from documents where reverses in events`;

const NOTED = `
  select document_id from unmatched_documents where bank = :bank
  union all select document_id from checks where cleared_on is null and voided_on is null and +bank = :bank`;

export const idsFrom = (db: Db, query: string, values: object = {}): number[] =>
  db.$client.prepare<object, number>(query).pluck().all(values);

const lastDocument = (db: Db): number => idsFrom(db, 'select max(id) from documents')[0] ?? 0;

const markOf = (db: Db, bank: string): number =>
  db.select().from(matchingMarks).where(eq(matchingMarks.bank, bank)).get()?.documentId ?? 0;

/** The items of every document that may have an open one, and of some others. Of most of history, it gives all. */
export function liveItems(db: Db, bank: string, others: readonly number[] = []): BookItem[] {
  const [after, through] = [markOf(db, bank), lastDocument(db)];
  // By the bank's accounts, a document is read in half the time.
  const isMost = (count: number): boolean => count > through / 2;
  if (isMost(through - after)) return bookItems(db, bank);
  const ids = new Set([...idsFrom(db, NOTED, { bank }), ...idsFrom(db, CHANGED, { after, through }), ...others]);
  return isMost(ids.size) ? bookItems(db, bank) : itemsOfDocuments(db, bank, [...ids]);
}

/** Notes which of some documents are open at a bank, and forgets the rest of them. */
function reviewDocuments(db: Db, bank: string, ids: readonly number[]): void {
  for (let from = 0; from < ids.length; from += AT_ONCE) {
    const some = ids.slice(from, from + AT_ONCE);
    const open = itemsOfDocuments(db, bank, some).filter((item) => !item.check && isOpen(item));
    db.delete(unmatchedDocuments)
      .where(and(eq(unmatchedDocuments.bank, bank), isAmong(unmatchedDocuments.documentId, some)))
      .run();
    noteAsOpen(
      db,
      bank,
      open.map(({ documentId }) => documentId),
    );
  }
}

export function noteAsOpen(db: Db, bank: string, ids: readonly number[]): void {
  db.$client
    .prepare('insert or ignore into unmatched_documents select ?, value from json_each(?)')
    .run(bank, JSON.stringify(ids));
}

/** After some items have been matched. It also moves the mark, past as many documents as there are or as it may. */
export function reviewMatched(db: Db, bank: string, matched: readonly BookItem[], mostNew = Infinity): void {
  const after = markOf(db, bank);
  const through = Math.min(lastDocument(db), after + mostNew);
  // An item and its reversal cancel only while neither is matched.
  const touched = matched.flatMap(({ check, documentId, opposite }) =>
    check ? [] : [documentId, opposite?.documentId ?? documentId],
  );
  reviewDocuments(db, bank, [...new Set([...touched, ...idsFrom(db, CHANGED, { after, through })])]);
  if (through === after) return;
  db.insert(matchingMarks)
    .values({ bank, documentId: through })
    .onConflictDoUpdate({ target: matchingMarks.bank, set: { documentId: through } })
    .run();
}

/** Each open item that would be missed, in words. */
export function unmatchedFaults(db: Db): string[] {
  return db
    .select()
    .from(matchingMarks)
    .all()
    .flatMap(({ bank, documentId: after }) => {
      const changed = idsFrom(db, CHANGED, { after, through: lastDocument(db) });
      const read = new Set([...idsFrom(db, NOTED, { bank }), ...changed]);
      return bookItems(db, bank)
        .filter((item) => isOpen(item) && !read.has(item.documentId))
        .map(
          ({ documentId }) => `Bank ${bank}: ${formatDocumentId(documentId)} is not matched, and is not kept as open.`,
        );
    });
}

export function replaceUnmatched(db: Db): void {
  db.delete(unmatchedDocuments).run();
  db.delete(matchingMarks).run();
  for (const { bank } of db.selectDistinct({ bank: bankMatches.bank }).from(bankMatches).all())
    reviewMatched(db, bank, []);
}
