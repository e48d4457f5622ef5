import { Type } from 'typebox';
import { DOCUMENT_QUERY } from '../../api/documents.js';
import { longRead } from '../../api/long-reads.js';
import { NEWEST_OR_OLDEST, PAGED, PageOf } from '../../api/paging.js';
import { type Route, read } from '../../api/routes.js';
import { formatDocumentId } from '../../core/documents.js';
import { mapPage } from '../../core/paging.js';
import { Amount, DocumentId, DocumentTypeText, Fields, Identifier, Name } from '../../core/wire.js';
import { AuditFilter, documentIdsOf, listAudit, withoutAccessDetail } from '../../ledger/audit/audit.js';
import { isSmallDocument, listDocuments } from '../../ledger/documents/documents.js';
import { DocumentView, documentView } from '../../ledger/documents/views.js';
import { AuditSubjectEntry, auditSubjects, isOfSubject } from './audit-subjects.js';
import { recordInWords } from './audit-words.js';
import { isLongSearch, searchDocuments } from './document-search.js';
import { DocumentSummary, documentSummary } from './document-summaries.js';
import { DocumentTypeEntry, documentTypes } from './document-types.js';
import { isReadable, requireReadable } from './readable.js';

const AuditView = Fields({
  id: Type.Integer(),
  at: Type.String(),
  actor: Type.String(),
  action: Type.String(),
  words: Type.String({ description: 'What was done, and to what, for a person' }),
  detail: Type.Object(
    {},
    { additionalProperties: true, description: 'What was asked, what it replaced, and its warnings' },
  ),
  documents: Type.Array(DocumentId),
  hash: Type.String(),
});

export const journalRoutes: Route[] = [
  read({
    path: '/document-types',
    operationId: 'listDocumentTypes',
    summary: 'List the types of document, and how each is taken back',
    permission: 'district:read',
    narrows: true,
    answer: Fields({ types: Type.Array(DocumentTypeEntry) }),
    read: () => ({ types: documentTypes() }),
  }),
  read({
    path: '/audit-subjects',
    operationId: 'listAuditSubjects',
    summary: "List the audit trail's actions, by subject and in words",
    permission: 'audit:read',
    answer: Fields({ subjects: Type.Array(AuditSubjectEntry) }),
    read: () => ({ subjects: auditSubjects() }),
  }),
  longRead({
    path: '/documents',
    operationId: 'listDocuments',
    summary: 'List documents of every type, in the order in which they were recorded',
    permission: 'documents:read',
    narrows: true,
    query: { type: Type.Optional(DocumentTypeText), ...DOCUMENT_QUERY },
    answer: PageOf(DocumentView),
    read: ({ db }, filter, { caller }) =>
      mapPage(listDocuments(db, filter, isReadable(caller)), (document) => documentView(db, document)),
  }),
  longRead({
    path: '/documents/:id',
    operationId: 'getDocument',
    summary: 'Read a document of any type, with its entries',
    permission: 'documents:read',
    narrows: true,
    params: { id: DocumentId },
    answer: DocumentView,
    isQuick: isSmallDocument,
    read: ({ db }, { id }, { caller }) => documentView(db, requireReadable(db, caller, id)),
  }),
  longRead({
    path: '/document-summaries',
    operationId: 'searchDocuments',
    summary: 'Find documents, the newest first, each with its number, payee and amount',
    permission: 'documents:read',
    narrows: true,
    query: {
      type: Type.Optional(DocumentTypeText),
      search: Type.Optional({
        ...Name,
        description: 'words, each its id or a part of its number, payee, payer or memo, or an amount such as 312.50',
      }),
      amount: Type.Optional({
        ...Amount,
        description: 'dollars, of either sign: its own amount, or that of one of its lines or checks',
      }),
      purchaseOrder: Type.Optional({
        ...Identifier,
        description: 'the number of an order that it placed, changed or paid',
      }),
      ...DOCUMENT_QUERY,
    },
    answer: PageOf(DocumentSummary),
    isLong: (query, caller) => isLongSearch({ ...query, reader: caller }),
    read: ({ db }, query, { caller }) => searchDocuments(db, { ...query, reader: caller }),
  }),
  read({
    path: '/document-summaries/:id',
    operationId: 'getDocumentSummary',
    summary: "Read a document's number, payee and amount",
    permission: 'documents:read',
    narrows: true,
    params: { id: DocumentId },
    answer: DocumentSummary,
    read: ({ db }, { id }, { caller }) => documentSummary(db, requireReadable(db, caller, id)),
  }),
  longRead({
    path: '/audit',
    operationId: 'listAuditRecords',
    summary: 'List who changed what, and when',
    permission: 'audit:read',
    query: {
      ...AuditFilter.properties,
      subject: Type.Optional({ ...Identifier, description: 'the name of an audit subject, such as "budgets"' }),
      ...PAGED,
      ...NEWEST_OR_OLDEST,
    },
    answer: PageOf(AuditView),
    read: (books, { subject, ...query }, { caller }) =>
      mapPage(listAudit(books, query, subject === undefined ? undefined : isOfSubject(subject)), (record) => {
        const { id, at, actor, action, detail, hash } = caller.permissions.has('users:manage')
          ? record
          : withoutAccessDetail(record);
        const parsed = JSON.parse(detail);
        return {
          id,
          at,
          actor,
          action,
          words: recordInWords(action, parsed.request),
          detail: parsed,
          documents: documentIdsOf(record).map(formatDocumentId),
          hash,
        };
      }),
  }),
];
