import { expect, test } from 'vitest';
import {
  COOKS,
  CUSTODIANS,
  disbursement,
  FOOD,
  GENERAL,
  GRANT,
  lines,
  SUPPLIES,
  smallDistrict,
  TAXES,
  TEACHERS,
  TUTORS,
} from '../../support/district.js';

const change = (from, to, fiscalYear = 2026) => ({ from, to, fiscalYear, reason: 'Miscoded' });

test("a merge regroups a closed year's reports and records, and rewrites no line", async () => {
  const d = await smallDistrict();
  const heading = '001-2720-500-0000-000000-001-00-000';
  await d.post('/accounts', { accounts: [{ code: heading, description: 'Miscoded' }] });
  const paid = await d.post('/disbursements', disbursement('2026-06-01', { [heading]: '30.00', [SUPPLIES]: '5.00' }));
  await d.act('/periods/2026-06/close');
  await d.refused('EXTRACT_BLOCKED', 'GET /emis/h/2026/csv/QX');

  const { id } = await d.post('/account-changes', change(heading, SUPPLIES));
  expect(await d.row('budsum', '2026-06', heading)).toBeUndefined();
  expect(await d.row('appsum', '2026-06', '001-1100-500-0000')).toMatchObject({ fytdExpended: '35.00' });
  expect((await d.balances('2026-06'))[SUPPLIES]).toBe('35.00');
  expect(await d.get('/emis/h/2026/csv/QX')).toMatch(/^QX.*,1110,511,.*,35\.00,0\.00,N\r\n$/);
  expect((await d.get(`/disbursements/${paid.id}`)).entries).toEqual(paid.entries);
  expect(
    (await d.refused('INACTIVE_ACCOUNT', '/disbursements', disbursement('2026-07-01', { [heading]: '1.00' }))).detail,
  ).toContain(SUPPLIES);
  await d.expectBalanced('2026-06');

  await d.delete(`/account-changes/${id}`);
  expect(await d.row('budsum', '2026-06', heading)).toMatchObject({ fytdExpended: '30.00' });
});

test('a fund moves with its balance, carry-over and advances, and earlier years keep the old code', async () => {
  const d = await smallDistrict();
  const [newCash, newTutors] = ['584-9027', '584-1270-111-9027-000000-001-00-000'];
  await d.post('/transfers', { date: '2026-05-01', kind: 'advance', from: GENERAL, to: GRANT, amount: '100.00' });
  await d.post('/purchase-orders', { number: 'P1', date: '2026-06-01', lines: lines({ [TUTORS]: '40.00' }) });
  await d.post('/account-changes', change(GRANT, newCash, 2027));

  const payment = disbursement(
    '2026-07-10',
    {},
    { lines: [{ account: newTutors, amount: '15.00', order: { number: 'P1', line: 1 } }] },
  );
  expect((await d.post('/disbursements', payment)).warnings).toEqual([]);
  await d.post('/transfers', { date: '2026-07-10', kind: 'repayment', from: newCash, to: GENERAL, amount: '100.00' });
  expect(await d.row('finsumm', '2026-06', GRANT)).toMatchObject({ fundBalance: '2100.00', encumbered: '40.00' });
  expect(await d.row('finsumm', '2026-06', newCash)).toBeUndefined();
  expect(await d.row('finsumm', '2026-07', GRANT)).toBeUndefined();
  expect(await d.row('finsumm', '2026-07', newCash)).toMatchObject({
    initialCash: '2100.00',
    fundBalance: '1985.00',
    encumbered: '25.00',
  });
  expect(await d.row('budsum', '2026-07', newTutors)).toMatchObject({ carryover: '40.00', unencumbered: '0.00' });
  expect((await d.balances('2026-07'))[`${newCash}:200`]).toBe('1985.00');
});

