// Voiding or reversing a document: its exact opposite on a date of its own, once.

import { eq } from 'drizzle-orm';
import { type Static, Type } from 'typebox';
import { advances, itemMovements, openTransfers, payrollDocuments } from '../../../db/schema/index.js';
import { type DocumentType, documentName, formatDocumentId } from '../../core/documents.js';
import { negate } from '../../core/money.js';
import { DateText, Fields, Memo } from '../../core/wire.js';
import { voidCheck } from '../../ledger/checks.js';
import { checkNotReversed, entriesOf, requireDocument, type StoredDocument } from '../../ledger/documents.js';
import { post } from '../../ledger/journal.js';
import { checkDate } from '../../ledger/posting-dates.js';
import { type Posted, postedView } from '../../ledger/views.js';
import { type Command, command, type Work } from '../../ledger/work.js';
import { insertItemMovement, linkDocument } from '../payroll/records.js';
import { OrderChanges } from '../purchasing/order-changes.js';
import { deriveRefundAccounts } from '../refund-accounts.js';
import { isLaterYear } from '../reversal-rule.js';
import { checkOutstanding, recordAdvance } from './advances.js';
import { reversalEntries } from './treasury-rule.js';

export const Reversal = Fields({ date: DateText, memo: Type.Optional(Memo) });
type Request = { id: string } & Static<typeof Reversal>;

/** Undoes what the original recorded of payroll items, and keeps the reversal among payroll's documents. */
function reversePayrollRecords({ db }: Work, original: StoredDocument, reversal: StoredDocument): void {
  if (!db.select().from(payrollDocuments).where(eq(payrollDocuments.documentId, original.id)).get()) return;
  linkDocument(db, reversal);
  for (const { id: _id, ...moved } of db
    .select()
    .from(itemMovements)
    .where(eq(itemMovements.documentId, original.id))
    .all()) {
    insertItemMovement(db, { ...moved, documentId: reversal.id, date: reversal.date, amount: negate(moved.amount) });
  }
}

function reverse(work: Work, type: DocumentType, { id, date, memo }: Request): Posted {
  const { db } = work;
  const original = requireDocument(db, id, type);
  const posted = entriesOf(db, original.id);
  checkNotReversed(db, original);
  if (date < original.date) {
    work.faults.add(
      'DATE_OUT_OF_RANGE',
      'date',
      `The ${documentName(type)} ${id} is dated ${original.date}, after ${date}. Use that date or a later one.`,
    );
  }
  checkDate(work, date, 'date', posted[0]?.book);
  voidCheck(work, { documentId: original.id }, date);
  const advanced = db.select().from(advances).where(eq(advances.documentId, original.id)).all();
  for (const advance of advanced) checkOutstanding(work, advance, advance.amount, date, 'id');
  work.faults.stop();

  const changes = new OrderChanges(work, date);
  changes.voidPayment(original.id, { restore: !isLaterYear(date, original.date) });
  const entries = reversalEntries(posted, date);
  if (type === 'journal-entry' && entries.length > 0 && entries.every((entry) => entry.lines.length === 0)) {
    work.faults.stopAt(
      'NOTHING_TO_POST',
      'date',
      `${id} only moved an earlier year's expenditure between accounts, and that stands. Reverse it in its own year.`,
    );
  }
  deriveRefundAccounts(
    work,
    entries.flatMap((entry) => entry.lines),
  );
  // A transfer that is still open ends here. One that was settled is now owed the other way.
  const transfers = db.select().from(openTransfers).where(eq(openTransfers.documentId, original.id)).all();
  const owedBack = transfers.filter(({ settledBy }) => settledBy !== null);

  const document = post(work, {
    type: type === 'disbursement' ? 'disbursement-void' : 'reversal',
    date,
    number: original.number,
    party: original.party,
    memo: memo ?? `Undoes ${formatDocumentId(original.id)}`,
    body: { memo },
    reverses: original.id,
    entries: [...entries, changes.entry()],
    settles: transfers.filter(({ settledBy }) => settledBy === null),
    opens: owedBack.map(({ id: _id, settledBy: _by, settledOn: _on, ...transfer }) => ({
      ...transfer,
      amount: negate(transfer.amount),
    })),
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
