import { expect, test } from 'vitest';
import {
  COOKS,
  CUSTODIANS,
  disbursement,
  GENERAL,
  GRANT,
  lines,
  receipt,
  SUPPLIES,
  smallDistrict,
  TEACHERS,
  warningCodes,
} from '../support/district.js';
import { payment, run } from '../support/payroll.js';

const BOOKS = '001-1130-521-0000-000000-001-00-000';
const TRIPS = '001-4190-891-9001-000000-001-00-000';
const spend = (amounts, date = '2025-09-02') => disbursement(date, amounts);

async function controlled(level = 'appropriation', action = 'block') {
  const d = await smallDistrict();
  await d.post('/accounts', {
    accounts: ['001-9001', BOOKS, TRIPS].map((code) => ({ code, description: 'An account' })),
  });
  const budgets = {
    [SUPPLIES]: '100.00',
    [BOOKS]: '200.00',
    [CUSTODIANS]: '400.00',
    [TRIPS]: '800.00',
    [COOKS]: '1600.00',
  };
  await d.post('/budgets', { date: '2025-07-01', kind: 'initial', lines: lines(budgets) });
  await d.patch('/settings', { budgetControl: { level, action } });
  return d;
}

test.each([
  ['budget', '100.00', '100.01'],
  ['appropriation', '300.00', '300.01'],
  ['cash-account', '700.00', '700.01'],
  ['fund', '1,500.00', '1,500.01'],
])('at %s level, %s is available', async (level, available, asked) => {
  const d = await controlled(level);
  const { detail } = await d.refused('OVER_BUDGET', '/disbursements', spend({ [SUPPLIES]: asked.replace(',', '') }));
  expect(detail).toContain(`has ${available} unencumbered in fiscal year 2026, and this asks for ${asked}`);
  expect((await d.post('/disbursements', spend({ [SUPPLIES]: available.replace(',', '') }))).warnings).toEqual([]);
});

test('by default it only warns', async () => {
  expect(warningCodes(await (await smallDistrict()).post('/disbursements', spend({ [SUPPLIES]: '0.01' })))).toEqual([
    'OVER_BUDGET',
  ]);
});

test("the whole fiscal year counts, later months too, and next year's is its own", async () => {
  const d = await controlled();
  await d.post('/disbursements', spend({ [SUPPLIES]: '300.00' }, '2026-05-01'));
  for (const date of ['2025-08-01', '2026-07-01'])
    await d.refused('OVER_BUDGET', '/disbursements', spend({ [SUPPLIES]: '0.01' }, date));
});

test('every kind of document that lowers the balance is tested', async () => {
  const d = await controlled();
  const date = '2025-09-02';
  await d.post('/purchase-orders', { number: 'P1', date, lines: lines({ [SUPPLIES]: '300.00' }) });
  await d.refused('OVER_BUDGET', '/purchase-orders/P1/amend', { date, lines: [{ line: 1, amount: '0.01' }] });
  await d.refused('OVER_BUDGET', '/receipts', receipt(date, { [SUPPLIES]: '-0.01' }));
  await d.refused('OVER_BUDGET', '/entries', {
    date,
    memo: 'Recode',
    lines: [
      { account: SUPPLIES, debit: '0.01' },
      { account: CUSTODIANS, credit: '0.01' },
    ],
  });
  await d.refused('OVER_BUDGET', '/transfers', { date, kind: 'transfer', from: GENERAL, to: GRANT, amount: '0.01' });
  await d.refused('OVER_BUDGET', '/budgets', { date, kind: 'adjustment', lines: lines({ [BOOKS]: '-0.01' }) });
});

test('payroll only warns, and what improves an overdrawn account passes', async () => {
  const d = await controlled();
  expect(warningCodes(await d.post('/payroll/runs', run('R1', [payment('1', { [TEACHERS]: '900.00' })])))).toEqual([
    'OVER_BUDGET',
  ]);
  expect((await d.post('/receipts', receipt('2025-12-01', { [TEACHERS]: '1.00' }))).warnings).toEqual([]);
});

test("payroll's commitments are not there to spend, though they lapse in June, and paying them asks for nothing more", async () => {
  const d = await controlled();
  await d.post('/payroll/encumbrances', { date: '2025-07-01', lines: lines({ [CUSTODIANS]: '400.00' }) });
  await d.refused('OVER_BUDGET', '/disbursements', spend({ [CUSTODIANS]: '0.01' }));
  expect((await d.post('/payroll/runs', run('R1', [payment('1', { [CUSTODIANS]: '400.00' })]))).warnings).toEqual([]);
});

test('a merged account takes its budget and spending to its new appropriation, and a moved fund takes all of it', async () => {
  const d = await controlled();
  await d.post('/account-changes', { from: BOOKS, to: CUSTODIANS, fiscalYear: 2026, reason: 'Miscoded' });
  await d.post('/account-changes', { from: GENERAL, to: '016-0000', fiscalYear: 2026, reason: 'Miscoded' });
  const detail = async (account) =>
    (await d.refused('OVER_BUDGET', '/disbursements', spend({ [account.replace('001', '016')]: '9999.00' }))).detail;
  expect([await detail(SUPPLIES), await detail(CUSTODIANS)]).toEqual([
    expect.stringContaining('has 100.00'),
    expect.stringContaining('has 600.00'),
  ]);
});
