// How a type of document is declared. Its routes follow from the declaration.

import { type Static, type TProperties, type TSchema, Type } from 'typebox';
import type { Db } from '../../db/connection.js';
import { documents } from '../../db/schema/index.js';
import type { CalendarDate } from '../core/dates.js';
import { type DocumentType, documentName } from '../core/documents.js';
import { LIMITS } from '../core/limits.js';
import { type Cents, parseAmount } from '../core/money.js';
import { mapPage } from '../core/paging.js';
import { totalEntered } from '../core/reconciling.js';
import type { Permission } from '../core/roles.js';
import { DateText, DocumentId, Fields, Means, Memo } from '../core/wire.js';
import { isSmallDocument, listDocuments, requireDocument, type StoredDocument } from '../ledger/documents/documents.js';
import { isOwnDocument, requireOwn } from '../ledger/documents/own-documents.js';
import { DocumentView, documentView, Posted } from '../ledger/documents/views.js';
import type { DocumentKind } from '../ledger/extensions.js';
import type { Command, Work } from '../ledger/write/work.js';
import { longRead } from './long-reads.js';
import { PAGED, PageOf } from './paging.js';
import { type None, pascalCase, type Route, under, type Writing, write } from './routes.js';

export const DOCUMENT_QUERY = {
  from: Means('Only the documents dated on or after this day.', Type.Optional(DateText)),
  to: Means('Only the documents dated on or before this day.', Type.Optional(DateText)),
  ...PAGED,
};

export const Reversal = Fields({
  date: Means('The day on which the document is taken back, in an open month.', DateText),
  memo: Type.Optional(Memo),
});
export type Reversal = { id: string } & Static<typeof Reversal>;

/** How a document is taken back: by a POST to `{path}/{id}/{step}`. */
export interface Undo {
  step: 'reverse' | 'void' | 'cancel' | 'withdraw';
  /** Without it, the route is one of the declaration's own `routes`. */
  command?(type: DocumentType): Command<Reversal, Posted>;
  /** It may be of a whole payroll, so it runs on a thread. */
  slow?: boolean;
  /** The date to offer, if not today's: the document's own, so that no month keeps a mistake, or none at all. */
  dated?: 'same-day' | 'never';
  /** For the example, if December 31 would be refused. */
  exampleDate?: CalendarDate;
}

interface Declaration extends DocumentKind {
  /** As a person reads it, if that is not its type in words. */
  label?: string;
  /** The thing whose `:post` and `:read` permissions it takes, such as `receipts`. */
  permissions: string;
  /** A narrowed caller may post, read and undo those on their own accounts. Its `routes` each say so for themselves. */
  narrows?: true;
  /** Where its documents are posted, and undone. */
  path?: string;
  /** False where it is not listed and read back at its path, as most types are. */
  listed?: false;
  /** Where it has more to show than its request and entries. */
  shown?: { schema: TSchema; view(db: Db, document: StoredDocument): DocumentView };
  /** Where that is not its request's `amount`, or the total of its `lines`. Nothing, if no one figure stands for it. */
  amount?(db: Db, document: StoredDocument): Cents | undefined;
  /** It stands for what happened before the books were kept here, so no bank will show its entries. */
  beforeTheBank?: boolean;
  undo?: Undo;
  /** For undoing an import: takes one back on its own date, where its `undo` has no command that does. */
  erase?(work: Work, document: StoredDocument): void;
  /** Any that it has besides. */
  routes?: readonly Route[];
  heading?: string;
}

export interface DocumentDeclaration extends Declaration {
  routes: readonly Route[];
  undoCommand?: Command<Reversal, Posted>;
}

/** A request's `amount`, or else the total of its `lines`. */
export function amountAsked(_db: Db, { body }: StoredDocument): Cents | undefined {
  const { amount, lines }: { amount?: string; lines?: { amount: string }[] } = JSON.parse(body);
  return amount === undefined ? lines && totalEntered(lines) : parseAmount(amount);
}

function readBack({
  type,
  path,
  permissions,
  narrows,
  shown = { schema: DocumentView, view: documentView },
}: Declaration & { path: string }): Route[] {
  const { schema, view } = shown;
  const permission: Permission = `${permissions}:read`;
  return [
    longRead({
      path,
      operationId: `list${pascalCase(type)}Documents`,
      summary: `List ${documentName(type)} documents`,
      permission,
      narrows,
      query: DOCUMENT_QUERY,
      answer: PageOf(schema),
      read: ({ db }, filter, { caller }) =>
        mapPage(listDocuments(db, { ...filter, type }, isOwnDocument(caller, documents.id)), (document) =>
          view(db, document),
        ),
    }),
    longRead({
      path: `${path}/:id`,
      operationId: `get${pascalCase(type)}`,
      summary: `Read one ${documentName(type)}, with its entries`,
      permission,
      narrows,
      params: { id: Means('The id that posting the document gave.', DocumentId) },
      answer: schema,
      isQuick: isSmallDocument,
      read: ({ db }, { id }, { caller }) => view(db, requireOwn(db, caller, requireDocument(db, id, type))),
    }),
  ];
}

/** Where a document is taken back, and by whom. */
export const undoneAt = (
  { path, permissions }: Declaration,
  { step }: Undo,
): { path: string; permission: Permission } => ({
  path: `${path}/:id/${step}`,
  permission: `${permissions}:post`,
});

function undoRoute(declared: Declaration, undo: Undo, command: Command<Reversal, Posted>): Route {
  const { type, narrows } = declared;
  return write({
    ...undoneAt(declared, undo),
    narrows,
    operationId: `${undo.step}${pascalCase(type)}`,
    summary: `Undo one ${documentName(type)}, on a date of its own`,
    creates: true,
    params: { id: Means('The document to take back.', DocumentId) },
    body: Reversal,
    example: { date: undo.exampleDate ?? '2025-12-31' },
    answer: Posted,
    slow: undo.slow,
    command,
  });
}

type Post<Body extends TProperties, Answer extends TProperties> = Required<
  Pick<Writing<None, Body, Answer>, 'summary' | 'body' | 'example' | 'answer' | 'command'>
>;

export function documentType<Body extends TProperties, Answer extends TProperties>({
  post,
  ...declared
}: Declaration & { post?: Post<Body, Answer> }): DocumentDeclaration {
  const { type, path, permissions, narrows, undo, heading } = declared;
  const undoCommand = undo?.command?.(type);
  const routes = [...(declared.routes ?? [])];
  if (path && post) {
    const described = { path, operationId: `post${pascalCase(type)}`, permission: `${permissions}:post` } as const;
    routes.unshift(
      write<Answer, None, Body>({ ...described, narrows, creates: true, bodyLimit: LIMITS.documentBodyBytes, ...post }),
    );
  }
  if (path && declared.listed !== false) routes.push(...readBack({ ...declared, path }));
  if (undo && undoCommand) routes.push(undoRoute(declared, undo, undoCommand));
  return { ...declared, undoCommand, routes: heading ? under(heading, routes) : routes };
}

/** It takes back the documents of many features, so it is there whichever of them are. */
export const reversalDocument = documentType({
  type: 'reversal',
  takesBack: true,
  permissions: 'documents',
  narrows: true,
});
