// Money out, payment by payment.

import { and } from 'drizzle-orm';
import { documents } from '../../../db/schema/index.js';
import type { CalendarDate } from '../../core/dates.js';
import type { DocumentType } from '../../core/documents.js';
import { type Cents, ZERO } from '../../core/money.js';
import type { Books } from '../../ledger/books.js';
import { documentsWhere } from '../../ledger/documents/documents.js';
import { NOT_ERASED } from '../../ledger/documents/erased.js';
import { isOwnDocument } from '../../ledger/documents/own-documents.js';
import { column, type Report } from '../../reports/engine.js';
import { SOURCE_COLUMNS } from '../../reports/line-columns.js';
import type { Selection } from '../../reports/selection.js';
import { paymentsToVendors, vendorTotals } from './vendor-reports.js';

interface Payment {
  date: CalendarDate;
  documentId: number;
  type: DocumentType;
  number: string | null;
  party: string | null;
  memo: string | null;
  bank: string;
  amount: Cents;
  voidedOn: CalendarDate | null;
  clearedOn: CalendarDate | null;
}

// Every numbered check, and each disbursement that has no number. A void or clearing after the last date is not known yet.
const paymentsWhere = (checks: string, unnumbered: string): string => `
  select date, documentId, type, number, party, memo, bank, amount,
    iif(voided_on <= :to, voided_on, null) as voidedOn, iif(cleared_on <= :to, cleared_on, null) as clearedOn
  from (
    select checks.date, document_id as documentId, type, checks.number, party, memo, bank, amount, voided_on, cleared_on, checks.id as place
    from checks join documents on documents.id = document_id where ${checks}
    union all
    select date, id, type, null, party, memo, coalesce(body ->> 'bank', '200'),
      (select coalesce(sum(amount), 0) from entries join lines on entry_id = entries.id join accounts on accounts.id = account_id
       where document_id = paid.id and entries.book = 'cash' and kind <> 'balance-sheet'),
      (select date from documents where reverses = paid.id), null, 0
    from documents as paid where +type = 'disbursement' and number is null and ${unnumbered}
  )
  where documentId ${NOT_ERASED} order by date, documentId, place`;
const PAYMENTS = paymentsWhere('checks.date between :from and :to', 'date between :from and :to');
// These are found by how they ended, since most of those that were written in all the years have cleared.
const OUTSTANDING = paymentsWhere(
  `+checks.date between :from and :to and checks.id in (
    select id from checks where cleared_on > :to
    union all select id from checks where cleared_on is null and voided_on > :to
    union all select id from checks where cleared_on is null and voided_on is null)`,
  // Only a numbered check is outstanding, and no document has this id.
  'id = 0',
);

function* payments({ db }: Books, { from, to, bank, outstanding, accounts }: Selection): Iterable<Payment> {
  const ofDays = and(documentsWhere({ type: 'disbursement', from, to }), isOwnDocument({ accounts }, documents.id));
  const own =
    accounts &&
    new Set(
      db
        .select()
        .from(documents)
        .where(ofDays)
        .all()
        .map(({ id }) => id),
    );
  for (const payment of db.$client
    .prepare<object, Payment>(outstanding ? OUTSTANDING : PAYMENTS)
    .iterate({ from, to })) {
    if (own && !own.has(payment.documentId)) continue;
    const isOutstanding = payment.number !== null && payment.voidedOn === null && payment.clearedOn === null;
    if ((bank ?? payment.bank) === payment.bank && (isOutstanding || !outstanding)) yield payment;
  }
}

const chkreg: Report<Payment> = {
  name: 'chkreg',
  title: 'Check register',
  purpose: 'Checks and payments written, voided, cleared or outstanding',
  group: 'Documents',
  permission: 'payments:read',
  narrows: true,
  archived: 'monthly',
  options: ['from', 'to', 'bank', 'outstanding'],
  rows: payments,
  columns: [
    ...SOURCE_COLUMNS,
    column('bank', 'Bank', 'code', (row) => row.bank),
    column('amount', 'Amount', 'amount', (row) => row.amount),
    column('voided', 'Voided', 'amount', (row) => (row.voidedOn ? row.amount : ZERO)),
    column('voidedOn', 'Voided on', 'date', (row) => row.voidedOn),
    column('clearedOn', 'Cleared on', 'date', (row) => row.clearedOn),
  ],
};

export const REGISTERS: Report[] = [chkreg, vendorTotals, paymentsToVendors];
