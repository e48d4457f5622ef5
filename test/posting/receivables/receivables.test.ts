import { expect, test } from 'vitest';
import { misfiled } from '../../../src/posting/receivables/bills.js';
import {
  FOOD,
  faults,
  GENERAL,
  idOfAccount,
  MEALS,
  net,
  SUPPLIES,
  TAXES,
  toCents,
  warningCodes,
} from '../../support/district.js';
import { bill, districtWithCustomers, owed, paid } from '../../support/receivables.js';
import { expectSlip } from '../../support/slips.js';

const B1 = bill('B1', '2025-09-01', '2025-09-15', { [MEALS]: '300.00', [SUPPLIES]: '100.00' });
const credit = (date, amount) => ({ date, amount, reason: 'Billed in error' });
const accrual = (date, account, amount) => ({
  date,
  book: 'accrual',
  memo: 'Taxes receivable',
  lines: [
    { account, debit: amount },
    { account: TAXES, credit: amount },
  ],
});

test('a bill is earned in the accrual book, and its payment is a receipt that earns nothing more', async () => {
  const d = await districtWithCustomers();
  const billed = await d.post('/billings', B1);
  expect(net(billed, 'accrual')).toEqual({
    [MEALS]: '-300.00',
    [SUPPLIES]: '-100.00',
    [`${FOOD}:410`]: '300.00',
    [`${GENERAL}:410`]: '100.00',
  });
  expect(net(billed, 'cash')).toEqual({});

  const payment = await d.post('/billing-payments', paid('2025-10-06', '120.01', { bank: '200.02' }));
  expect(net(payment, 'cash')).toEqual({
    [MEALS]: '-90.01',
    [SUPPLIES]: '-30.00',
    [`${FOOD}:200.02`]: '90.01',
    [`${GENERAL}:200.02`]: '30.00',
  });
  expect(net(payment, 'accrual')).toEqual({
    [MEALS]: '90.01',
    [SUPPLIES]: '30.00',
    [`${FOOD}:410`]: '-90.01',
    [`${GENERAL}:410`]: '-30.00',
  });
  expect(await d.get(`/receipts/${payment.id}`)).toMatchObject({ receivedFrom: 'Booster Club', customer: 'C1' });
  expect((await d.balances('2025-10'))[MEALS]).toBe('-90.01');
  expect((await d.balances('2025-10', 'accrual'))[MEALS]).toBe('-300.00');

  const { errors } = await d.refused('OVER_PAYMENT', '/billing-payments', paid('2025-10-07', '280.00'));
  expect(errors[0].figures).toEqual({ available: '279.99', requested: '280.00', short: '0.01' });
  await d.post('/billing-payments', paid('2025-10-07', '279.99'));
  expect(await d.get(`/billing-balances/${billed.id}`)).toMatchObject({ paid: '400.00', state: 'settled' });
  expect(Object.keys(await d.balances('2025-10', 'accrual')).filter((code) => code.endsWith(':410'))).toEqual([]);
  await d.expectBalanced('2025-09', '2025-10');
});

test('a payment goes to the earliest due, or to the bills that it names, and only to its own customer’s', async () => {
  const d = await districtWithCustomers();
  const late = await d.post('/billings', bill('LATE', '2025-08-01', '2025-11-01', { [MEALS]: '100.00' }));
  await d.post('/billings', bill('SOON', '2025-09-01', '2025-09-10', { [MEALS]: '100.00' }));
  await d.post('/billings', bill('MID', '2025-09-01', '2025-10-10', { [MEALS]: '100.00' }));
  const other = await d.post('/billings', bill('OTHER', '2025-08-01', '2025-08-02', { [MEALS]: '9.00' }, 'C2'));

  await d.post('/billing-payments', paid('2025-09-20', '130.00'));
  expect(await owed(d)).toEqual({ SOON: '0.00', MID: '70.00', LATE: '100.00', OTHER: '9.00' });
  await d.post('/billing-payments', paid('2025-09-21', '110.00', { billings: [late.id, 'MID'] }));
  expect(await owed(d)).toEqual({ SOON: '0.00', MID: '60.00', LATE: '0.00', OTHER: '9.00' });

  const naming = (...billings) => paid('2025-09-22', '1.00', { billings });
  await d.refused('OVER_PAYMENT', '/billing-payments', naming(late.id));
  expect(faults(await d.refused('NOT_FOUND', '/billing-payments', naming('MID', other.id)))).toEqual([
    'NOT_FOUND billings[1]',
  ]);
  await d.refused('INVALID_REQUEST', '/billing-payments', naming(late.id, 'LATE'));
  await d.refused('NOT_FOUND', '/billing-payments', paid('2025-09-22', '1.00', { customer: 'C9' }));
  await d.refused('UNKNOWN_ACCOUNT', '/billing-payments', paid('2025-09-22', '1.00', { bank: '299' }));
  expect((await d.get('/billing-balances?state=open&customer=C1')).items).toMatchObject([{ number: 'MID' }]);
});

