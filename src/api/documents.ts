import { type TProperties, type TSchema, Type } from 'typebox';
import type { Db } from '../../db/connection.js';
import type { CalendarDate } from '../core/dates.js';
import { type DocumentType, documentName, isPayroll } from '../core/documents.js';
import { LIMITS } from '../core/limits.js';
import { mapPage } from '../core/paging.js';
import type { Permission } from '../core/roles.js';
import { DateText, DocumentId } from '../core/wire.js';
import { read } from '../http/read-route.js';
import type { None, Route } from '../http/route.js';
import { type WriteRoute, write } from '../http/write-route.js';
import { listDocuments, requireDocument, type StoredDocument } from '../ledger/documents/documents.js';
import { DocumentView, documentView, Posted } from '../ledger/documents/views.js';
import { Reversal, reversing } from '../posting/reversals.js';
import { PAGED, PageOf } from './paging.js';

export const DOCUMENT_QUERY = { from: Type.Optional(DateText), to: Type.Optional(DateText), ...PAGED };

export const pascalCase = (type: string): string =>
  type.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());

/** How a type of document is read back, where it has more to show than its request and entries. */
interface Shown {
  schema: TSchema;
  view(db: Db, document: StoredDocument): DocumentView;
}

/** The routes that list the documents of one type, and read one back with its entries. */
export function readBack(
  path: string,
  type: DocumentType,
  permission: Permission,
  { schema, view }: Shown = { schema: DocumentView, view: documentView },
): Route[] {
  return [
    read({
      path,
      operationId: `list${pascalCase(type)}Documents`,
      summary: `List ${documentName(type)} documents`,
      permission,
      query: DOCUMENT_QUERY,
      answer: PageOf(schema),
      read: ({ db }, filter) => mapPage(listDocuments(db, { ...filter, type }), (document) => view(db, document)),
    }),
    read({
      path: `${path}/:id`,
      operationId: `get${pascalCase(type)}`,
      summary: `Read one ${documentName(type)}, with its entries`,
      permission,
      params: { id: DocumentId },
      answer: schema,
      read: ({ db }, { id }) => view(db, requireDocument(db, id, type)),
    }),
  ];
}

type DocumentRoute<Body extends TProperties, Answer extends TProperties> = Omit<
  WriteRoute<None, Body, Answer>,
  'operationId' | 'permission'
> &
  Required<Pick<WriteRoute<None, Body, Answer>, 'example'>> & {
    type: DocumentType;
    shown?: Shown;
    /** The last step of the route that undoes one, if it can be undone. */
    undo?: 'void' | 'reverse';
  };

interface Undo {
  step?: 'void' | 'reverse';
  /** For the example. */
  date?: CalendarDate;
  /** For a document that has more to undo than its entries. It may be of a whole payroll, so it runs on a thread. */
  command?: ReturnType<typeof reversing>;
}

export function undoRoute(
  path: string,
  type: DocumentType,
  { step = 'reverse', date = '2025-12-31', command }: Undo = {},
): Route {
  return write({
    path: `${path}/:id/${step}`,
    operationId: `${step}${pascalCase(type)}`,
    summary: `Undo one ${documentName(type)}, on a date of its own`,
    permission: isPayroll(type) ? 'postPayroll' : 'manage',
    creates: true,
    params: { id: DocumentId },
    body: Reversal,
    example: { date },
    answer: Posted,
    slow: command !== undefined,
    command: command ?? reversing(type),
  });
}

/** Post, list and read one type of document. Payroll documents are the payroll role's too. */
export function documentRoutes<Body extends TProperties, Answer extends TProperties>(
  route: DocumentRoute<Body, Answer>,
): Route[] {
  const { path, type, undo } = route;
  const permission = isPayroll(type) ? 'postPayroll' : 'manage';
  return [
    write<Answer, None, Body>({
      operationId: `post${pascalCase(type)}`,
      permission,
      creates: true,
      bodyLimit: LIMITS.documentBodyBytes,
      ...route,
    }),
    ...readBack(path, type, isPayroll(type) ? 'readPayroll' : 'read', route.shown),
    ...(undo ? [undoRoute(path, type, { step: undo })] : []),
  ];
}
