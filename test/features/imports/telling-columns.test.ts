import { expect, test } from 'vitest';
import { FOOD, GENERAL, SUPPLIES, smallDistrict, TAXES, TEACHERS } from '../../support/district.js';
import { csv } from './files.js';

/** Each kind's header, and its row for a number. */
const KINDS = {
  disbursements: ['Check Number,Date,Payee,Account,Amount', (n) => `${n},9/2/25,Acme,${SUPPLIES},${n}0`],
  receipts: ['Receipt Number,Date,Received From,Account,Amount', (n) => `${n},9/2/25,County,${TAXES},${n}0`],
  'opening-balances': ['Account,Amount', (n) => `${n === 1 ? GENERAL : FOOD},${n}0`],
  budgets: ['Account,PA-2026', (n) => `${n === 1 ? SUPPLIES : TEACHERS},${n}0`],
  'purchase-orders': ['PO Number,Date,Account,Unit Price', (n) => `${n},9/2/25,${SUPPLIES},${n}0`],
  payroll: [
    'Reference,Pay Group,Period End,Check Date,Payment,Employee ID,Line,Account,Amount',
    (n) => `R1,BW,11/7/25,11/14/25,1,E1,${n === 1 ? `earning,${TEACHERS}` : 'net,'},10`,
  ],
  vendors: ['Vendor Number,Name', (n) => `${n},Vendor ${n}`],
  accounts: ['Account,Description', (n) => `001-1110-51${n + 1}-0000-000000-001-00-000,Books`],
};
const fileOf = (kind, heading, ...values) =>
  csv(`${KINDS[kind][0]},${heading}`, ...values.map((value, index) => `${KINDS[kind][1](index + 1)},${value}`));

test.each([
  ['disbursements', 'D/C', 'D', 'C', 'disbursement 10.00, receipt 20.00'],
  ['disbursements', 'Entry', 'DEBIT', 'CREDIT', 'disbursement 10.00, receipt 20.00'],
  ['receipts', 'Kind', 'Cr', 'Dr', 'receipt -10.00'],
  ['opening-balances', 'Normal', 'Debit', 'Credit', 'opening-balance -10.00'],
  ['disbursements', 'State', 'Sent', 'Failed', 'disbursement 10.00'],
  ['receipts', 'Posted', 'Yes', 'No', 'receipt 10.00'],
  ['purchase-orders', 'Stage', 'Open', 'Cancelled', 'purchase-order 10.00'],
  ['disbursements', 'PO Status', 'Open', 'Cancelled', 'disbursement 30.00'],
  ['disbursements', 'Unit', 'USD', 'usd', 'disbursement 30.00'],
  ['payroll', 'Side', 'Debit', 'Credit', 'payroll-run 10.00'],
])('%s with %s holding %s and %s', async (kind, heading, first, second, expected) => {
  const { contents } = await (await smallDistrict()).post(`/imports/${kind}`, fileOf(kind, heading, first, second));
  expect(contents.map(({ of, total }) => `${of} ${total}`).join(', ')).toBe(expected);
});

test.each([
  ...['disbursements', 'receipts', 'opening-balances', 'budgets', 'purchase-orders', 'payroll'].flatMap((kind) => [
    [kind, 'Unit', 'USD', 'CAD', 'is not US dollars'],
    [kind, 'Status', 'Posted', 'Zzz', 'is not a status that is known'],
  ]),
  ['disbursements', 'Entry', 'Credit', 'Credit', 'the other way round'],
  ['disbursements', 'Type', 'C', 'D', 'but not clearly'],
  ['receipts', 'Payment Method', 'Credit', 'Debit', 'but not clearly'],
  ['budgets', 'Entry', 'Debit', 'Credit', 'can only be a debit'],
  ['purchase-orders', 'Entry', 'Debit', 'Credit', 'can only be a debit'],
  ['purchase-orders', 'Stage', 'Open', 'Paid', 'does not stand'],
  ['payroll', 'State', 'Void', 'Void', 'does not stand'],
  ['opening-balances', 'State', 'Posted', 'Pending', 'does not stand'],
])('%s with %s holding %s and %s is refused', async (kind, heading, first, second, cause) => {
  const d = await smallDistrict();
  const { errors } = await d.refused('INVALID_FILE', `/imports/${kind}`, fileOf(kind, heading, first, second));
  expect(errors).toContainEqual(
    expect.objectContaining({ path: `row 3, ${heading}`, message: expect.stringContaining(cause) }),
  );
});

test('an inactive vendor or account comes in as inactive', async () => {
  const d = await smallDistrict();
  await d.post('/imports/vendors', fileOf('vendors', 'Standing', 'Active', 'Inactive'));
  expect((await d.get('/vendors')).items.map(({ active }) => active)).toEqual([true, false]);
  await d.post('/imports/accounts', fileOf('accounts', 'Active', 'true', 'false'));
  expect((await d.get(`/accounts/${SUPPLIES.replace('511', '513')}`)).active).toBe(false);
});

test('check numbers are found under another heading, unless two columns could hold them', async () => {
  const d = await smallDistrict();
  const file = (headings) => csv(`${headings},Date,Payee,Account,Amount`, `1041,77,9/2/25,Acme,${SUPPLIES},5`);
  expect((await d.refused('INVALID_FILE', '/imports/disbursements', file('Ref,Serial'))).detail).toContain(
    'could each hold',
  );
  const { documents } = await d.post('/imports/disbursements', file('Warrant,Invoice'));
  expect((await d.get(`/disbursements/${documents[0]}`)).checkNumber).toBe('1041');
  const run = await d.post('/imports/payroll', fileOf('payroll', 'Chk', '2001', '2001'));
  expect(run.columns.at(-1)).toEqual({ heading: 'Chk', use: 'Check Number' });
});

test('the answer says how each column was understood, and what was left out and why', async () => {
  const [header, row] = KINDS.disbursements;
  const file = csv(`${header},State,Clerk`, 'September', `${row(1)},Sent,Ann`, `${row(2)},Pending,Ann`, 'Total,,,,30');
  const answer = await (await smallDistrict()).act('/imports/disbursements?dryRun=true', file);
  expect(answer.columns.map(({ use }) => use)).toEqual([...header.split(','), 'Status', 'unused']);
  expect([answer.rows, answer.leftOut]).toEqual([
    1,
    [
      { reason: 'A caption or notice', count: 1, places: ['row 2'] },
      { reason: 'A total', count: 1, places: ['row 5'] },
      { reason: 'Its status is "Pending"', count: 1, places: ['row 4'] },
    ],
  ]);
});
