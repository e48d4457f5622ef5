import { expect, test } from 'vitest';
import { FOOD, items, net, SETUP, smallDistrict, warningCodes } from '../../../support/district.js';
import { cook, NEXT_CYCLE, run, teacher, voiding } from '../../../support/payroll.js';

const remit = (d, item, amount, date = '2025-12-01') => d.post('/payroll/remittances', { date, item, amount });
const refund = (item, gross, withheld = {}) => ({
  date: '2025-12-01',
  employeeId: 'ET',
  item,
  gross,
  withholding: items(withheld),
});
const withFit = (changes) => ({ ...SETUP, items: [{ ...SETUP.items[0], ...changes }, ...SETUP.items.slice(1)] });

async function paid(setup = {}) {
  const d = await smallDistrict({ setup });
  await d.post('/payroll/runs', run('R1', [teacher()]));
  return d;
}

test('an item is remitted from the clearing bank, or from the fund that retains it', async () => {
  const d = await paid();
  expect(net(await remit(d, 'MED', '58.00'))).toEqual({ '022-9900:026': '58.00', '022-9900:200.01': '-58.00' });
  expect(net(await remit(d, 'STRS', '280.00'))).toEqual({ '001-0000:632': '280.00', '001-0000:200': '-280.00' });
  await d.refused('UNKNOWN_ITEM', '/payroll/remittances', { date: '2025-12-01', item: 'DUES', amount: '1.00' });
  for (const amount of ['0.00', '-1.00'])
    await d.refused('INVALID_REQUEST', '/payroll/remittances', { date: '2025-12-01', item: 'FIT', amount });
});

test('paying more than is held warns, counting what a later remittance has taken', async () => {
  const d = await paid();
  expect(warningCodes(await remit(d, 'FIT', '200.00'))).toEqual([]);
  expect(warningCodes(await remit(d, 'FIT', '0.01', '2025-11-20'))).toEqual(['OVER_REMITTANCE']);
});

test('a remittance draws first on where the item stood before the set-up changed', async () => {
  const d = await paid();
  await d.put('/payroll/setup', withFit({ retainIn: FOOD, liability: '023' }));
  await d.post('/payroll/runs', run('R2', [cook()], NEXT_CYCLE));
  expect(net(await remit(d, 'FIT', '230.00'))).toEqual({
    '022-9900:022': '200.00',
    '022-9900:200.01': '-200.00',
    '006-0000:023': '30.00',
    '006-0000:200': '-30.00',
  });
  await d.put('/payroll/setup', { ...SETUP, items: [] });
  expect(net(await remit(d, 'FIT', '10.00'))).toEqual({ '006-0000:023': '10.00', '006-0000:200': '-10.00' });
});

test('what was remitted for a payment since voided can be recovered', async () => {
  const d = await paid();
  await remit(d, 'FIT', '200.00', '2025-11-17');
  await d.post('/payroll/runs/R1/void', voiding());
  expect((await d.report('payroll-liabilities', '2025-11')).rows[0]).toMatchObject({
    item: 'FIT',
    held: '0.00',
    remitted: '200.00',
    due: '-200.00',
  });
  expect(net(await d.post('/payroll/recoveries', { date: '2025-12-01', item: 'FIT', amount: '200.00' }))).toEqual({
    '022-9900:022': '-200.00',
    '022-9900:200.01': '200.00',
  });
});

test('a refund of a retained item opens a transfer, whatever the funding', async () => {
  const d = await paid({ funding: { regular: 'cash', demand: 'cash' }, netPayBank: '200.02', netPayTransfer: true });
  const refunded = await d.post('/payroll/refunds', refund('STRS', '100.00', { FIT: '20.00' }));
  expect(net(refunded)).toEqual({
    '001-0000:632': '100.00',
    '001-0000:630': '-100.00',
    '022-9900:391': '100.00',
    '022-9900:022': '-20.00',
    '022-9900:200.01': '-80.00',
  });
  expect(refunded.net).toBe('80.00');
  await d.expectBalanced('2025-12');
});

test('a refund of an item in the clearing account stays there, and cannot withhold more than its gross', async () => {
  const d = await paid();
  expect(net(await d.post('/payroll/refunds', refund('MED', '9.00')))).toEqual({
    '022-9900:026': '9.00',
    '022-9900:200.01': '-9.00',
  });
  await d.refused('NET_MISMATCH', '/payroll/refunds', refund('MED', '9.00', { FIT: '9.01' }));
  await d.refused('UNKNOWN_ITEM', '/payroll/refunds', refund('MED', '9.00', { DUES: '1.00' }));
});

test('a void after a backdated remittance neither warns nor moves the payment to another bank', async () => {
  const d = await paid();
  await remit(d, 'STRS', '280.00', '2025-11-15');
  await d.put('/payroll/setup', { ...SETUP, items: SETUP.items.map(({ retainIn: _retainIn, ...item }) => item) });
  await d.post('/payroll/runs', run('R2', [teacher()], NEXT_CYCLE));
  await d.post('/payroll/runs/R1/void', voiding('2025-12-10', '2025-12-19'));
  const remitted = await remit(d, 'STRS', '280.00', '2025-11-29');
  expect([net(remitted), remitted.warnings]).toEqual([{ '022-9900:632': '280.00', '022-9900:200.01': '-280.00' }, []]);
});

test('an inactive fund remits nothing', async () => {
  const d = await paid();
  await d.patch('/accounts/001-0000', { active: false });
  await d.refused('INACTIVE_ACCOUNT', '/payroll/remittances', { date: '2025-12-01', item: 'STRS', amount: '280.00' });
});

test('a remittance or refund that is voided is held again, and owed by nobody', async () => {
  const d = await paid();
  const before = [
    await d.balances('2025-12'),
    (await d.report('payroll-liabilities', '2025-12')).totals,
    (await d.report('payroll-distribution', { to: '2025-12-31' })).totals,
  ];
  const [remitted, refunded] = [
    await remit(d, 'FIT', '200.00'),
    await d.post('/payroll/refunds', refund('STRS', '100.00', { FIT: '20.00' })),
  ];
  await d.post(`/payroll/remittances/${remitted.id}/void`, { date: '2025-12-02' });
  await d.post(`/payroll/refunds/${refunded.id}/void`, { date: '2025-12-02' });
  expect([
    await d.balances('2025-12'),
    (await d.report('payroll-liabilities', '2025-12')).totals,
    (await d.report('payroll-distribution', { to: '2025-12-31' })).totals,
  ]).toEqual(before);
});
