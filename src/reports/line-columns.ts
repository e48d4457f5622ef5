// Columns that the reports of journal lines share.
import { type DocumentType, formatDocumentId } from '../core/documents.js';
import type { Line } from '../core/entries.js';
import { atLeastZero, negate } from '../core/money.js';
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
