import { expect, test } from 'vitest';
import { FOOD, GENERAL, net, SETUP, smallDistrict } from '../../../support/district.js';
import { cook, run, teacher } from '../../../support/payroll.js';

async function twoRuns() {
  const d = await smallDistrict();
  await d.post('/payroll/runs', run('R1', [teacher(), cook()]));
  await d.post('/payroll/runs', run('R2', [cook()], { periodEnd: '2025-11-21', checkDate: '2025-11-28' }));
  return d;
}

test('a settlement takes what is dated on or before it, once', async () => {
  const d = await twoRuns();
  expect(net(await d.post('/payroll/settlements', { date: '2025-11-27' }))).toEqual({
    '001-0000:630': '1749.00',
    '001-0000:200': '-1749.00',
    '006-0000:630': '608.70',
    '006-0000:200': '-608.70',
    '022-9900:200.01': '2357.70',
    '022-9900:391': '-2357.70',
  });
  await d.refused('NOTHING_TO_SETTLE', '/payroll/settlements', { date: '2025-11-27' });
  expect((await d.post('/payroll/settlements', { date: '2025-12-01' })).settled).toEqual([
    { account: FOOD, amount: '608.70' },
  ]);
  expect((await d.balances('2025-11'))['022-9900:391']).toBe('608.70');
  await d.expectBalanced('2025-11', '2025-12');
});

test('a settlement can name runs, cash accounts or both', async () => {
  const d = await twoRuns();
  const settle = async (named) => (await d.post('/payroll/settlements', { date: '2025-12-01', ...named })).settled;
  await d.refused('NOT_FOUND', '/payroll/settlements', { date: '2025-12-01', runs: ['R1', 'R9'] });
  await d.refused('NOTHING_TO_SETTLE', '/payroll/settlements', {
    date: '2025-12-01',
    runs: ['R2'],
    accounts: [GENERAL],
  });
  expect(await settle({ runs: ['R2'] })).toEqual([{ account: FOOD, amount: '608.70' }]);
  expect(await settle({ accounts: [GENERAL] })).toEqual([{ account: GENERAL, amount: '1749.00' }]);
});

test('a settlement uses the accounts that were stored, whatever has changed since', async () => {
  const d = await twoRuns();
  await d.put('/payroll/setup', {
    ...SETUP,
    clearingAccount: GENERAL,
    clearingBank: '200.02',
    overrides: { [FOOD]: { bank: '200.02', dueTo: '630.2' } },
  });
  await d.patch(`/accounts/${FOOD}`, { active: false });
  expect(net(await d.post('/payroll/settlements', { date: '2025-12-01', accounts: [FOOD] }))).toEqual({
    '006-0000:630': '1217.40',
    '006-0000:200': '-1217.40',
    '022-9900:200.01': '1217.40',
    '022-9900:391': '-1217.40',
  });
});
