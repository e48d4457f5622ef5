// The audit trail. Each record's hash covers the record, its documents with their lines, and the hash before it.

import { desc } from 'drizzle-orm';
import { type Db, perConnection } from '../../db/connection.js';
import { inserter } from '../../db/inserter.js';
import { auditRecords } from '../../db/schema/index.js';
import { sha256 } from '../core/canonical.js';
import type { PostedEntry } from '../core/entries.js';
import type { Page, PageRequest } from '../core/paging.js';
import { entriesOf, findDocument, type StoredDocument } from './documents.js';
import { pageOfTable } from './table-pages.js';

export type AuditRecord = typeof auditRecords.$inferSelect;
export type SealedDocument = StoredDocument & { entries: PostedEntry[] };
type Act = Pick<AuditRecord, 'at' | 'actor' | 'action' | 'detail'>;

const insertRecord = inserter(auditRecords);
const selectHead = perConnection((db) =>
  db.select({ hash: auditRecords.hash }).from(auditRecords).orderBy(desc(auditRecords.id)).limit(1).prepare(),
);

// Stored hashes depend on this form, so it never changes.
function hashOf(previous: string, act: Act, documents: readonly SealedDocument[]): string {
  const sealed = documents.map((document) => [
    document.id,
    document.type,
    document.date,
    document.number,
    document.party,
    document.memo,
    document.body,
    document.digest,
    document.reverses,
    document.recordedBy,
    document.recordedAt,
    document.entries.map(({ id, date, book, reverses, lines }) => [
      id,
      date,
      book,
      reverses ?? null,
      lines.map((line) => [line.account, line.amount]),
    ]),
  ]);
  return sha256(JSON.stringify([previous, act.at, act.actor, act.action, act.detail, sealed]));
}

export const chainHead = (db: Db): string => selectHead(db).get()?.hash ?? '';

export function recordAudit(db: Db, act: Act, documents: readonly SealedDocument[]): void {
  const hash = hashOf(chainHead(db), act, documents);
  insertRecord(db, { ...act, firstDocumentId: documents[0]?.id, lastDocumentId: documents.at(-1)?.id, hash });
}

export function documentIdsOf({
  firstDocumentId: first,
  lastDocumentId: last,
}: Pick<AuditRecord, 'firstDocumentId' | 'lastDocumentId'>): number[] {
  return first === null || last === null ? [] : Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

export function listAudit(db: Db, request: PageRequest): Page<AuditRecord> {
  return pageOfTable(db, auditRecords, 'id', request);
}

/** Every record in order, read a page at a time. */
export function* auditTrail(db: Db): Iterable<AuditRecord> {
  let cursor: string | undefined;
  do {
    const { items, nextCursor } = listAudit(db, { cursor, limit: 500 });
    yield* items;
    cursor = nextCursor ?? undefined;
  } while (cursor);
}

/** Works every hash out again from what is stored, and gives the first record that no longer matches. */
export function firstBrokenRecord(db: Db): number | undefined {
  let previous = '';
  for (const record of auditTrail(db)) {
    const documents = documentIdsOf(record).flatMap((id) => {
      const document = findDocument(db, id);
      return document ? [{ ...document, entries: entriesOf(db, id) }] : [];
    });
    if (hashOf(previous, record, documents) !== record.hash) return record.id;
    previous = record.hash;
  }
  return undefined;
}

/** An auditor may see that tokens and users were changed, but not which. */
export const withoutAccessDetail = (record: AuditRecord): AuditRecord =>
  /^(token|user)\./.test(record.action) ? { ...record, detail: '{}' } : record;
