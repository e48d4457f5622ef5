import { partsOf, stepOf } from '../../api/imports.js';
import { AS_LIST, activity, readRows, SAMPLE_ACCOUNTS, tableKind } from '../../api/table-import.js';
import { kindOf } from '../../core/account-codes.js';
import { FUND_CLASSES } from '../../core/fund-classes.js';
import { createAccounts } from '../../ledger/chart/accounts.js';
import type { Row } from '../../platform/tables/row.js';

const { cash, supplies, taxes, wages } = SAMPLE_ACCOUNTS;

const accountsStep = stepOf(createAccounts, ({ accounts }) =>
  accounts.map(({ code, description }) => ({ of: 'account', number: code, name: description })),
);

function fundClassOf(row: Row<'fundClass'>): (typeof FUND_CLASSES)[number] | undefined {
  const written = row.optionalText('fundClass')?.toUpperCase();
  return written === undefined
    ? undefined
    : (FUND_CLASSES.find((each) => each === written) ??
        row.fault('fundClass', { cause: 'is not a fund class.', remedy: `Write one of ${FUND_CLASSES.join(', ')}.` }));
}

export const accountImport = tableKind({
  name: 'accounts',
  permission: 'chart:manage',
  summary: 'Create accounts from a file',
  account: 'required',
  columns: {
    description: { names: ['Description', 'Account Description'] },
    fundClass: { names: ['Fund Class'], optional: true },
  },
  fields: { code: 'account' },
  ...AS_LIST,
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
    return [accountsStep({ accounts: listed }, 0, partsOf('accounts', rows))];
  },
});
