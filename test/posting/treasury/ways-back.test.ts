import { describe, expect, test } from 'vitest';
import {
  COOKS,
  disbursement,
  FOOD,
  GENERAL,
  GRANT,
  items,
  lines,
  receipt,
  SUPPLIES,
  smallDistrict,
  TAXES,
  TEACHERS,
} from '../../support/district.js';

const budget = (amounts) => ({ date: '2025-07-01', kind: 'initial', lines: lines(amounts) });
const owed = async (d, period) => (await d.balances(period))[`${FOOD}:630`];

const SETTLEMENTS = {
  '/payroll/settlements': (d) =>
    d.post('/payroll/runs', {
      ...{ reference: 'R1', type: 'regular', payGroup: 'BW', periodEnd: '2025-11-21', checkDate: '2025-11-28' },
      payments: [{ id: '1', employeeId: 'E1', earnings: lines({ [COOKS]: '900.00' }), net: '900.00' }],
    }),
  '/interfund/settlements': (d) =>
    d.post('/entries', {
      ...{ date: '2025-11-28', memo: 'Miscoded', interfund: 'due-to-from' },
      lines: [
        { account: COOKS, debit: '900.00' },
        { account: TEACHERS, credit: '900.00' },
      ],
    }),
};

describe.each(Object.entries(SETTLEMENTS))('%s', (path, owe) => {
  test('reversed on its own date is as if it had never been, and the right day can be used', async () => {
    const [d, twin] = [await smallDistrict(), await smallDistrict()];
    const [{ id: source }] = [await owe(d), await owe(twin)];
    const { id } = await d.post(path, { date: '2026-11-28' });
    await d.post(`${path}/${id}/reverse`, { date: '2026-11-28' });
    await d.refused('ALREADY_VOIDED', `${path}/${id}/reverse`, { date: '2026-11-28' });
    const named = path.includes('payroll') ? { runs: ['R1'] } : { entries: [source] };
    for (const each of [d, twin]) await each.post(path, { date: '2025-12-01', ...named });
    for (const period of ['2025-11', '2025-12', '2026-11']) {
      for (const name of ['trial-balance', 'interfund', 'payroll-distribution'])
        expect((await d.report(name, period)).rows, `${name} ${period}`).toEqual(
          (await twin.report(name, period)).rows,
        );
      await d.expectBalanced(period);
    }
    expect((await d.get(`/document-summaries/${id}`)).amount).toBe('900.00');
  });

  test('reversed on a later date leaves the money owed again from then', async () => {
    const d = await smallDistrict();
    await owe(d);
    const { id } = await d.post(path, { date: '2025-12-01' });
    await d.post(`${path}/${id}/reverse`, { date: '2026-01-15' });
    await d.refused('NOTHING_TO_SETTLE', path, { date: '2026-01-14' });
    await d.post(path, { date: '2026-02-01' });
    const periods = ['2025-11', '2025-12', '2026-01', '2026-02'];
    expect(await Promise.all(periods.map((period) => owed(d, period)))).toEqual([
      '-900.00',
      undefined,
      '-900.00',
      undefined,
    ]);
    await d.expectBalanced(...periods);
  });
});

test.each([
  ['2025-12-01', '2025-11-30'],
  ['2026-01-15', '2025-12-10'],
  ['2026-01-15', '2026-01-20'],
])('an entry whose settlement was reversed on %s is itself reversed on %s', async (unsettled, date) => {
  const d = await smallDistrict();
  const entry = await SETTLEMENTS['/interfund/settlements'](d);
  const { id } = await d.post('/interfund/settlements', { date: '2025-12-01' });
  await d.post(`/interfund/settlements/${id}/reverse`, { date: unsettled });
  await d.post(`/entries/${entry.id}/reverse`, { date });
  expect(await d.balances('2026-01')).toEqual(await d.balances('2025-07'));
  await d.expectBalanced('2025-11', '2025-12', '2026-01');
});

test('a budget and a budget move are reversed, within their own year', async () => {
  const d = await smallDistrict();
  const voted = await d.post('/budgets', budget({ [SUPPLIES]: '100.00', [TAXES]: '70.00' }));
  const move = await d.post('/budget-moves', { date: '2025-08-01', from: SUPPLIES, to: TEACHERS, amount: '30.00' });
  await d.refused('DATE_OUT_OF_RANGE', `/budget-moves/${move.id}/reverse`, { date: '2026-07-01' });
  await d.post(`/budget-moves/${move.id}/reverse`, { date: '2025-08-01' });
  await d.post(`/budgets/${voted.id}/reverse`, { date: '2025-09-01' });
  expect((await d.row('budsum', '2025-08', SUPPLIES)).appropriated).toBe('100.00');
  expect((await d.report('budsum', '2025-09')).totals.appropriated).toBe('0.00');
  expect((await d.report('revsum', '2025-09')).totals.estimated).toBe('0.00');
  await d.expectBalanced('2025-09');
});

