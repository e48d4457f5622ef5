// Files that set a district up: accounts, opening balances, budgets and vendors.

import { partsOf, step } from '../../api/imports.js';
import { AMOUNT, BANK, bankOf, readRows, SAMPLE_ACCOUNTS, tableKind } from '../../api/table-import.js';
import { kindOf } from '../../core/account-codes.js';
import { repeats } from '../../core/collections.js';
import { firstDay, firstPeriod, fiscalYearOf } from '../../core/dates.js';
import { refuse } from '../../core/errors.js';
import { FUND_CLASSES } from '../../core/fund-classes.js';
import type { Row } from '../../platform/tables/row.js';
import type { RowMarks } from '../../platform/tables/row-marks.js';
import type { Meanings } from '../../platform/tables/understand.js';

const { cash, supplies, taxes, wages } = SAMPLE_ACCOUNTS;

/** A list of accounts or vendors, in which one that is no longer used is still wanted, as inactive. */
const LIST: Meanings<never> = { noMoney: true, standings: { inactive: 'take', finished: 'take', void: 'leave out' } };

function activity({ marks }: { marks: RowMarks }, row: Row<string>): { active?: false } {
  const { value, text = '' } = marks.standing(row) ?? {};
  return value === 'inactive' || /^closed$/i.test(text) ? { active: false } : {};
}

function fundClassOf(row: Row<'fundClass'>): (typeof FUND_CLASSES)[number] | undefined {
  const written = row.optionalText('fundClass')?.toUpperCase();
  return written === undefined
    ? undefined
    : (FUND_CLASSES.find((each) => each === written) ??
        row.fault('fundClass', `is not a fund class. Write one of ${FUND_CLASSES.join(', ')}`));
}

export const accounts = tableKind({
  summary: 'Create accounts from a file',
  account: 'required',
  columns: {
    description: { names: ['Description', 'Account Description'] },
    fundClass: { names: ['Fund Class'], optional: true },
  },
  fields: { code: 'account' },
  ...LIST,
  about: ['account'],
  template: () => [
    ['Account', 'Description', 'Fund Class'],
    [cash, 'General fund', 'G'],
    [wages, 'Teachers', ''],
    [supplies, 'Classroom supplies', ''],
    [taxes, 'Property tax', ''],
  ],
  map(table) {
    const rows = readRows(table, (row) => ({
      code: row.account('cash', 'expenditure', 'revenue'),
      description: row.text('description'),
      more: { fundClass: fundClassOf(row) },
    }));
    const listed = rows.map(({ code, description, fundClass, source }) => ({
      code,
      description,
      ...activity(table, source),
      ...(kindOf(code) === 'cash' && fundClass && { fundClass }),
    }));
    return [step('createAccounts', { accounts: listed }, 0, partsOf('accounts', rows))];
  },
});

export const openingBalances = tableKind({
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
    return rows[0] ? [step('postOpeningBalances', { lines }, rows[0].row, partsOf('lines', rows))] : [];
  },
});

export const budgets = tableKind({
  summary: "Set a year's budgets and estimates to the totals in a file, such as a budget worksheet",
  account: 'required',
  columns: { amount: { names: ['PA-yyyy'], pattern: /^pa\d{4}$/, figures: true } },
  standings: { finished: 'take', inactive: 'take' },
  template: ({ fiscalYear }) => [
    ['Account', `PA-${fiscalYear}`],
    [supplies, '40000.00'],
    [taxes, '9000000.00'],
  ],
  map(table, _books, options) {
    const fiscalYear = Number(table.headingOf('amount').normalize('NFKC').replace(/\D/g, ''));
    const { date = firstDay(firstPeriod(fiscalYear)) } = options;
    if (options.date && fiscalYearOf(date) !== fiscalYear) {
      refuse(
        'DATE_OUT_OF_RANGE',
        'date',
        `${date} is not in fiscal year ${fiscalYear}, which the file's figures are for. Use a date in that year.`,
      );
    }
    // A blank figure leaves its account as it is.
    const given = readRows(table, (row) => ({
      account: row.account('expenditure', 'revenue'),
      more: { amount: row.has('amount') ? row.amount('amount') : undefined },
    }));
    const rows = given.flatMap(({ amount, ...row }) => (amount === undefined ? [] : [{ ...row, amount }]));
    for (const [, index] of repeats(rows, (row) => row.account))
      rows[index]?.source.fault('account', 'is in the file twice. Give each account one total');
    for (const { amount, source } of rows)
      if (amount.startsWith('-')) source.fault('amount', 'is below zero. Give the new total, not the change');
    for (const { account, source } of rows)
      table.marks.checkSide(source, kindOf(account) === 'revenue' ? 'credit' : 'debit');
    const lines = rows.map(({ account, amount }) => ({ account, amount }));
    return rows[0]
      ? [
          step(
            'setBudgetTotals',
            { date, kind: options.date ? 'adjustment' : 'initial', lines },
            rows[0].row,
            partsOf('lines', rows),
          ),
        ]
      : [];
  },
});

export const vendors = tableKind({
  summary: 'Add vendors from a file',
  columns: {
    number: { names: ['Vendor Number', 'Number'] },
    name: { names: ['Name', 'Vendor Name', 'Primary Name'] },
    address: { names: ['Address'], optional: true },
  },
  ...LIST,
  about: ['vendor'],
  template: () => [
    ['Vendor Number', 'Name', 'Address'],
    ['100', 'Example Paper Co.', '1 Example Street, Columbus, OH'],
  ],
  map: (table) =>
    readRows(table, (row) => ({
      number: row.identifier('number'),
      name: row.text('name'),
      more: { address: row.optionalText('address') },
    })).map(({ number, name, address, row, source }) =>
      step('createVendor', { number, name, address, ...activity(table, source) }, row),
    ),
});
