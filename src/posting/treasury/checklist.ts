import { type ChecklistRow, notedTotals } from '../../api/checklist.js';
import { cashAccountOf } from '../../core/account-codes.js';
import { fiscalYearOf, lastDay } from '../../core/dates.js';
import { subtract, totalsBy } from '../../core/money.js';
import { openAt } from '../../ledger/documents/open-transfers.js';
import { oneSided, TRANSFER_CODES, unrepaid } from './between-funds.js';

export const TREASURY_ROWS: ChecklistRow[] = [
  {
    name: 'open-transfers',
    place: 30,
    title: 'The funds have moved what they owe each other',
    remedy: 'Make the bank transfer, and record it as a payroll or interfund settlement.',
    report: 'interfund',
    // Payroll's and the others are settled apart, so one never offsets the other.
    find: (books, period) =>
      (['payroll', 'entry'] as const).flatMap((kind) => {
        const open = openAt(books.db, lastDay(period)).filter(({ source }) => source === kind);
        const recoding = books.recoding(fiscalYearOf(period));
        return notedTotals(totalsBy(open, ({ dueAccount }) => recoding.shown(cashAccountOf(dueAccount))));
      }),
  },
  {
    name: 'one-sided-transfers',
    place: 70,
    title: 'Transfers and advances out equal those in',
    remedy: 'Find the receipt or disbursement that posted one side alone, and post the other side.',
    report: 'revsum',
    find: (books, period) =>
      oneSided(books, period).map(({ kind, paid, received }) => ({
        subject: `${TRANSFER_CODES[kind].words}: out less in`,
        amount: subtract(paid, received),
      })),
  },
  {
    name: 'unrepaid-advances',
    place: 90,
    juneOnly: true,
    title: 'Advances are repaid',
    remedy: 'Repay each, or leave it to be repaid next year.',
    report: 'finsumm',
    find: (books, period) =>
      unrepaid(books, period).map(({ lender, borrower, amount }) => ({
        subject: `${borrower} owes ${lender}`,
        amount,
      })),
  },
];
