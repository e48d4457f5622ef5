// Finding the few items that a request is about, so that matching does not slow down as the years add up.
import { and, eq, sql } from 'drizzle-orm';
import { union } from 'drizzle-orm/sqlite-core';
import type { Db } from '../../../db/connection.js';
import { isAmong } from '../../../db/queries.js';
import { checks, entries, paymentEvents } from '../../../db/schema/index.js';
import { type BookItem, itemsOfDocuments } from './book-items.js';
import { type BankLine, candidateKeys, Matcher } from './matcher.js';

/** The ids of the checks, or of the documents, that some items' ids name. */
export const numbersAfter = (letter: 'C' | 'D', ids: readonly string[]): number[] =>
  ids.filter((id) => id.startsWith(letter)).map((id) => Number.parseInt(id.slice(1), 10));

export function documentsOfItems(db: Db, ids: readonly string[]): number[] {
  const writers = db
    .selectDistinct({ id: checks.documentId })
    .from(checks)
    .where(isAmong(checks.id, numbersAfter('C', ids)))
    .all();
  return [...numbersAfter('D', ids), ...writers.map(({ id }) => id)];
}

/** By id. One that the bank does not have is left out. */
export function findItems(db: Db, bank: string, ids: readonly string[]): Map<string, BookItem> {
  const wanted = new Set(ids);
  const items = itemsOfDocuments(db, bank, documentsOfItems(db, ids));
  return new Map(items.filter(({ id }) => wanted.has(id)).map((item) => [item.id, item]));
}

/** It holds every item that these lines could match or be flagged for, and is not to be asked about others. */
export function matcherFor(db: Db, bank: string, lines: readonly BankLine[]): Matcher {
  const { days, checkNumbers } = candidateKeys(lines);
  const documents = union(
    db.select({ id: entries.documentId }).from(entries).where(isAmong(entries.date, days)),
    // A reissue has no entry, but may turn a direct deposit into a check.
    db.select({ id: paymentEvents.documentId }).from(paymentEvents).where(isAmong(paymentEvents.date, days)),
    db.select({ id: checks.documentId }).from(checks).where(isAmong(checks.date, days)),
    db
      .select({ id: checks.documentId })
      .from(checks)
      .where(and(eq(checks.bank, bank), isAmong(sql`ltrim(${checks.number}, '0')`, checkNumbers))),
  ).all();
  return new Matcher(
    itemsOfDocuments(
      db,
      bank,
      documents.map(({ id }) => id),
    ),
  );
}
