// Everything that makes up what vendors were paid in a calendar year.
//
// Only what stands is read. So a void, whatever its own date, takes its payment out of the year in which that was made.

import type { Db } from '../../../db/connection.js';
import { groupBy } from '../../core/collections.js';
import type { CalendarDate } from '../../core/dates.js';
import type { DocumentType } from '../../core/documents.js';
import { type Cents, negate, parseAmount, sum } from '../../core/money.js';
import { STANDS } from '../../ledger/documents/erased.js';
import { paidBeforeBooks } from '../purchasing/paid-before.js';
import { ADJUSTMENT, type Adjustment } from './adjustments.js';
import type { Form } from './forms.js';

/** The lines of one document that name the same form. */
export interface Paid {
  vendor: string;
  /** Without one, it goes on its vendor's. */
  form?: Form | 'none';
  amount: Cents;
  /** What the old system paid has none. */
  source?: Source;
}

export interface Source {
  documentId: number;
  type: DocumentType;
  date: CalendarDate;
  number: string | null;
  party: string | null;
  memo: string | null;
}
export type Stored = Source & { body: string };

export const SOURCE_FIELDS = 'id as documentId, type, date, number, party, memo, body';

export interface TaxedLines {
  vendor: string;
  lines: { account: string; amount: string; form?: Paid['form'] }[];
}

export const januaryFirst = (year: number): CalendarDate => `${year}-01-01`;
export const decemberLast = (year: number): CalendarDate => `${year}-12-31`;

/** A payment of invoices holds their lines, a credit memo's among them. */
function* paymentsAndRefunds(db: Db, from: CalendarDate, to: CalendarDate): Iterable<Paid> {
  const select = db.$client.prepare<[string, string], Stored>(
    `select ${SOURCE_FIELDS} from documents where +type in ('disbursement', 'receipt') and date between ? and ?
     and body ->> 'vendor' is not null and ${STANDS} order by date, id`,
  );
  for (const { body, ...source } of select.iterate(from, to)) {
    const { vendor, lines }: TaxedLines = JSON.parse(body);
    for (const [form, own] of groupBy(lines, (line) => line.form)) {
      const total = sum(own.map(({ amount }) => parseAmount(amount)));
      yield { vendor, form, amount: source.type === 'receipt' ? negate(total) : total, source };
    }
  }
}

function adjustments(db: Db, year: number): Paid[] {
  const select = db.$client.prepare<[string, number], Stored>(
    `select ${SOURCE_FIELDS} from documents where type = ? and body ->> 'year' = ? and ${STANDS} order by date, id`,
  );
  return select.all(ADJUSTMENT, year).map(({ body, ...source }) => {
    const { vendor, form, amount }: Adjustment = JSON.parse(body);
    return { vendor, form, amount: parseAmount(amount), source };
  });
}

/** From January 1 through a day. The old system's totals and adjustments are of the year as a whole. */
export function paidThrough(db: Db, to: CalendarDate): Paid[] {
  const year = Number(to.slice(0, 4));
  return [
    ...[...paidBeforeBooks(db, year)].map(([vendor, amount]) => ({ vendor, amount })),
    ...paymentsAndRefunds(db, januaryFirst(year), to),
    ...adjustments(db, year),
  ];
}