test('a bounced check opens the bill again, and nothing can be backdated into the days when it stood', async () => {
  const d = await districtWithCustomers();
  const { id } = await d.post('/billings', B1);
  const early = await d.refused('OVER_PAYMENT', '/billing-payments', paid('2025-08-31', '1.00'));
  expect(early.errors[0].remedy).toContain('check the date');
  const check = await d.post('/billing-payments', paid('2025-09-20', '400.00'));
  await d.refused('OVER_PAYMENT', '/billing-payments', paid('2025-09-10', '0.01'));
  await d.post(`/receipts/${check.id}/reverse`, { date: '2025-10-02' });
  expect(await owed(d)).toEqual({ B1: '400.00' });
  const aged = async (period) => (await d.report('arage', period)).totals.total;
  expect([await aged('2025-09'), await aged('2025-10')]).toEqual(['0.00', '400.00']);

  await d.refused('OVER_PAYMENT', '/billing-payments', paid('2025-10-01', '0.01'));
  await d.refused('OVER_PAYMENT', `/billings/${id}/credit`, credit('2025-10-01', '0.01'));
  const { errors } = await d.refused('DATE_OUT_OF_RANGE', `/billings/${id}/reverse`, { date: '2025-09-01' });
  expect(errors[0].figures).toEqual({ earliest: '2025-10-02' });
  await d.post('/billing-payments', paid('2025-10-02', '400.00'));
  await d.expectBalanced('2025-09', '2025-10');
});

test('a credit and then its bill are taken back, which frees the number and leaves nothing to pay', async () => {
  const d = await districtWithCustomers();
  const before = await d.balances('2025-10', 'accrual');
  const { id } = await d.post('/billings', B1);
  await d.refused('ALREADY_EXISTS', '/billings', { ...B1, customer: 'C2' });
  const credited = await d.post(`/billings/${id}/credit`, credit('2025-09-05', '40.00'));
  expect(net(credited, 'accrual')).toMatchObject({ [MEALS]: '30.00', [SUPPLIES]: '10.00', [`${FOOD}:410`]: '-30.00' });
  await d.refused('OVER_PAYMENT', `/billings/${id}/credit`, credit('2025-09-05', '360.01'));
  await d.refused('NOT_FOUND', `/billings/${credited.id}/credit`, credit('2025-09-05', '1.00'));
  await d.refused('ALREADY_PAID', `/billings/${id}/reverse`, { date: '2025-10-01' });

  await d.post(`/billing-credits/${credited.id}/reverse`, { date: '2025-09-06' });
  await d.refused('ALREADY_VOIDED', `/billing-credits/${credited.id}/reverse`, { date: '2025-09-06' });
  await d.post(`/billings/${id}/reverse`, { date: '2025-10-01' });
  expect(await d.balances('2025-10', 'accrual')).toEqual(before);
  await d.refused('OVER_PAYMENT', '/billing-payments', paid('2025-09-20', '1.00'));
  await d.post('/billings', { ...B1, date: '2025-10-01', dueDate: '2025-10-15' });
  await d.post('/billing-payments', paid('2025-10-20', '1.00', { billings: ['B1'] }));
  expect((await d.get('/billing-balances')).items.map(({ state }) => state)).toEqual(['reversed', 'open']);
  await d.expectBalanced('2025-09', '2025-10');
});

test('a closed month takes a bill and a credit but no payment, and a locked one takes nothing', async () => {
  const d = await districtWithCustomers();
  await d.act('/periods/2025-09/close', {});
  const billed = await d.post('/billings', B1);
  expect(warningCodes(billed)).toEqual(['CLOSED_MONTH_ACCRUAL']);
  await d.post(`/billings/${billed.id}/credit`, credit('2025-09-30', '1.00'));
  await d.refused('PERIOD_CLOSED', '/billing-payments', paid('2025-09-30', '1.00'));
  await d.act('/periods/2025-09/lock', {});
  await d.refused('PERIOD_LOCKED', '/billings', { ...B1, number: 'B2' });
  await d.refused('PERIOD_LOCKED', `/billings/${billed.id}/credit`, credit('2025-09-30', '1.00'));
});

