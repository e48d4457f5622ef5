// Documents and entries as the API shows them.

import { type Static, type TObject, type TProperties, Type } from 'typebox';
import type { Db } from '../../../db/connection.js';
import { formatDocumentId } from '../../core/documents.js';
import { BOOKS, type Line, type PostedEntry } from '../../core/entries.js';
import { formatAmount, negate } from '../../core/money.js';
import { DateText, DocumentId, DocumentTypeText, Fields, Figure, OneOf, Titled } from '../../core/wire.js';
import type { SealedDocument } from '../audit/audit.js';
import { entriesOf, reversalOf, type StoredDocument } from './documents.js';

const LineView = Fields({ account: Type.String(), debit: Type.Optional(Figure), credit: Type.Optional(Figure) });

const EntryView = Titled(
  'Entry',
  Fields({
    id: Type.Integer(),
    date: DateText,
    book: OneOf(BOOKS),
    reverses: Type.Optional(Type.Integer({ description: 'The entry that this one undoes' })),
    lines: Type.Array(LineView),
  }),
);

const POSTED = { id: DocumentId, documentType: DocumentTypeText, date: DateText, entries: Type.Array(EntryView) };

/** The answer to a posting, with whatever its kind adds. */
export function PostedWith<More extends TProperties>(more: More): TObject<typeof POSTED & More> {
  return Fields({ ...POSTED, ...more });
}

export const Posted = PostedWith({});
export type Posted = Static<typeof Posted>;

/** A stored document: these fields, and those of the request that made it. */
export const DocumentView = Type.Object(
  {
    ...POSTED,
    recordedBy: Type.String(),
    recordedAt: Type.String(),
    reverses: Type.Optional(DocumentId),
    reversedBy: Type.Optional(DocumentId),
  },
  {
    title: 'Document',
    additionalProperties: true,
    description: 'These fields, and those of the request that made the document',
  },
);
export type DocumentView = Static<typeof DocumentView>;

function lineView({ account, amount }: Line): Static<typeof LineView> {
  return amount > 0 ? { account, debit: formatAmount(amount) } : { account, credit: formatAmount(negate(amount)) };
}

function entryView({ id, date, book, reverses, lines }: PostedEntry): Static<typeof EntryView> {
  return { id, date, book, reverses, lines: lines.map(lineView) };
}

export function postedView({ id, type, date, entries }: SealedDocument): Posted {
  return { id: formatDocumentId(id), documentType: type, date, entries: entries.map(entryView) };
}

export function documentView(db: Db, document: StoredDocument): DocumentView {
  const reversal = reversalOf(db, document.id);
  return {
    ...JSON.parse(document.body),
    ...postedView({ ...document, entries: entriesOf(db, document.id) }),
    recordedBy: document.recordedBy,
    recordedAt: document.recordedAt,
    reverses: document.reverses === null ? undefined : formatDocumentId(document.reverses),
    reversedBy: reversal && formatDocumentId(reversal.id),
  };
}
