import { expect, test } from 'vitest';
import {
  COOKS,
  COOKS_MEDICARE,
  FOOD,
  GENERAL,
  net,
  SETUP,
  smallDistrict,
  TEACHERS,
  TEACHERS_MEDICARE,
  warningCodes,
} from '../../../support/district.js';
import { cook, run, teacher, voiding } from '../../../support/payroll.js';

async function paid(more = {}, setup = {}) {
  const d = await smallDistrict({ setup });
  await d.post('/payroll/runs', run('R1', [{ ...teacher(), checkNumber: '501' }, cook()], more));
  return d;
}

test('a void reverses one payment on its own date, once', async () => {
  const d = await paid();
  await d.refused('DATE_OUT_OF_RANGE', '/payroll/runs/R1/payments/T/void', voiding('2025-11-13'));
  await d.refused('NOT_FOUND', '/payroll/runs/R1/payments/X/void', voiding());
  await d.act('/periods/2025-11/close');
  const voided = await d.post('/payroll/runs/R1/payments/T/void', voiding('2025-12-01'));
  expect(net(voided, 'cash', '2025-12-01')).toEqual({
    [TEACHERS]: '-2000.00',
    [TEACHERS_MEDICARE]: '-29.00',
    '001-0000:632': '280.00',
    '001-0000:630': '1749.00',
    '022-9900:391': '-1749.00',
    '022-9900:022': '200.00',
    '022-9900:026': '58.00',
    '022-9900:200.01': '1491.00',
  });
  expect(voided.transfers).toMatchObject([{ account: GENERAL, toTransfer: '-1749.00' }]);
  expect(warningCodes(voided)).not.toContain('PRIOR_QUARTER');
  expect(
    (await d.refused('ALREADY_VOIDED', '/payroll/runs/R1/payments/T/void', voiding('2025-12-02'))).detail,
  ).toContain(voided.id);
  expect(await d.row('budsum', '2025-11', TEACHERS)).toMatchObject({ mtdExpended: '2000.00' });
});

test('voiding a run takes each payment that is still live', async () => {
  const d = await paid();
  await d.post('/payroll/runs/R1/payments/T/void', voiding());
  expect(await d.post('/payroll/runs/R1/void', voiding())).toMatchObject({ payments: ['C'] });
  await d.refused('ALREADY_VOIDED', '/payroll/runs/R1/void', voiding());
  expect(await d.post('/payroll/settlements', { date: '2025-11-30', runs: ['R1'] })).toMatchObject({ entries: [] });
  expect(await d.balances('2025-11')).toEqual(await d.balances('2025-10'));
});

test("a void uses its run's accounts and today's demand funding, and no inactive account stops it", async () => {
  const d = await paid({}, { netPayBank: '200.02', netPayTransfer: true });
  await d.put('/payroll/setup', {
    clearingAccount: GENERAL,
    funding: { demand: 'cash' },
    overrides: { [FOOD]: { bank: '200.02' } },
    items: SETUP.items.slice(2),
  });
  await d.patch(`/accounts/${FOOD}`, { active: false });
  expect(net(await d.post('/payroll/runs/R1/payments/C/void', voiding()))).toEqual({
    [COOKS]: '-600.00',
    [COOKS_MEDICARE]: '-8.70',
    '006-0000:200': '608.70',
    '022-9900:022': '40.00',
    '022-9900:026': '17.40',
    '022-9900:200.01': '-57.40',
  });
});

test('each accrual share is reversed on the later of its own date and the void date', async () => {
  const d = await paid({ accrual: { period: '2025-12', percent: '25' } });
  const voided = await d.post('/payroll/runs/R1/payments/C/void', voiding());
  expect(net(voided, 'accrual', '2025-11-20')).toEqual({ [COOKS]: '150.00', '006-0000:601': '-150.00' });
  expect(net(voided, 'accrual', '2025-12-01')).toEqual({ [COOKS]: '-150.00', '006-0000:601': '150.00' });
  const november = await d.balances('2025-11', 'accrual');
  expect([november[COOKS], november[TEACHERS]]).toEqual([undefined, '1500.00']);
});

test("last year's cost stands, and comes back as receipt 5300", async () => {
  const d = await paid();
  const voided = await d.post('/payroll/runs/R1/payments/C/void', voiding('2026-07-02', '2026-07-03'));
  expect(net(voided)).toMatchObject({
    '006-5300-0000-000000-000': '-608.70',
    '006-0000:630': '608.70',
    '022-9900:022': '40.00',
  });
  expect(warningCodes(voided)).toEqual(['ACCOUNT_CREATED', 'PRIOR_QUARTER']);
  expect(await d.row('finsumm', '2026-07', FOOD)).toMatchObject({
    initialCash: '7391.30',
    fytdReceived: '608.70',
    fytdExpended: '0.00',
    fundBalance: '8000.00',
  });
});

test('a reissue changes the check number and posts nothing, and the payment keeps its history', async () => {
  const d = await paid();
  const path = '/payroll/runs/R1/payments/T';
  await d.refused('INVALID_REQUEST', `${path}/reissue`, { date: '2025-11-18', checkNumber: '501' });
  expect(await d.post(`${path}/reissue`, { date: '2025-11-18', checkNumber: '540' })).toMatchObject({ entries: [] });
  await d.refused('DATE_OUT_OF_RANGE', `${path}/void`, voiding('2025-11-17'));
  await d.post(`${path}/void`, voiding());
  await d.refused('ALREADY_VOIDED', `${path}/reissue`, { date: '2025-11-21', checkNumber: '541' });
  expect(await d.get(path)).toMatchObject({
    checkNumber: '540',
    voided: true,
    history: [
      { event: 'posted', checkNumber: '501' },
      { event: 'reissue', checkNumber: '540' },
      { event: 'void', date: '2025-11-20' },
    ],
  });
});
