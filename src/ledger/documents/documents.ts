// Reading documents and their entries back.

import { and, eq, gte, lte, type SQL, sql } from 'drizzle-orm';
import { type Db, perConnection } from '../../../db/connection.js';
import { accounts, documents, entries, lines } from '../../../db/schema/index.js';
import { groupBy } from '../../core/collections.js';
import type { CalendarDate } from '../../core/dates.js';
import { type DocumentType, documentName, formatDocumentId, parseDocumentId } from '../../core/documents.js';
import type { PostedEntry } from '../../core/entries.js';
import { refuse } from '../../core/errors.js';
import type { Page, PageRequest } from '../../core/paging.js';
import { pageOfTable } from '../table-pages.js';
import { isErased } from './erased.js';

export type StoredDocument = typeof documents.$inferSelect;

export interface DocumentFilter extends PageRequest {
  type?: DocumentType;
  from?: CalendarDate;
  to?: CalendarDate;
}

const selectDocument = perConnection((db) =>
  db
    .select()
    .from(documents)
    .where(eq(documents.id, sql.placeholder('id')))
    .prepare(),
);
const selectReversal = perConnection((db) =>
  db
    .select()
    .from(documents)
    .where(eq(documents.reverses, sql.placeholder('id')))
    .prepare(),
);
const selectEntries = perConnection((db) =>
  db
    .select()
    .from(entries)
    .where(eq(entries.documentId, sql.placeholder('id')))
    .orderBy(entries.id)
    .prepare(),
);
const selectLines = perConnection((db) =>
  db
    .select({ entryId: lines.entryId, account: accounts.code, amount: lines.amount })
    .from(entries)
    .innerJoin(lines, eq(lines.entryId, entries.id))
    .innerJoin(accounts, eq(accounts.id, lines.accountId))
    .where(eq(entries.documentId, sql.placeholder('id')))
    .orderBy(entries.id, lines.position)
    .prepare(),
);

export const findDocument = (db: Db, id: number): StoredDocument | undefined => selectDocument(db).get({ id });

/** The document that undid this one, if any has. */
export const reversalOf = (db: Db, id: number): StoredDocument | undefined => selectReversal(db).get({ id });

export function requireDocument(db: Db, id: string, type?: DocumentType): StoredDocument {
  const found = findDocument(db, parseDocumentId(id));
  if (found && (!type || found.type === type)) return found;
  const wanted = type ? documentName(type) : 'document';
  return refuse('NOT_FOUND', 'id', {
    cause: `There is no ${wanted} ${id}.`,
    api: 'GET /documents lists those that exist.',
  });
}

export function documentOfEntry(db: Db, entryId: number): StoredDocument | undefined {
  const entry = db.select().from(entries).where(eq(entries.id, entryId)).get();
  return entry && findDocument(db, entry.documentId);
}

export function entriesOf(db: Db, id: number): PostedEntry[] {
  const linesByEntry = groupBy(selectLines(db).all({ id }), (line) => line.entryId);
  return selectEntries(db)
    .all({ id })
    .map((entry) => ({
      id: entry.id,
      date: entry.date,
      book: entry.book,
      reverses: entry.reverses ?? undefined,
      lines: (linesByEntry.get(entry.id) ?? []).map(({ account, amount }) => ({ account, amount })),
    }));
}

/** Documents are read in the order of their ids, so dates also say from which id to which there is anything to find. */
function datedWithin({ from, to }: DocumentFilter): SQL | undefined {
  const days = sql`between ${from ?? '0000-00-00'} and ${to ?? '9999-99-99'}`;
  const idOf = (end: 'min' | 'max'): SQL =>
    sql`(select ${sql.raw(end)}(+id) from documents indexed by documents_by_date where date ${days})`;
  return and(
    sql`+${documents.date} ${days}`,
    from === undefined ? undefined : gte(documents.id, idOf('min')),
    to === undefined ? undefined : lte(documents.id, idOf('max')),
  );
}

export const documentsWhere = ({ type, from, to }: DocumentFilter): SQL | undefined =>
  and(
    type === undefined ? undefined : eq(documents.type, type),
    (from ?? to) === undefined ? undefined : datedWithin({ from, to }),
  );

/** In the order in which they were recorded. */
export const listDocuments = (db: Db, filter: DocumentFilter, also?: SQL): Page<StoredDocument> =>
  pageOfTable(db, documents, 'id', filter, documentsWhere(filter), also);

export function validateNotReversed(db: Db, document: StoredDocument): void {
  const reversal = reversalOf(db, document.id);
  if (!reversal && isErased(db, document.id)) {
    refuse('ALREADY_VOIDED', 'id', {
      cause: `The ${documentName(document.type)} ${formatDocumentId(document.id)} belongs to an import that was undone.`,
      remedy: 'To bring that back, import its file again.',
    });
  }
  if (!reversal) return;
  const [id, by] = [document.id, reversal.id].map(formatDocumentId);
  refuse('ALREADY_VOIDED', 'id', {
    cause: `The ${documentName(document.type)} ${id} was undone on ${reversal.date} by ${by}.`,
    remedy: 'Nothing more is needed.',
    figures: { document: formatDocumentId(reversal.id), documentDate: reversal.date },
  });
}

const MANY_LINES = 1000;
const selectHasManyLines = perConnection((db) =>
  db.$client.prepare<[number]>(
    `select 1 from entries cross join lines on entry_id = entries.id where document_id = ? limit 1 offset ${MANY_LINES}`,
  ),
);

/** Unlike a payroll or a year's budget, whose entries take a while to show. */
export const isSmallDocument = ({ db }: { db: Db }, { id }: { id: string }): boolean =>
  selectHasManyLines(db).get(parseDocumentId(id)) === undefined;
