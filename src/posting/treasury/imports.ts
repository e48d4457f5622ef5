import { type Content, partsOf, type Step, stepOf } from '../../api/imports.js';
import { AMOUNT, BANK, bankOf, readRows, SAMPLE_ACCOUNTS, tableKind } from '../../api/table-import.js';
import { parseAmount } from '../../core/money.js';
import { totalEntered } from '../../core/reconciling.js';
import type { UnderstoodTable } from '../../platform/tables/understand.js';
import { type Listed, REGISTER_COLUMNS, REGISTER_MEANINGS, type RegisterKey, readRegister } from '../registers/rows.js';
import { thenVoiding } from '../registers/void-steps.js';
import { settleVoids } from '../registers/voids.js';
import { type OpeningBalances, postOpeningBalances } from './opening-balances.js';
import { postReceipt, type Receipt } from './receipts.js';

const { cash, taxes } = SAMPLE_ACCOUNTS;

export const openingContents = (lines: OpeningBalances['lines']): Content[] =>
  lines.map(({ account, amount }) => ({ of: 'opening-balance', number: account, amount: parseAmount(amount) }));

const openingStep = stepOf(postOpeningBalances, ({ lines }) => openingContents(lines));

export const openingBalanceImport = tableKind({
  name: 'opening-balances',
  permission: 'opening-balances:post',
  summary: 'Bring in opening balances from a file',
  account: 'required',
  columns: { amount: AMOUNT, bank: BANK },
  standings: { finished: 'take', inactive: 'take' },
  template: () => [
    ['Account', 'Amount', 'Bank'],
    [cash, '5000000.00', '200'],
  ],
  map(table) {
    const rows = readRows(table, (row) => ({
      account: row.account('cash'),
      amount: table.marks.signed(row, row.amount('amount', 'negative'), 'debit'),
      more: { bank: bankOf(row) },
    }));

    const lines = rows.map(({ account, amount, bank }) => ({ account, amount, bank }));
    return rows[0] ? [openingStep({ lines }, rows[0].row, partsOf('lines', rows))] : [];
  },
});

const receiptContent = ({ date, receiptNumber, receivedFrom, lines }: Receipt): Content => ({
  of: 'receipt',
  date,
  number: receiptNumber,
  name: receivedFrom,
  amount: totalEntered(lines),
});
const postedStep = stepOf(postReceipt, (receipt) => [receiptContent(receipt)]);
const voidedStep = thenVoiding('receipt', postReceipt, receiptContent);

export function receiptStep({ row, number, party, date, bank, memo, lines: own, total, voidedOn }: Listed): Step {
  const lines = own.map(({ account, amount, description }) => ({ account, amount, description }));
  const receipt = { date, bank, memo, lines, receivedFrom: party, receiptNumber: number };
  return voidedOn && total > 0
    ? voidedStep({ ...receipt, voidedOn }, row, partsOf('lines', own))
    : postedStep(receipt, row, partsOf('lines', own));
}

export const receiptImport = tableKind({
  name: 'receipts',
  permission: 'receipts:post',
  summary: 'Post receipts from a file',
  account: 'required',
  columns: {
    number: { names: ['Receipt Number', 'Receipt No', 'Number'], optional: true },
    date: { names: ['Date', 'Receipt Date'], inBooks: true },
    party: { names: ['Received From', 'Payer', 'Payor', 'Payee or payer'] },
    ...REGISTER_COLUMNS,
  },
  ...REGISTER_MEANINGS,
  template: ({ day }) => [
    ['Receipt Number', 'Date', 'Received From', 'Account', 'Amount'],
    ['501', day, 'County auditor', taxes, '4200000.00'],
  ],
  map(read, books) {
    const table = read as UnderstoodTable<RegisterKey>;
    const { toPost, earlier } = settleVoids(table, books, 'receipt', readRegister(table, 'receipt'));
    return [...earlier, ...toPost.map(receiptStep)];
  },
});