test("last year's cost comes back as receipt 5300, and the new year earns nothing by it", async () => {
  const d = await districtWithCustomers();
  await d.post('/billings', B1);
  const payment = await d.post('/billing-payments', paid('2026-07-10', '400.00'));
  expect(net(payment, 'cash')).toMatchObject({ [MEALS]: '-300.00', '001-5300-0000-000000-000': '-100.00' });
  expect(Object.keys(net(payment)).filter((account) => !account.includes(':'))).toEqual([]);
  await d.expectBalanced('2026-06', '2026-07');
});

test('a bill is paid into the account that its own has been changed to, and not into an inactive one', async () => {
  const d = await districtWithCustomers();
  const BREAKFASTS = '006-1511-0000-000000-000';
  await d.post('/accounts', { accounts: [{ code: BREAKFASTS, description: 'Breakfasts' }] });
  await d.post('/billings', bill('B1', '2026-06-01', '2026-06-30', { [MEALS]: '50.00' }));
  await d.post('/account-changes', { from: MEALS, to: BREAKFASTS, fiscalYear: 2027, reason: 'One account' });
  const payment = await d.post('/billing-payments', paid('2026-07-10', '20.00'));
  expect(net(payment, 'cash')).toEqual({ [BREAKFASTS]: '-20.00', [`${FOOD}:200`]: '20.00' });
  expect((await d.balances('2026-07', 'accrual'))[BREAKFASTS]).toBeUndefined();
  expect((await d.report('arcvbl', '2026-07')).rows).toMatchObject([{ account: BREAKFASTS, amount: '30.00' }]);
  await d.expectBalanced('2026-07');
  await d.patch(`/accounts/${BREAKFASTS}`, { active: false });
  const refusal = await d.refused('INACTIVE_ACCOUNT', '/billing-payments', paid('2026-07-11', '1.00'));
  expect(faults(refusal)).toEqual(['INACTIVE_ACCOUNT']);
});

test('a customer is edited, made inactive, and deleted only while never billed', async () => {
  const d = await districtWithCustomers();
  await d.refused('ALREADY_EXISTS', '/customers', { number: 'C1', name: 'Another' });
  await expectSlip(d, 'LIKE_EARLIER_CUSTOMER', '/customers', { number: 'C3', name: 'BOOSTER CLUB' });
  await expectSlip(d, 'UNLIKELY_DUE_DATE', '/billings', { ...B1, dueDate: '2024-09-15' });
  await d.refused('INVALID_REQUEST', '/billings', bill('B0', '2025-09-01', '2025-09-15', { [MEALS]: '-1.00' }));
  await d.post('/billings', B1);
  expect(await d.patch('/customers/C1', { active: false, address: null })).toMatchObject({
    number: 'C1',
    name: 'Booster Club',
    address: null,
    email: null,
    active: false,
  });
  await d.refused('INACTIVE_CUSTOMER', '/billings', { ...B1, number: 'B2' });
  await d.post('/billing-payments', paid('2025-09-20', '5.00'));
  await d.refused('IN_USE', 'DELETE /customers/C1');
  await d.delete('/customers/C2');
  expect((await d.get('/customers')).items.map(({ number }) => number)).toEqual(['C1']);
});

test('journal entries on a 410 that the district had already stay out of the proof, and the ageing says so', async () => {
  const d = await districtWithCustomers();
  await d.post('/gl-codes', { code: '410', name: 'Receivables', type: 'asset' });
  await d.post('/entries', accrual('2025-08-31', `${GENERAL}:410`, '700.00'));
  await d.post('/entries', { ...accrual('2025-08-31', `${GENERAL}:410`, '11.00'), book: 'cash' });
  const wrong = await d.post('/entries', accrual('2025-08-31', `${GENERAL}:410`, '5.00'));
  const proofs = async () => (await d.report('balchk', '2025-09')).rows.filter(({ check }) => /410/.test(check));
  expect(await proofs()).toEqual([]);

  await d.post('/billings', B1);
  await d.post(`/entries/${wrong.id}/reverse`, { date: '2025-09-02' });
  await d.expectBalanced('2025-08', '2025-09');
  expect(await proofs()).toMatchObject([{ left: '400.00', right: '400.00' }]);
  expect((await d.report('arage', '2025-09')).warnings).toMatchObject([
    { code: 'NOT_BILLED', figures: { amount: '700.00' } },
  ]);
  d.tamper(`update documents set body = replace(body, '300.00', '299.00') where type = 'billing'`);
  expect(await proofs()).toMatchObject([{ ok: false, left: '400.00', right: '399.00' }]);
  d.tamper(`update balances set amount = 29900 where account_id = ${idOfAccount(`${FOOD}:410`)}`);
  expect((await d.report('balchk', '2025-09')).balanced).toBe(false);
});

