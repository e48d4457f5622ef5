// Files of money in and out.

import { LIMITS } from '../../core/limits.js';
import { displayAmount, formatAmount, negate, parseAmount, sum } from '../../core/money.js';
import type { ColumnSpec } from '../../tables/columns.js';
import type { DataTable } from '../../tables/read-table.js';
import { partsOf, type Step, step } from '../plan.js';
import { AMOUNT, BANK, bankOf, DATE, documentsOf, MEMO, readRows, SAMPLE_ACCOUNTS, tableKind } from './table-kind.js';

const { supplies, taxes } = SAMPLE_ACCOUNTS;
const DESCRIPTION: ColumnSpec = { names: ['Description'], optional: true };

type RegisterKey = 'number' | 'date' | 'party' | 'amount' | 'bank' | 'memo' | 'description';

interface Listed {
  row: number;
  parts: Step['parts'];
  number?: string;
  party: string;
  shared: {
    date: string;
    bank?: string;
    memo?: string;
    lines: { account: string; amount: string; description?: string }[];
  };
}

/** Rows that share a number, date and bank are one document. A row with no number is one by itself. */
function readRegister(table: DataTable<RegisterKey>, credit: 'negative' | undefined): Listed[] {
  const rows = readRows(table, (row) => ({
    date: row.date('date'),
    party: row.text('party'),
    account: row.account('expenditure', 'revenue'),
    amount: row.amount('amount', credit),
    more: {
      number: row.optionalIdentifier('number'),
      bank: bankOf(row),
      memo: row.optionalText('memo', LIMITS.memo),
      description: row.optionalText('description'),
    },
  }));

  return documentsOf(rows, ({ number, date, bank }) => number && JSON.stringify([number, date, bank])).map((own) => {
    const [{ row, number, party, date, bank }] = own;
    const other = own.find((each) => each.party !== party);
    if (other) {
      table.warnings.push({
        code: 'DUPLICATE_CHECK',
        message: `Rows ${row} and ${other.row} share a number and date but not a name. They are one document, of ${party}.`,
      });
    }
    const lines = own.map(({ account, amount, description }) => ({ account, amount, description }));
    return {
      row,
      parts: partsOf('lines', own),
      number,
      party,
      shared: { date, bank, memo: own.find((each) => each.memo)?.memo, lines },
    };
  });
}

export const receipts = tableKind({
  summary: 'Post receipts from a file',
  account: 'required',
  columns: {
    number: { names: ['Receipt Number'] },
    date: DATE,
    party: { names: ['Received From'] },
    amount: AMOUNT,
    bank: BANK,
    memo: MEMO,
    description: DESCRIPTION,
  },
  template: [
    ['Receipt Number', 'Date', 'Received From', 'Account', 'Amount'],
    ['501', '2025-08-15', 'County auditor', taxes, '4200000.00'],
  ],
  map: (table) =>
    readRegister(table, undefined).map(({ row, parts, number, party, shared }) =>
      step('postReceipt', { ...shared, receivedFrom: party, receiptNumber: number }, row, parts),
    ),
});

export const disbursements = tableKind({
  summary: 'Post disbursements from a file, such as a check register',
  account: 'required',
  columns: {
    number: { names: ['Check Number'] },
    date: DATE,
    party: { names: ['Payee'] },
    amount: AMOUNT,
    bank: BANK,
    memo: MEMO,
    description: DESCRIPTION,
  },
  template: [
    ['Check Number', 'Date', 'Payee', 'Account', 'Amount'],
    ['1001', '2025-09-02', 'Example Paper Co.', supplies, '312.50'],
  ],
  map: (table) =>
    readRegister(table, 'negative').map(({ row, parts, number, party, shared }) => {
      const total = sum(shared.lines.map((line) => parseAmount(line.amount)));
      if (total >= 0) return step('postDisbursement', { ...shared, payee: party, checkNumber: number }, row, parts);
      table.warnings.push({
        code: 'POSTED_AS_RECEIPT',
        message: `Row ${row}: this totals ${displayAmount(total)}, as a void does, and is posted as a reduction of expenditure.`,
      });
      const lines = shared.lines.map((line) => ({ ...line, amount: formatAmount(negate(parseAmount(line.amount))) }));
      return step('postReceipt', { ...shared, lines, receivedFrom: party, receiptNumber: number }, row, parts);
    }),
});
