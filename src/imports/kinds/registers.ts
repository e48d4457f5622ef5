// Files of money in and out, and of orders.
import { LIMITS } from '../../core/limits.js';
import { AMOUNT_PATTERN, displayAmount, formatAmount, negate, parseAmount, sum } from '../../core/money.js';
import { extended } from '../../core/written-numbers.js';
import { findVendor } from '../../posting/purchasing/vendors.js';
import type { ColumnSpec } from '../../tables/columns.js';
import type { DataTable } from '../../tables/read-table.js';
import type { Row } from '../../tables/row.js';
import { partsOf, type Step, step } from '../plan.js';
import { SAMPLE_ACCOUNTS } from './chart.js';
import { AMOUNT, BANK, bankOf, checkSame, documentsOf, MEMO, readRows, tableKind } from './table-kind.js';

const { supplies, taxes } = SAMPLE_ACCOUNTS;
const DATE: ColumnSpec = { names: ['Date'] };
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

function pricedAmount(row: Row<'quantity' | 'price'>, hasQuantities: boolean): string | undefined {
  const [quantity, price] = [hasQuantities ? row.decimal('quantity') : '1', row.decimal('price')];
  if (quantity === undefined || price === undefined) return undefined;
  const amount = extended(quantity, price);
  if (new RegExp(AMOUNT_PATTERN).test(amount) && !amount.startsWith('-')) return amount;
  return row.fault('price', `comes to ${amount}, which an order line cannot be. Net a discount off its item`);
}

type OrderRow = { row: number; source: Row<'amount'>; number: string; item: number; amount: string; share?: string };

/** An item that is split over accounts has a row for each, whose amounts must add up to the item's price. */
function checkShares(rows: readonly OrderRow[]): void {
  for (const own of documentsOf(rows, ({ number, item, share }) => (share && item ? `${number} ${item}` : undefined))) {
    const [{ amount, source }] = own;
    const shares = own.map((each) => parseAmount(each.share ?? amount));
    if (sum(shares) !== parseAmount(amount) || shares.some((share) => share < 0)) {
      source.fault(
        'amount',
        `does not add up, with any other rows of its item, to the ${amount} of its quantity and price. Correct it, or remove the column`,
      );
    }
  }
}

export const purchaseOrders = tableKind({
  summary: 'Place purchase orders from a file',
  account: 'required',
  columns: {
    number: { names: ['PO Number', 'Purchase Order Number'] },
    date: DATE,
    vendor: { names: ['Vendor Number'], optional: true },
    vendorName: { names: ['Vendor Name'], optional: true },
    item: { names: ['Item Number'], optional: true },
    description: { names: ['Item Description'], optional: true },
    quantity: { names: ['Quantity', 'Qty'], optional: true, figures: true },
    price: { names: ['Unit Price'], figures: true },
    amount: { ...AMOUNT, optional: true },
  },
  template: [
    ['PO Number', 'Date', 'Vendor Number', 'Item Number', 'Item Description', 'Quantity', 'Unit Price', 'Account'],
    ['2600001', '2025-08-04', '100', '1', 'Copy paper, case', '12', '41.75', supplies],
  ],
  map(table, { db }) {
    const rows = readRows(table, (row) => ({
      number: row.identifier('number'),
      date: row.date('date'),
      account: row.account('expenditure'),
      amount: pricedAmount(row, table.placeOf('quantity') !== undefined),
      more: {
        share: row.has('amount') ? row.amount('amount') : undefined,
        vendor: row.optionalIdentifier('vendor'),
        vendorName: row.optionalText('vendorName'),
        description: row.optionalText('description'),
        item: row.has('item') ? Number(row.decimal('item')) : 0,
      },
    }));
    checkShares(rows);
    const unknown = documentsOf(
      rows.filter(({ vendor }) => vendor !== undefined && !findVendor(db, vendor)),
      (row) => row.vendor,
    );
    const newVendors = unknown.map(([{ row, vendor: number = '', vendorName: name = `Vendor ${number}` }]) => {
      table.warnings.push({
        code: 'VENDOR_CREATED',
        message: `Row ${row}: vendor ${number} did not exist and was created as "${name}".`,
      });
      return step('createVendor', { number, name }, row);
    });
    const orders = documentsOf(rows, (row) => row.number).map((own) => {
      checkSame(own, 'date', 'vendor');
      const [{ row, number, date, vendorName }] = own;
      const vendor = own.find((each) => each.vendor)?.vendor;
      const inOrder = own.toSorted((left, right) => left.item - right.item);
      const lines = inOrder.map(({ account, amount, share, description }) => ({
        account,
        amount: share ?? amount,
        description,
      }));
      return step('placeOrder', { number, date, vendor, payee: vendorName, lines }, row, partsOf('lines', inOrder));
    });
    return [...newVendors, ...orders];
  },
});
