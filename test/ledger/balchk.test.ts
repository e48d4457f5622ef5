import { expect, test } from 'vitest';
import {
  COOKS,
  disbursement,
  FOOD,
  GENERAL,
  idOfAccount,
  lines,
  receipt,
  SUPPLIES,
  smallDistrict,
  TAXES,
} from '../support/district.js';
import { cook, run } from '../support/payroll.js';

async function districtWithBusiness() {
  const d = await smallDistrict();
  await d.post('/budgets', { date: '2025-07-01', kind: 'initial', lines: lines({ [SUPPLIES]: '900.00' }) });
  await d.post('/receipts', receipt('2025-08-04', { [TAXES]: '500.00' }));
  await d.post('/disbursements', disbursement('2025-09-04', { [SUPPLIES]: '120.00' }));
  await d.post('/disbursements', disbursement('2025-10-06', { [SUPPLIES]: '30.00' }));
  await d.post('/payroll/runs', run('R1', [cook()], { accrual: { period: '2025-10', percent: '50' } }));
  await d.expectBalanced('2025-10', '2025-11');
  return d;
}

const addCent = (table, account, where = "book = 'cash'", column = 'amount') =>
  `update ${table} set ${column} = ${column} + 1 where account_id = ${idOfAccount(account)} and ${where}`;

test.each([
  ["an expenditure account's kept balance", addCent('balances', SUPPLIES), SUPPLIES],
  ["an appropriation's kept balance", addCent('balances', '001-1100-500-0000'), '001-1100-500-0000'],
  ["a cash account's kept balance", addCent('cash_balances', GENERAL, "period = '2025-08'", 'revenue'), GENERAL],
  ["a revenue account's kept balance", `delete from balances where account_id = ${idOfAccount(TAXES)}`, TAXES],
  ["a bank account's kept balance", addCent('balances', '006-0000:200'), '006-0000:200'],
  ['a kept budget', addCent('balances', SUPPLIES, "book = 'budget'"), SUPPLIES],
  ['a kept accrual', addCent('balances', COOKS, "book = 'accrual'"), COOKS],
  [
    'a kept balance, moved between months',
    `update balances set amount = 15000 - amount where account_id = ${idOfAccount(SUPPLIES)} and book = 'cash'`,
    SUPPLIES,
  ],
  [
    'a kept balance, in a book and month with no lines',
    `insert into balances values (${idOfAccount(COOKS)}, 'budget', '2025-09', 1)`,
    `${COOKS} in 2025-09`,
  ],
  [
    "a cash account's kept budget",
    addCent('cash_balances', GENERAL, "book = 'budget'", 'equity'),
    `${GENERAL} equity in 2025-07`,
  ],
  ['a journal line on an expenditure account', addCent('lines', SUPPLIES), SUPPLIES],
  ['a journal line on a bank account', addCent('lines', '001-0000:200', "period = '2025-09'"), '001-0000:200'],
  ['an opening balance line', addCent('lines', '006-0000:909'), '006-0000:909'],
  ['a journal line, removed', `delete from lines where account_id = ${idOfAccount(TAXES)}`, TAXES],
  ['an open transfer', 'update open_transfers set amount = amount + 1', `${FOOD}:630`],
])('damage to %s fails BALCHK, names the account, and stops the close', async (_what, statement, account) => {
  const d = await districtWithBusiness();
  d.tamper(statement);
  const { balanced, rows } = await d.report('balchk', '2025-11');
  expect(balanced).toBe(false);
  expect(
    rows
      .filter((row) => !row.ok)
      .flatMap((row) => row.accounts)
      .join(),
  ).toContain(account);
  expect(JSON.stringify(await d.refused('NOT_BALANCED', '/periods/2025-11/close'))).toContain(account);
});

test('a line that is on no account fails BALCHK, as missing from its own', async () => {
  const d = await districtWithBusiness();
  d.sqlite().pragma('foreign_keys = OFF');
  d.tamper(`update lines set account_id = 999 where account_id = ${idOfAccount(TAXES)}`);
  const { balanced, rows } = await d.report('balchk', '2025-11');
  expect(balanced).toBe(false);
  expect(rows.flatMap((row) => row.accounts)).toContainEqual(expect.stringContaining(`${TAXES}: 0.00 against`));
});

test('a failed proof gives both figures', async () => {
  const d = await districtWithBusiness();
  d.tamper(addCent('balances', SUPPLIES, "period = '2025-09'"));
  expect((await d.report('balchk', '2025-09')).rows[0]).toEqual({
    check: 'MTD expended: journal against budget accounts',
    left: '120.00',
    right: '120.01',
    difference: '-0.01',
    ok: false,
    accounts: [`${SUPPLIES}: 120.00 against 120.01`],
  });
});

test('an entry that no longer balances is found by its cash account, month and book', async () => {
  const d = await districtWithBusiness();
  d.tamper(addCent('lines', SUPPLIES, "period = '2025-09'"));
  const { rows } = await d.report('balchk', '2025-11');
  expect(rows.find(({ check }) => check.startsWith('Debits against credits'))).toMatchObject({
    difference: '0.01',
    accounts: [`${GENERAL} in 2025-09, cash book: 120.01 against 120.00`],
  });
});

test('ACTBAL lists an account whose lines come to zero', async () => {
  const d = await smallDistrict();
  const { id } = await d.post('/disbursements', disbursement('2025-09-04', { [SUPPLIES]: '120.00' }));
  await d.post(`/disbursements/${id}/void`, { date: '2025-09-05' });
  expect((await d.report('actbal', '2025-09')).rows).toMatchObject([
    { account: '001-0000:200', left: '0.00', right: '0.00' },
    { account: SUPPLIES, left: '0.00', right: '0.00' },
  ]);
});

test('a close that passes over a year end proves that year too', async () => {
  const d = await districtWithBusiness();
  d.tamper(addCent('lines', SUPPLIES));
  expect((await d.refused('NOT_BALANCED', '/periods/2027-03/close')).detail).toContain('2026-06');
});