test('a district whose 410 is a liability keeps it, and its bills go to 410.01', async () => {
  const d = await districtWithCustomers();
  await d.post('/gl-codes', { code: '410', name: 'Deposits held', type: 'liability' });
  await d.post('/entries', accrual('2025-08-31', `${GENERAL}:410`, '700.00'));
  const billed = await d.post('/billings', B1);
  expect(warningCodes(billed)).toEqual(['ACCOUNT_CREATED']);
  await d.post('/billing-payments', paid('2025-09-20', '40.00'));
  expect(await d.balances('2025-09', 'accrual')).toMatchObject({
    [`${GENERAL}:410`]: '700.00',
    [`${GENERAL}:410.01`]: '90.00',
  });
  expect((await d.report('year-end-accruals', '2026-06')).totals.receivables).toBe('360.00');
  await d.expectBalanced('2025-09');
});

test('two payments at once cannot both take the same money, and a retry takes none', async () => {
  const d = await districtWithCustomers();
  await d.post('/billings', B1);
  const pay = (key) =>
    d.request('POST', '/billing-payments', paid('2025-09-20', '250.00'), { headers: { 'idempotency-key': key } });
  const replies = await Promise.all([pay('a'), pay('b')]);
  expect(replies.map(({ status }) => status)).toEqual([201, 422]);
  expect((await pay('a')).body.id).toBe(replies[0].body.id);
  expect(toCents((await owed(d)).B1)).toBe(15000n);
});

test('a cashier bills, receives and takes back, and a payables clerk sees none of it', async () => {
  const d = await districtWithCustomers();
  const as = async (role) => ({ token: (await d.post('/tokens', { name: role, role })).token });
  const [cashier, clerk] = [await as('cashier'), await as('payables')];
  await d.post('/customers', { number: 'C3', name: 'Chess Club' }, cashier);
  const { id } = await d.post('/billings', B1, cashier);
  const payment = await d.post('/billing-payments', paid('2025-09-20', '5.00'), cashier);
  await d.post(`/receipts/${payment.id}/reverse`, { date: '2025-09-21' }, cashier);
  expect((await d.get('/reports/arage?period=2025-09', undefined, cashier)).totals.total).toBe('400.00');
  for (const path of ['/customers', `/documents/${id}`, '/reports/arage'])
    await d.refused('FORBIDDEN', `GET ${path}`, undefined, clerk);
});

test('verifying finds a document that is filed under no customer, or under the wrong one', async () => {
  const d = await districtWithCustomers();
  const { id } = await d.post('/billings', B1);
  const payment = await d.post('/billing-payments', paid('2025-09-20', '5.00'));
  await d.post(`/receipts/${payment.id}/reverse`, { date: '2025-09-21' });
  const found = () => misfiled(d.service.districts.books(d.irn).db);
  expect(found()).toEqual([]);
  d.tamper("update customer_documents set customer = 'C2' where bill_number = 'B1'");
  d.tamper('delete from customer_documents where bill_number is null');
  expect(found()).toEqual([id, payment.id].map((each) => `Document ${each} is not filed under its customer, C1.`));
});

test('the checklist does not count what is owed to the district among the wages that are accrued', async () => {
  const d = await districtWithCustomers();
  const wages = async () => (await d.get('/periods/2025-10/checklist')).rows.find(({ check }) => check === 'accruals');
  const before = await wages();
  expect(before.check).toBe('accruals');
  const { id } = await d.post('/billings', B1);
  await d.post('/billing-payments', paid('2025-10-06', '120.01'));
  await d.post(`/billings/${id}/credit`, credit('2025-10-07', '40.00'));
  await d.post('/entries', accrual('2025-10-08', `${GENERAL}:410`, '900.00'));
  expect(await wages()).toEqual(before);
});