test('opening balances are reversed with their advances and items, until a month is closed', async () => {
  const d = await smallDistrict();
  const reports = () =>
    Promise.all(
      ['trial-balance', 'amdcert', 'payroll-liabilities'].map(async (name) => (await d.report(name, '2025-07')).totals),
    );
  const before = await reports();
  const opening = {
    lines: lines({ [GENERAL]: '5.00' }),
    advances: [{ from: GENERAL, to: GRANT, amount: '3.00' }],
    items: items({ FIT: '2.00' }),
  };
  const { id } = await d.post('/opening-balances', opening);
  await d.refused('DATE_OUT_OF_RANGE', `/opening-balances/${id}/reverse`, { date: '2025-07-01' });
  const reversal = await d.post(`/opening-balances/${id}/reverse`, { date: '2025-06-30' });
  await d.refused('ALREADY_VOIDED', `/opening-balances/${reversal.id}/reverse`, { date: '2025-06-30' });
  expect(await reports()).toEqual(before);
  await d.refused('OVER_REPAYMENT', '/transfers', {
    date: '2025-07-02',
    kind: 'repayment',
    from: GRANT,
    to: GENERAL,
    amount: '3.00',
  });
  expect((await d.get('/banks/200/open-items')).items).toEqual([]);
  await d.act('/periods/2025-07/close', {});
  await d.refused('PERIOD_CLOSED', '/opening-balances/D1/reverse', { date: '2025-06-30' });
});

test('a void made by mistake is taken back by posting the payment again on its date', async () => {
  const [d, twin] = [await smallDistrict(), await smallDistrict()];
  const paid = (date) => disbursement(date, { [SUPPLIES]: '75.00' }, { checkNumber: '501' });
  const { id } = await d.post('/disbursements', paid('2025-09-10'));
  await twin.post('/disbursements', paid('2025-09-10'));
  await d.post(`/disbursements/${id}/void`, { date: '2025-10-05' });
  await d.post('/disbursements', paid('2025-10-05'));
  for (const period of ['2025-09', '2025-10']) expect(await d.balances(period)).toEqual(await twin.balances(period));
  expect((await d.get('/banks/200/open-items')).items).toMatchObject([{ checkNumber: '501', amount: '-75.00' }]);
});

test('a void in the wrong year is put right by paying back the refund, and receiving the money in its own year', async () => {
  const [d, twin] = [await smallDistrict(), await smallDistrict()];
  for (const [each, date] of [
    [d, '2026-09-12'],
    [twin, '2025-09-12'],
  ]) {
    const { id } = await each.post('/disbursements', disbursement('2025-09-10', { [SUPPLIES]: '400.00' }));
    await each.post(`/disbursements/${id}/void`, { date });
  }
  await d.post('/disbursements', disbursement('2026-09-12', { '001-5300-0000-000000-000': '400.00' }));
  await d.post('/receipts', receipt('2025-09-12', { [SUPPLIES]: '400.00' }));
  for (const period of ['2025-09', '2026-09']) expect(await d.balances(period)).toEqual(await twin.balances(period));
});

describe('a giant amount that was mistyped', () => {
  const most = (account) => Array(225).fill({ account, amount: '99999999999.99' });

  test.each([
    ['/receipts', { ...receipt('2025-08-01', {}), lines: most(TAXES) }, ({ id }) => `/receipts/${id}/reverse`],
    [
      '/purchase-orders',
      { number: 'P1', date: '2025-08-01', lines: most(SUPPLIES) },
      () => '/purchase-orders/P1/cancel',
    ],
  ])('in %s is taken back, and business goes on to the cent', async (path, body, undo) => {
    const d = await smallDistrict();
    await d.post(undo(await d.post(path, body)), { date: '2025-09-01' });
    await d.refused('SUM_TOO_LARGE', path, { ...body, ...(body.number && { number: 'P2' }) });
    await d.post('/receipts', receipt('2025-09-02', { [TAXES]: '9999999999.99' }));
    expect(await d.row('finsumm', '2025-09', GENERAL)).toMatchObject({
      fundBalance: '10000099999.99',
      encumbered: '0.00',
    });
    await d.expectBalanced('2025-08', '2025-09');
    await d.act('/periods/2025-09/close', {});
  });
});

test('an account that was changed shows as inactive, and is no longer offered, until the change is withdrawn', async () => {
  const d = await smallDistrict();
  const offered = async (period) => (await d.get(`/balances?period=${period}`)).items.map(({ code }) => code);
  const change = (from, to) => d.post('/account-changes', { from, to, fiscalYear: 2027, reason: 'Miscoded' });
  const merge = await change(SUPPLIES, TEACHERS);
  await change(FOOD, '006-9100');
  expect(await d.get(`/accounts/${SUPPLIES}`)).toMatchObject({ active: false, changedTo: TEACHERS });
  const inactive = (await d.get('/accounts?kind=expenditure')).items.filter(({ active }) => !active);
  expect(inactive.map(({ code }) => code)).toEqual([SUPPLIES, COOKS]);
  const listed = async (period) => (await d.row('chart', period, SUPPLIES)).active;
  expect([await listed('2026-06'), await listed('2026-07')]).toEqual([true, false]);
  const moved = COOKS.replace('-0000-', '-9100-');
  const among = (codes) => [SUPPLIES, FOOD, COOKS, moved].filter((code) => codes.includes(code));
  expect(among(await offered('2026-07'))).toEqual([moved]);
  expect(among(await offered('2026-06'))).toEqual([SUPPLIES, FOOD, COOKS]);
  await d.delete(`/account-changes/${merge.id}`);
  expect((await d.get(`/accounts/${SUPPLIES}`)).active).toBe(true);
});
