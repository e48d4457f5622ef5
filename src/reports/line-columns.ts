// Columns that the reports of journal lines share.

import { type DocumentType, formatDocumentId } from '../core/documents.js';
import type { Line } from '../core/entries.js';
import { atLeastZero, negate } from '../core/money.js';
import type { JournalLine } from '../ledger/documents/journal-lines.js';
import { type Column, column } from './engine.js';

export const DATE_COLUMN: Column<{ date: string }> = column('date', 'Date', 'date', (row) => row.date);

export const DOCUMENT_COLUMNS: readonly Column<{ documentId: number; type: DocumentType }>[] = [
  column('document', 'Document', 'code', (row) => formatDocumentId(row.documentId)),
  column('type', 'Type', 'code', (row) => row.type),
];

export const DEBIT_AND_CREDIT: readonly Column<Line>[] = [
  column('debit', 'Debit', 'amount', (row) => atLeastZero(row.amount)),
  column('credit', 'Credit', 'amount', (row) => atLeastZero(negate(row.amount))),
];

/** Where a line came from. One with no payee or payer shows its memo. */
export const SOURCE_COLUMNS: readonly Column<
  Pick<JournalLine, 'date' | 'documentId' | 'type' | 'number' | 'party' | 'memo'>
>[] = [
  DATE_COLUMN,
  ...DOCUMENT_COLUMNS,
  column('number', 'Number', 'code', (row) => row.number),
  column('party', 'Payee or payer', 'text', (row) => row.party ?? row.memo),
];
