// The audit trail as events: what happened and to which documents, for those who may read such things.

import { and, between, gt, lte } from 'drizzle-orm';
import { type Static, Type } from 'typebox';
import type { Db } from '../../../db/connection.js';
import { rowById } from '../../../db/queries.js';
import { auditRecords, documents, imports as importedFiles } from '../../../db/schema/index.js';
import { installed } from '../../api/features.js';
import { getOrAdd } from '../../core/collections.js';
import { formatDocumentId } from '../../core/documents.js';
import { LIMITS } from '../../core/limits.js';
import type { Page } from '../../core/paging.js';
import type { Caller, Permission } from '../../core/roles.js';
import { DocumentId, Fields, Means, Titled } from '../../core/wire.js';
import type { AuditRecord } from '../../ledger/audit/audit.js';
import { lastMark } from '../../ledger/audit/marks.js';
import { postImport } from '../imports/post-import.js';
import { isReadable } from '../journal/readable.js';

export const Event = Titled(
  'Event',
  Fields({
    id: Means("Its audit record's id. Later events have higher ones.", Type.Integer()),
    type: Means('The audit action, such as "receipt.post".', Type.String()),
    at: Means('When it was stored, in UTC.', Type.String()),
    documents: Means('Those that it posted, of the ones that the caller may read.', Type.Array(DocumentId)),
    hasMoreDocuments: Means('It posted more than are named, as a large import does.', Type.Optional(Type.Boolean())),
  }),
);
export type Event = Static<typeof Event>;

const RECORDS_AT_ONCE = 200;
/** A page ends early once it names so many, as after a large import. */
const DOCUMENTS_IN_PAGE = 10_000;

const requestOf = ({ detail }: AuditRecord): Record<string, unknown> => JSON.parse(detail).request ?? {};

const byRoutes = new Map<object, Map<string, Permission>>();

function permissionToDo(db: Db, record: AuditRecord): Permission | undefined {
  const { routes, imports } = installed();
  if (record.action === postImport.name) return imports.get(String(requestOf(record).kind))?.permission;
  if (record.action === 'import.undo')
    return imports.get(rowById(db, importedFiles, String(requestOf(record).id))?.kind ?? '')?.permission;
  const byAction = (): Map<string, Permission> =>
    new Map(routes.flatMap((route) => ('command' in route ? [[route.command.name, route.permission]] : [])));
  return getOrAdd(byRoutes, routes, byAction).get(record.action);
}

/** Whoever may make a change, or read things of its kind, is told of it. Its feature may say otherwise. */
function isToldOf(db: Db, caller: Caller, record: AuditRecord): boolean {
  const declared = installed().features.find(({ events }) => events?.[record.action])?.events?.[record.action];
  if (typeof declared === 'function') return declared(db, caller, requestOf(record));
  if (declared) return caller.permissions.has(declared);
  const toDo = caller.accounts ? undefined : permissionToDo(db, record);
  return Boolean(
    toDo && [toDo, toDo.replace(/:.*/, ':read')].some((each) => caller.permissions.has(each as Permission)),
  );
}

function documentsOf(db: Db, caller: Caller, { firstDocumentId: first, lastDocumentId: last }: AuditRecord): string[] {
  if (first === null || last === null) return [];
  const own = and(between(documents.id, first, last), isReadable(caller));
  const rows = db
    .select({ id: documents.id })
    .from(documents)
    .where(own)
    .orderBy(documents.id)
    .limit(LIMITS.documentsInEvent + 1)
    .all();
  return rows.map(({ id }) => formatDocumentId(id));
}

/** Nothing, if the caller may not know of it. */
export function eventOf(db: Db, caller: Caller, record: AuditRecord): Event | undefined {
  const found = documentsOf(db, caller, record);
  const event = {
    ...{ id: record.id, type: record.action, at: record.at, documents: found.slice(0, LIMITS.documentsInEvent) },
    ...(found.length > LIMITS.documentsInEvent && { hasMoreDocuments: true }),
  };
  const readsAll = caller.permissions.has('audit:read') && !caller.accounts;
  return readsAll || event.documents.length > 0 || isToldOf(db, caller, record) ? event : undefined;
}

export function recordsAfter(db: Db, after: number, count = RECORDS_AT_ONCE): AuditRecord[] {
  const wanted = and(gt(auditRecords.id, after), lte(auditRecords.id, after + count));
  return db.select().from(auditRecords).where(wanted).orderBy(auditRecords.id).all();
}

interface Asking {
  caller: Caller;
  after: number;
  limit: number;
}

/** A page is empty only when there is nothing more, however many records the caller may not see. */
export function listEvents(db: Db, { caller, after, limit }: Asking): Page<Event> {
  const [items, last] = [[] as Event[], lastMark(db).id];
  let named = 0;
  for (let from = after; from < last; from += RECORDS_AT_ONCE) {
    for (const record of recordsAfter(db, from)) {
      const event = eventOf(db, caller, record);
      if (!event) continue;
      if (items.length === limit || named >= DOCUMENTS_IN_PAGE) return { items, nextCursor: String(items.at(-1)?.id) };
      items.push(event);
      named += event.documents.length;
    }
  }
  return { items, nextCursor: null };
}
