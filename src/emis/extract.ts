import { lastPeriod } from '../core/dates.js';
import { Refusal } from '../core/errors.js';
import type { Books } from '../ledger/books.js';
import { rangeFault } from '../ledger/posting-dates.js';
import { type QcRecord, RECORD_KINDS, type RecordKind } from './layouts.js';
import { yearRecords } from './records.js';
import { fatalFindings } from './validation.js';
import { writeCsv, writeFixed } from './write.js';

/** The year's records of some kinds, unless a fatal finding about one of those kinds blocks them. */
function validRecords(books: Books, fiscalYear: number, kinds: readonly RecordKind[]): QcRecord[] {
  const outside = rangeFault(books, lastPeriod(fiscalYear), 'fiscalYear');
  if (outside) throw new Refusal([outside]);
  const records = yearRecords(books, fiscalYear);
  const blocking = fatalFindings(books, fiscalYear, records).filter(({ blocks }) =>
    blocks.some((kind) => kinds.includes(kind)),
  );
  if (blocking.length > 0) {
    throw new Refusal(
      blocking.map(({ code, subject, message }) => ({ code, path: subject, message })),
      'EXTRACT_BLOCKED',
    );
  }
  return records.filter((record) => kinds.includes(record.kind));
}

export function extractFixed(books: Books, fiscalYear: number, kinds: readonly RecordKind[] = RECORD_KINDS): string {
  return writeFixed({ irn: books.district.irn, fiscalYear }, validRecords(books, fiscalYear, kinds));
}

export function extractCsv(books: Books, fiscalYear: number, kind: RecordKind, header: boolean): string {
  return writeCsv({ irn: books.district.irn, fiscalYear }, kind, validRecords(books, fiscalYear, [kind]), header);
}
