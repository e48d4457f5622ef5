import type { Db } from '../../../../db/connection.js';
import { addressLines } from '../../../core/addresses.js';
import { formatDocumentId } from '../../../core/documents.js';
import { refuse } from '../../../core/errors.js';
import { displayAmount, ZERO } from '../../../core/money.js';
import type { Books } from '../../../ledger/books.js';
import { findDocument, validateNotReversed } from '../../../ledger/documents/documents.js';
import { command } from '../../../ledger/write/work.js';
import { job, lengthy } from '../../../platform/threads/job.js';
import { drawForm, type PrintedForm } from '../../../reports/render/pdf/form.js';
import { PDF, printedDate, Sheets } from '../../../reports/render/pdf/sheets.js';
import { letterhead } from '../../form-wording.js';
import { enteredLines } from '../invoice-payments.js';
import { downloadsOf, recordDownload, warnOfRepeat } from '../runs/downloads.js';
import {
  checksOf,
  invoicesPaidBy,
  type Run,
  type RunCheck,
  type RunPayment,
  requireRun,
  standingPayments,
} from '../runs/run-store.js';
import { checkLayoutOf } from './check-layout.js';
import { drawCheck, drawRulers, type StubLine } from './draw-check.js';

export interface Printing {
  id: string;
  from?: string;
  through?: string;
}

function stubLinesOf(db: Db, payment: RunPayment): StubLine[] {
  return invoicesPaidBy(db, payment).map((invoice) => {
    const lines = enteredLines(db, invoice);
    const orders = [...new Set(lines.flatMap(({ order }) => (order ? `Order ${order.number}` : [])))];
    const said = findDocument(db, invoice.documentId)?.memo ?? lines[0]?.description;
    return { ...invoice, about: [...orders, ...(said ? [said] : [])].join(', ') };
  });
}

/** A check that is void or has cleared is never printed, since the copy could be presented. */
function checksToPrint({ db }: Books, { id, ...range }: Printing): { run: Run; checks: RunCheck[] } {
  const run = requireRun(db, id);
  validateNotReversed(db, run);
  const checks = checksOf(db, run.id, range).filter(({ clearedOn }) => clearedOn === null);
  if (checks.length > 0) return { run, checks };
  return refuse('NOT_FOUND', 'id', {
    cause: `Payment run ${id} has no check to print${(range.from ?? range.through) ? ' with those numbers' : ''}.`,
    remedy: 'Only a check that is neither void nor cleared is printed.',
  });
}

export const logPrinting = command('checks.download', (work, input: Printing): object => {
  const { run } = checksToPrint(work, input);
  const first = downloadsOf(work.db, run.id).find(({ kind }) => kind === 'checks');
  if (first) warnOfRepeat(work, 'checks', first);
  recordDownload(work, run.id, 'checks');
  return {};
});

export const checksJob = lengthy(
  job('checks', (books, input: Printing) => {
    const { run, checks } = checksToPrint(books, input);
    const [id, layout] = [formatDocumentId(run.id), checkLayoutOf(books, run.bank)];
    const sheets = new Sheets(`Checks of payment run ${id}`, books.now);
    function* drawing(): Iterable<void> {
      for (const check of checks) {
        const invoices = stubLinesOf(books.db, check);
        yield drawCheck(sheets, layout, { ...check, district: books.district.name, date: run.date, invoices });
      }
    }
    return { mediaType: PDF, fileName: `checks-${id}.pdf`, chunks: sheets.chunks(drawing()) };
  }),
);

/** It is for nothing and to nobody, so it can be printed on real stock too. */
export const testPageJob = job('check-test-page', (books, { bank }: { bank: string }) => {
  const [layout, date] = [checkLayoutOf(books, bank), books.today];
  const sheets = new Sheets('Test page for checks', books.now);
  const invoices = Array.from({ length: layout.invoicesOnStub }, (_, index) => ({
    number: `TEST-${index + 1}`,
    date,
    about: 'A full stub',
    amount: ZERO,
  }));
  const payee = { vendor: '0', payee: 'VOID: TEST PAGE', address: 'Street\nSuite\nCity, State and ZIP' };
  const check = { ...payee, district: books.district.name, checkNumber: 'VOID', date, amount: ZERO, invoices };
  drawCheck(sheets, layout, check, 'VOID: NOT NEGOTIABLE');
  drawRulers(sheets);
  return { mediaType: PDF, fileName: 'check-test-page.pdf', chunks: sheets.chunks([]) };
});

function adviceOf(books: Books, run: Run, payment: RunPayment): PrintedForm {
  const { id, checkNumber, vendor, payee, address, amount } = payment;
  return {
    from: letterhead(books),
    title: 'Remittance advice',
    facts: [
      checkNumber === null ? ['Paid by ACH', formatDocumentId(id)] : ['Check', checkNumber],
      ['Date', printedDate(run.date)],
    ],
    parties: [{ label: `Vendor ${vendor}`, lines: [payee, ...addressLines(address)] }],
    columns: [
      { label: 'Invoice', width: 120 },
      { label: 'Date', width: 60 },
      { label: 'For' },
      { label: 'Amount', width: 76, alignRight: true },
    ],
    rows: stubLinesOf(books.db, payment).map((line) => [
      line.number,
      printedDate(line.date),
      line.about,
      displayAmount(line.amount),
    ]),
    total: displayAmount(amount),
    notes: [],
  };
}

/** For the vendors that get no stub, or whose invoices do not all fit on theirs. */
export const advicesJob = job('remittance-advices', (books, input: { id: string }) => {
  const { db } = books;
  const run = requireRun(db, input.id);
  const [id, { invoicesOnStub }] = [formatDocumentId(run.id), checkLayoutOf(books, run.bank)];
  const advised = standingPayments(db, run.id).filter(
    (payment) => payment.checkNumber === null || invoicesPaidBy(db, payment).length > invoicesOnStub,
  );
  if (advised.length === 0)
    refuse('NOT_FOUND', 'id', {
      cause: `Payment run ${id} needs no remittance advice: it has no electronic payment, and no stub is too short.`,
      remedy: 'Mail the checks as they are.',
    });
  const sheets = new Sheets(`Remittance advices of payment run ${id}`, books.now);
  function* drawing(): Iterable<void> {
    for (const payment of advised) yield* drawForm(sheets, adviceOf(books, run, payment));
  }
  return { mediaType: PDF, fileName: `remittances-${id}.pdf`, chunks: sheets.chunks(drawing()) };
});
