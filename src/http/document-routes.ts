import { type TProperties, Type } from 'typebox';
import { type DocumentType, documentName } from '../core/documents.js';
import { LIMITS } from '../core/limits.js';
import { mapPage } from '../core/paging.js';
import type { Permission } from '../core/roles.js';
import { DateText, DocumentId } from '../core/wire.js';
import { listDocuments, requireDocument } from '../ledger/documents.js';
import { DocumentView, documentView } from '../ledger/views.js';
import { PAGED, PageOf, type Route, read, type WriteRoute, write } from './route.js';

export const DOCUMENT_QUERY = { from: Type.Optional(DateText), to: Type.Optional(DateText), ...PAGED };

const pascalCase = (type: DocumentType): string =>
  type.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());

/** The routes that list the documents of one type, and read one back with its entries. */
export function readBack(path: string, type: DocumentType, permission: Permission): Route[] {
  return [
    read({
      path,
      operationId: `list${pascalCase(type)}Documents`,
      summary: `List ${documentName(type)} documents`,
      permission,
      query: DOCUMENT_QUERY,
      answer: PageOf(DocumentView),
      read: ({ db }, filter) =>
        mapPage(listDocuments(db, { ...filter, type }), (document) => documentView(db, document)),
    }),
    read({
      path: `${path}/:id`,
      operationId: `get${pascalCase(type)}`,
      summary: `Read one ${documentName(type)}, with its entries`,
      permission,
      params: { id: DocumentId },
      answer: DocumentView,
      read: ({ db }, { id }) => documentView(db, requireDocument(db, id, type)),
    }),
  ];
}

type DocumentRoute<Body extends TProperties, Answer extends TProperties> = Omit<
  WriteRoute<Record<never, never>, Body, Answer>,
  'operationId' | 'permission'
> &
  Required<Pick<WriteRoute<Record<never, never>, Body, Answer>, 'example'>> & { type: DocumentType };

/** Post, list and read one type of document. Payroll documents are the payroll role's too. */
export function documentRoutes<Body extends TProperties, Answer extends TProperties>(
  route: DocumentRoute<Body, Answer>,
): Route[] {
  const ofPayroll = route.path.startsWith('/payroll/');
  return [
    write<Answer, Record<never, never>, Body>({
      operationId: `post${pascalCase(route.type)}`,
      permission: ofPayroll ? 'postPayroll' : 'manage',
      creates: true,
      bodyLimit: LIMITS.documentBodyBytes,
      ...route,
    }),
    ...readBack(route.path, route.type, ofPayroll ? 'readPayroll' : 'read'),
  ];
}
