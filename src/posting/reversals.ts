// Voiding or reversing a document: its exact opposite on a date of its own, once.

import { eq } from 'drizzle-orm';
import { type Static, Type } from 'typebox';
import { advances, itemMovements, payrollDocuments } from '../../db/schema/index.js';
import { type CalendarDate, fiscalYearOf } from '../core/dates.js';
import { type DocumentType, documentName, formatDocumentId } from '../core/documents.js';
import type { Book } from '../core/entries.js';
import { refuse } from '../core/errors.js';
import { negate } from '../core/money.js';
import { DateText, Fields, Memo } from '../core/wire.js';
import { checkNotReversed, entriesOf, requireDocument, type StoredDocument } from '../ledger/documents/documents.js';
import { isSettlement, transfersUndone } from '../ledger/documents/open-transfers.js';
import { type Posted, postedView } from '../ledger/documents/views.js';
import { checkDate, checkNothingClosed, openingDate } from '../ledger/periods/posting-dates.js';
import { post } from '../ledger/write/journal.js';
import { type Command, command, type Work } from '../ledger/write/work.js';
import { voidCheck } from './checks.js';
import { insertItemMovement, linkDocument } from './payroll/records.js';
import { OrderChanges } from './purchasing/order-changes.js';
import { deriveRefundAccounts } from './refund-accounts.js';
import { isLaterYear } from './reversal-rule.js';
import { checkOutstanding, recordAdvance } from './treasury/advances.js';
import { warnOfOverdrafts } from './treasury/overdrafts.js';
import { reversalEntries } from './treasury/treasury-rule.js';

export const Reversal = Fields({ date: DateText, memo: Type.Optional(Memo) });
type Request = { id: string } & Static<typeof Reversal>;

/** Undoes what the original recorded of payroll items, and keeps the reversal among payroll's documents. */
function reversePayrollRecords({ db }: Work, original: StoredDocument, reversal: StoredDocument): void {
  if (db.select().from(payrollDocuments).where(eq(payrollDocuments.documentId, original.id)).get())
    linkDocument(db, reversal);
  for (const { id: _id, ...moved } of db
    .select()
    .from(itemMovements)
    .where(eq(itemMovements.documentId, original.id))
    .all()) {
    insertItemMovement(db, { ...moved, documentId: reversal.id, date: reversal.date, amount: negate(moved.amount) });
  }
}

/** An opening balance is undone by another, since nothing else may touch equity or stay out of the bank's items. */
const UNDONE_BY: Partial<Record<DocumentType, DocumentType>> = {
  disbursement: 'disbursement-void',
  'opening-balance': 'opening-balance',
};

function checkReversalDate(work: Work, original: StoredDocument, book: Book | undefined, date: CalendarDate): void {
  const dated = `The ${documentName(original.type)} ${formatDocumentId(original.id)} is dated ${original.date}`;
  const outOfRange = (message: string): void => work.faults.add('DATE_OUT_OF_RANGE', 'date', message);
  if (date < original.date) outOfRange(`${dated}, after ${date}. Use that date or a later one.`);
  else if (original.type === 'opening-balance' && date !== original.date)
    outOfRange(`${dated}, and can only be reversed on that date. Use it.`);
  else if (book === 'budget' && isLaterYear(date, original.date))
    outOfRange(
      `${dated}, and a budget lapses with its year. Use a date in fiscal year ${fiscalYearOf(original.date)}.`,
    );

  if (date === original.date && date <= openingDate(work.district)) checkNothingClosed(work, 'date');
  else checkDate(work, date, 'date', book);
}

/** There is no second try, since a document is undone once. */
function warnIfUndoneLater(work: Work, original: StoredDocument, date: CalendarDate): void {
  const dated = `The ${documentName(original.type)} ${formatDocumentId(original.id)} is dated ${original.date}`;
  if (isSettlement(original) && date > original.date) {
    work.warn(
      'UNDONE_LATER',
      `${dated}, and will stand until ${date}. Its transfers can then be settled only from ${date} on. If its date was the mistake, reverse it on ${original.date}.`,
      'date',
    );
  } else if (isLaterYear(date, original.date)) {
    work.warn(
      'UNDONE_LATER',
      `${dated}, and ${date} is in a later fiscal year. The figures of fiscal year ${fiscalYearOf(original.date)} will stand, and anything that it spent comes back as receipt 5300. Check the year.`,
      'date',
    );
  }
}

function reverse(work: Work, type: DocumentType, { id, date, memo }: Request): Posted {
  const { db } = work;
  const original = requireDocument(db, id, type);
  const posted = entriesOf(db, original.id);
  checkNotReversed(db, original);
  if (original.reverses !== null) {
    const undone = formatDocumentId(original.reverses);
    refuse('ALREADY_VOIDED', 'id', `${id} is itself the reversal of ${undone}. To bring that back, post it again.`);
  }
  checkReversalDate(work, original, posted[0]?.book, date);
  voidCheck(work, { documentId: original.id }, date);
  const advanced = db.select().from(advances).where(eq(advances.documentId, original.id)).all();
  for (const advance of advanced) checkOutstanding(work, advance, advance.amount, date, 'id');
  work.faults.stop();
  warnIfUndoneLater(work, original, date);

  const changes = new OrderChanges(work, date);
  changes.undo(original);
  const entries = reversalEntries(posted, date);
  if (type === 'journal-entry' && entries.length > 0 && entries.every((entry) => entry.lines.length === 0)) {
    work.faults.stopAt(
      'NOTHING_TO_POST',
      'date',
      `${id} only moved an earlier year's expenditure between accounts, and that stands. Reverse it in its own year.`,
    );
  }
  if (type === 'bank-transfer') warnOfOverdrafts(work, entries, 'id');
  deriveRefundAccounts(
    work,
    entries.flatMap((entry) => entry.lines),
  );

  const document = post(work, {
    type: UNDONE_BY[type] ?? 'reversal',
    date,
    number: original.number,
    party: original.party,
    memo: memo ?? `Undoes ${formatDocumentId(original.id)}`,
    body: { memo },
    reverses: original.id,
    broughtIn: true,
    entries: [...entries, ...changes.entries()],
    ...transfersUndone(db, original, date),
  });
  changes.record(document.id);
  for (const { lender, borrower, amount } of advanced)
    recordAdvance(db, { documentId: document.id, date, lender, borrower, amount: negate(amount) });
  reversePayrollRecords(work, original, document);
  return postedView(document);
}

export function reversing(type: DocumentType): Command<Request, Posted> {
  return command(`${type}.reverse`, (work, request: Request) => reverse(work, type, request));
}
