// Purchase orders as a table: a row for each item, or for each account that an item is split over.

import { partsOf, stepOf } from '../../api/imports.js';
import { AMOUNT, documentsOf, readRows, SAMPLE_ACCOUNTS, tableKind, validateSame } from '../../api/table-import.js';
import { parseAmount, sum } from '../../core/money.js';
import { totalEntered } from '../../core/reconciling.js';
import { exactCents, extended } from '../../core/written-numbers.js';
import type { Row } from '../../platform/tables/row.js';
import { findVendor } from '../../posting/purchasing/vendors.js';
import { placeOrder } from './orders.js';
import { newVendor } from './vendor-import.js';

function pricedAmount(row: Row<'quantity' | 'price'>, hasQuantities: boolean): string | undefined {
  const [quantity, price] = [hasQuantities ? row.decimal('quantity') : '1', row.decimal('price')];
  if (quantity === undefined || price === undefined) return undefined;
  const amount = extended(quantity, price);
  if (exactCents(amount) !== undefined && !amount.startsWith('-')) return amount;
  return row.fault('price', {
    cause: `comes to ${amount}, which an order line cannot be.`,
    remedy: 'Net a discount off its item.',
  });
}

type OrderRow = { row: number; source: Row<'amount'>; number: string; item: number; amount: string; share?: string };

/** An item that is split over accounts has a row for each, whose amounts must add up to the item's price. */
function validateShares(rows: readonly OrderRow[]): void {
  for (const own of documentsOf(rows, ({ number, item, share }) => (share && item ? `${number} ${item}` : undefined))) {
    const [{ amount, source }] = own;
    const shares = own.map((each) => parseAmount(each.share ?? amount));
    if (sum(shares) !== parseAmount(amount) || shares.some((share) => share < 0)) {
      source.fault('amount', {
        cause: `does not add up, with any other rows of its item, to the ${amount} of its quantity and price.`,
        remedy: 'Correct it, or remove the column.',
      });
    }
  }
}

const orderStep = stepOf(placeOrder, ({ date, number, payee, vendor, lines }) => [
  { of: 'purchase-order', date, number, name: payee ?? `Vendor ${vendor}`, amount: totalEntered(lines) },
]);

export const orderImport = tableKind({
  name: 'purchase-orders',
  permission: 'orders:post',
  summary: 'Place purchase orders from a file',
  account: 'required',
  columns: {
    number: { names: ['PO Number', 'Purchase Order Number'] },
    date: { names: ['Date'] },
    vendor: { names: ['Vendor Number'], optional: true },
    vendorName: { names: ['Vendor Name'], optional: true },
    item: { names: ['Item Number'], optional: true },
    description: { names: ['Item Description'], optional: true },
    quantity: { names: ['Quantity', 'Qty'], optional: true, figures: true },
    price: { names: ['Unit Price'], figures: true },
    amount: { ...AMOUNT, optional: true },
  },
  about: ['po', 'order'],
  standings: { void: 'leave out', reversed: 'leave out', pending: 'leave out', failed: 'leave out' },
  documentOf: (row) => row.written('number'),
  template: ({ day, fiscalYear }) => [
    ['PO Number', 'Date', 'Vendor Number', 'Item Number', 'Item Description', 'Quantity', 'Unit Price', 'Account'],
    [`${fiscalYear % 100}00001`, day, '100', '1', 'Copy paper, case', '12', '41.75', SAMPLE_ACCOUNTS.supplies],
  ],
  map(table, { db }) {
    for (const row of table.rows) table.marks.validateSide(row, 'debit');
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
    validateShares(rows);
    const unknown = documentsOf(
      rows.filter(({ vendor }) => vendor !== undefined && !findVendor(db, vendor)),
      (row) => row.vendor,
    );
    const newVendors = unknown.map(([{ row, vendor: number = '', vendorName: name = `Vendor ${number}` }]) =>
      newVendor(table.warnings, row, number, name),
    );
    const orders = documentsOf(rows, (row) => row.number).map((own) => {
      validateSame(own, 'date', 'vendor');
      const [{ row, number, date, vendorName }] = own;
      const vendor = own.find((each) => each.vendor)?.vendor;
      const inOrder = own.toSorted((left, right) => left.item - right.item);
      const lines = inOrder.map(({ account, amount, share, description }) => ({
        account,
        amount: share ?? amount,
        description,
      }));
      return orderStep({ number, date, vendor, payee: vendorName, lines }, row, partsOf('lines', inOrder));
    });
    return [...newVendors, ...orders];
  },
});