test('a change that would move money, loop, or touch a locked year is refused', async () => {
  const d = await smallDistrict();
  await d.refused('FUND_UNBALANCED', '/account-changes', change(COOKS, CUSTODIANS));
  await d.refused('ALREADY_EXISTS', '/account-changes', change(GRANT, FOOD));
  await d.refused('INVALID_REQUEST', '/account-changes', change(SUPPLIES, TAXES));
  await d.post('/account-changes', change(TEACHERS, CUSTODIANS));
  await d.refused('INACTIVE_ACCOUNT', '/account-changes', change(CUSTODIANS, TEACHERS));
  await d.act('/periods/2026-06/close');
  await d.act('/periods/2026-06/lock');
  await d.refused('PERIOD_LOCKED', '/account-changes', change(SUPPLIES, CUSTODIANS));
  await d.refused('PERIOD_LOCKED', 'DELETE /account-changes/1');
});

test('only a never-used account is deleted, with its appropriation if that is then empty', async () => {
  const d = await smallDistrict();
  await d.post('/purchase-orders', { number: 'P1', date: '2025-08-01', lines: lines({ [SUPPLIES]: '0.00' }) });
  for (const code of [SUPPLIES, GENERAL, '022-9900', '001-2700-100-0000'])
    await d.refused('ACCOUNT_IN_USE', `DELETE /accounts/${code}`);
  await d.delete(`/accounts/${CUSTODIANS}`);
  await d.refused('NOT_FOUND', 'GET /accounts/001-2700-100-0000');
});

test("a fund's next code takes nothing early, gains the old one's new accounts, and leaves this year to be corrected", async () => {
  const d = await smallDistrict();
  const [books, newBooks] = ['9026', '9027'].map((scc) => `572-1270-521-${scc}-000000-001-00-000`);
  await d.post('/budgets', { date: '2026-07-01', kind: 'initial', lines: lines({ [TUTORS]: '100.00' }) });
  const { id } = await d.post('/account-changes', change(GRANT, '572-9027', 2027));
  await d.patch('/accounts/572-9027', { startDate: null });
  await d.post('/accounts', { accounts: [{ code: books, description: 'Books' }] });
  await d.refused('INACTIVE_ACCOUNT', '/disbursements', disbursement('2026-06-30', { [newBooks]: '9.00' }));
  expect(await d.row('budwrk', '2026-06', TUTORS)).toMatchObject({ 'PA-2027': '100.00' });

  await d.delete(`/account-changes/${id}`);
  await d.refused('NOT_FOUND', 'GET /accounts/572-9027');
  const again = await d.post('/account-changes', change(GRANT, '572-9027', 2027));
  await d.post('/disbursements', disbursement('2026-07-01', { [newBooks]: '9.00' }));
  await d.refused('ACCOUNT_IN_USE', `DELETE /account-changes/${again.id}`);
  await d.post('/account-changes', change(TUTORS, books));
  expect(await d.row('budsum', '2026-07', newBooks)).toMatchObject({ description: 'Books', appropriated: '100.00' });
});

test('an open invoice and a draft budget follow a merge', async () => {
  const d = await smallDistrict();
  await d.post('/vendors', { number: '1', name: 'Acme' });
  const invoice = await d.post('/invoices', {
    vendor: '1',
    number: 'A',
    date: '2026-06-01',
    receivedDate: '2026-06-01',
    lines: lines({ [SUPPLIES]: '5.00' }),
  });
  await d.put('/budget-drafts/2027', { lines: lines({ [SUPPLIES]: '100.00', [TEACHERS]: '200.00' }) });
  await d.post('/account-changes', change(SUPPLIES, TEACHERS));
  expect(await d.row('budwrk', '2026-06', TEACHERS)).toMatchObject({ 'PA-2027': '300.00' });
  await d.post('/budget-drafts/2027/apply');
  await d.post('/invoice-payments', { date: '2026-07-01', invoices: [invoice.id], method: 'electronic' });
  expect(await d.row('budsum', '2026-07', TEACHERS)).toMatchObject({ appropriated: '300.00', fytdExpended: '5.00' });
});
