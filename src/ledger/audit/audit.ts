// The audit trail. Each record's hash covers the record, its documents with their lines, and the hash before it.

import { and, gte, lt, lte, or, type SQL, sql } from 'drizzle-orm';
import { type Static, Type } from 'typebox';
import { type Db, perConnection } from '../../../db/connection.js';
import { inserter } from '../../../db/inserter.js';
import { containsText } from '../../../db/queries.js';
import { auditRecords } from '../../../db/schema/index.js';
import { listParts, sha256, sha256OfParts } from '../../core/canonical.js';
import { addDays, startIn } from '../../core/dates.js';
import { parseDocumentId } from '../../core/documents.js';
import type { PostedEntry } from '../../core/entries.js';
import { LIMITS } from '../../core/limits.js';
import { mapPage, type Page, type PageRequest } from '../../core/paging.js';
import { DateText, DocumentId, Fields, Identifier, List, Name } from '../../core/wire.js';
import type { Books } from '../books.js';
import { entriesOf, findDocument, type StoredDocument } from '../documents/documents.js';
import { maskDetail } from '../secrets/commands.js';
import { pageOfTable } from '../table-pages.js';

export type AuditRecord = typeof auditRecords.$inferSelect;
export type SealedDocument = StoredDocument & { entries: PostedEntry[] };
type Act = Pick<AuditRecord, 'at' | 'actor' | 'action' | 'detail'>;

const insertRecord = inserter(auditRecords);
// Drizzle would bind the limit, and SQLite compiles a statement again each time that its limit is bound.
const selectHead = perConnection((db) =>
  db.$client.prepare<[], string>('select hash from audit_records order by id desc limit 1').pluck(),
);

// Stored hashes depend on this form, so it never changes.
function hashOf(previous: string, act: Act, documents: readonly SealedDocument[]): string {
  const sealed = (document: SealedDocument): unknown[] => [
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
  ];
  const record = [previous, act.at, act.actor, act.action, act.detail];
  if (documents.length <= 1) return sha256(JSON.stringify([...record, documents.map(sealed)]));
  function* parts(): Iterable<string> {
    yield `${JSON.stringify(record).slice(0, -1)},`;
    yield* listParts(documents, sealed);
    yield ']';
  }
  return sha256OfParts(parts());
}

export const chainHead = (db: Db): string => selectHead(db).get() ?? '';

export function recordAudit(db: Db, act: Act, documents: readonly SealedDocument[]): void {
  const hash = hashOf(chainHead(db), act, documents);
  const { at, actor, action, detail } = act;
  insertRecord(db, {
    at,
    actor,
    action,
    detail,
    firstDocumentId: documents[0]?.id,
    lastDocumentId: documents.at(-1)?.id,
    hash,
  });
}

export function documentIdsOf({
  firstDocumentId: first,
  lastDocumentId: last,
}: Pick<AuditRecord, 'firstDocumentId' | 'lastDocumentId'>): number[] {
  return first === null || last === null ? [] : Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

/** The chain covers an older release's record with its secrets in it, so they are masked as it is read. */
const shown = (record: AuditRecord): AuditRecord => ({ ...record, detail: maskDetail(record.action, record.detail) });

export const AuditFilter = Fields({
  actor: Type.Optional({ ...Name, description: 'a part of the name of a user or token' }),
  action: Type.Optional(
    List({ ...Identifier, description: 'the start of an action, such as "period."' }, LIMITS.selectors),
  ),
  document: Type.Optional(DocumentId),
  from: Type.Optional(DateText),
  to: Type.Optional(DateText),
});

/** The dates are those of recording, in the district's time zone. */
export function listAudit(
  { db, district }: Books,
  filter: Static<typeof AuditFilter> & PageRequest,
  also?: SQL,
): Page<AuditRecord> {
  const { actor, action = [], document, from, to } = filter;
  const { at, firstDocumentId, lastDocumentId } = auditRecords;
  const startOf = (date: string): string => startIn(district.timeZone, date).toISOString();
  const id = parseDocumentId(document ?? '');
  const page = pageOfTable(
    db,
    auditRecords,
    'id',
    filter,
    also,
    actor ? containsText(auditRecords.actor, actor) : undefined,
    or(...action.map((start) => sql`instr(${auditRecords.action}, ${start}) = 1`)),
    document === undefined ? undefined : and(lte(firstDocumentId, id), gte(lastDocumentId, id)),
    from ? gte(at, startOf(from)) : undefined,
    // The last date that can be written has no day after it.
    to && to < '9999' ? lt(at, startOf(addDays(to, 1))) : undefined,
  );
  return mapPage(page, shown);
}

export function* auditTrail(db: Db): Iterable<AuditRecord> {
  for (const record of storedRecords(db)) yield shown(record);
}

/** Every record in order, read a page at a time. */
function* storedRecords(db: Db): Iterable<AuditRecord> {
  let cursor: string | undefined;
  do {
    const { items, nextCursor } = pageOfTable(db, auditRecords, 'id', { cursor, limit: 500 });
    yield* items;
    cursor = nextCursor ?? undefined;
  } while (cursor);
}

/** Works every hash out again from what is stored, and gives the first record that no longer matches. */
export function firstBrokenRecord(db: Db): number | undefined {
  let previous = '';
  for (const record of storedRecords(db)) {
    const documents = documentIdsOf(record).flatMap((id) => {
      const document = findDocument(db, id);
      return document ? [{ ...document, entries: entriesOf(db, id) }] : [];
    });
    if (hashOf(previous, record, documents) !== record.hash) return record.id;
    previous = record.hash;
  }
  return undefined;
}

/** One who may not manage the tokens and users sees that they were changed, but not which. */
export const withoutAccessDetail = (record: AuditRecord): AuditRecord =>
  /^(token|user)\./.test(record.action) ? { ...record, detail: '{}' } : record;
