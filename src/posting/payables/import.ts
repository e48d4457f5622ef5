// A check register.

import { type Content, partsOf, type Step, stepOf } from '../../api/imports.js';
import { SAMPLE_ACCOUNTS, tableKind } from '../../api/table-import.js';
import { explained } from '../../core/errors.js';
import { displayAmount, formatAmount, negate, parseAmount } from '../../core/money.js';
import { totalEntered } from '../../core/reconciling.js';
import type { ColumnSpec } from '../../platform/tables/columns.js';
import type { DataTable } from '../../platform/tables/read-table.js';
import { type Listed, REGISTER_COLUMNS, REGISTER_MEANINGS, type RegisterKey, readRegister } from '../registers/rows.js';
import { thenVoiding } from '../registers/void-steps.js';
import { settleVoids } from '../registers/voids.js';
import { receiptStep } from '../treasury/imports.js';
import { type Disbursement, postDisbursement } from './disbursements.js';
import { unpaidInvoiceWarner } from './paid-twice.js';
import { RegisterLinks } from './register-links.js';

const { supplies } = SAMPLE_ACCOUNTS;

const validateContent = ({ date, checkNumber, payee, lines }: Disbursement): Content => ({
  of: 'disbursement',
  date,
  number: checkNumber,
  name: payee,
  amount: totalEntered(lines),
});
const postedStep = stepOf(postDisbursement, (check) => [validateContent(check)]);
const voidedStep = thenVoiding('disbursement', postDisbursement, validateContent);

function validateStep(
  listed: Listed,
  links: RegisterLinks,
  warnIfInvoiced: ReturnType<typeof unpaidInvoiceWarner>,
): Step {
  const { row, number, party, date, bank, memo, voidedOn } = listed;
  const own = links.linesOf(listed);
  const lines = own.map(({ account, amount, description, order }) => ({ account, amount, description, order }));
  const check = { date, bank, memo, lines, payee: party, checkNumber: number, vendor: links.vendorOf(listed) };
  if (!voidedOn) warnIfInvoiced({ row, vendor: check.vendor, payee: party, amount: listed.total });
  return voidedOn
    ? voidedStep({ ...check, voidedOn }, row, partsOf('lines', own))
    : postedStep(check, row, partsOf('lines', own));
}

function refundStep({ warnings }: DataTable<RegisterKey>, listed: Listed): Step {
  const unlinked =
    listed.vendor || listed.lines.some(({ order }) => order)
      ? ' It changes no order, nor what its vendor was paid.'
      : '';
  warnings.push(
    explained('POSTED_AS_RECEIPT', `row ${listed.row}`, {
      cause: `Row ${listed.row}: this totals ${displayAmount(listed.total)}, as a void does, and is posted as a reduction of expenditure.${unlinked}`,
      figures: { amount: formatAmount(listed.total) },
    }),
  );
  const lines = listed.lines.map((line) => ({ ...line, amount: formatAmount(negate(parseAmount(line.amount))) }));
  return receiptStep({ ...listed, lines, voidedOn: undefined });
}

export const CHECK_COLUMNS = {
  number: { names: ['Check Number', 'Check No', 'Check', 'Number'], optional: true },
  date: { names: ['Date', 'Check Date'], inBooks: true },
  party: { names: ['Payee', 'Payee Name', 'Payee or payer', 'Vendor Name', 'Primary Name', 'Name', 'Paid To'] },
  vendor: { names: ['Vendor Number', 'Vendor No', 'Vendor Num', 'Vendor ID', 'Vendor Code'], optional: true },
  order: { names: ['PO Number', 'Purchase Order Number', 'PO No', 'PO Num', 'Purchase Order', 'PO'], optional: true },
  item: { names: ['Item Number', 'PO Item Number', 'PO Item', 'PO Line', 'Item No', 'Item'], optional: true },
} satisfies Record<string, ColumnSpec>;

export const disbursementImport = tableKind({
  name: 'disbursements',
  permission: 'payments:post',
  summary: 'Post disbursements from a file, such as a check register',
  account: 'required',
  columns: { ...CHECK_COLUMNS, ...REGISTER_COLUMNS },
  ...REGISTER_MEANINGS,
  numbered: {
    vendor: /^(vendor|vend|vndr|supplier|payee)( (number|nbr|num|no|id|code))?$/,
    order: /^(p ?o|(purchase )?order)( (number|nbr|num|no|id|ref))?$/,
  },
  template: ({ day }) => [
    ['Check Number', 'Date', 'Payee', 'Account', 'Amount', 'Vendor Number', 'PO Number', 'Status', 'Void Date'],
    ['1001', day, 'Example Paper Co.', supplies, '312.50', '', '', 'Outstanding', ''],
  ],
  map(table, books) {
    const { toPost, earlier } = settleVoids(table, books, 'disbursement', readRegister(table, 'disbursement'));
    const links = new RegisterLinks(books, table.warnings);
    const warnIfInvoiced = unpaidInvoiceWarner(books.db, table.warnings);
    const posted = toPost.map((each) =>
      each.total < 0 ? refundStep(table, each) : validateStep(each, links, warnIfInvoiced),
    );
    return [...links.newVendors.values(), ...earlier, ...posted];
  },
});
