import { expect, test } from 'vitest';
import { COOKS, COOKS_MEDICARE, net, smallDistrict } from '../../../support/district.js';
import { cook, run, teacher, voiding } from '../../../support/payroll.js';

const estimate = (more = {}) => ({ period: '2025-11', basedOn: 'R1', percent: '150', ...more });
const december = (more = {}) =>
  run('R2', [cook()], {
    periodEnd: '2025-12-05',
    checkDate: '2025-12-12',
    accrual: { period: '2025-11', percent: '50' },
    ...more,
  });

async function paid(more = {}) {
  const d = await smallDistrict();
  await d.post('/payroll/runs', run('R1', [teacher(), cook()], more));
  return d;
}

test("an estimate is a percent of the live payments, on the month's last day, reversed the next", async () => {
  const d = await paid();
  await d.post('/payroll/runs/R1/payments/T/void', voiding());
  await d.act('/periods/2025-12/close');
  const posted = await d.post('/payroll/accruals', estimate({ includeEmployer: true }));
  expect(net(posted, 'accrual', '2025-11-30')).toEqual({
    [COOKS]: '900.00',
    [COOKS_MEDICARE]: '13.05',
    '006-0000:601': '-913.05',
  });
  expect(net(posted, 'accrual', '2025-12-01')).toEqual({
    [COOKS]: '-900.00',
    [COOKS_MEDICARE]: '-13.05',
    '006-0000:601': '913.05',
  });
  expect((await d.report('accruals', '2025-11')).rows[0]).toMatchObject({
    document: posted.id,
    runs: ['R1'],
    account: COOKS,
    amount: '900.00',
  });
  expect((await d.report('accruals', '2025-12')).rows).toEqual([]);
});

test("a pay group's month takes an estimate or run accruals, never both, until the estimate is withdrawn", async () => {
  const d = await paid();
  const { id } = await d.post('/payroll/accruals', estimate());
  await d.refused('ACCRUAL_OVERLAP', '/payroll/accruals', estimate());
  await d.refused('ACCRUAL_OVERLAP', '/payroll/runs', december());
  await d.act('/payroll/runs?dryRun=true', december({ payGroup: 'MONTHLY' }));

  await d.post(`/payroll/accruals/${id}/withdraw`);
  await d.refused('ALREADY_VOIDED', `/payroll/accruals/${id}/withdraw`);
  expect(await d.balances('2025-11', 'accrual')).toEqual(await d.balances('2025-11'));
  await d.post('/payroll/runs', december());
  await d.refused('ACCRUAL_OVERLAP', '/payroll/accruals', estimate());
});

test('a share given forward from the month before is no overlap', async () => {
  const d = await paid({ accrual: { period: '2025-12', percent: '10' } });
  expect((await d.post('/payroll/accruals', estimate({ period: '2025-12' }))).entries).toHaveLength(2);
});

test('an estimate needs an earlier run with live payments', async () => {
  const d = await paid();
  for (const period of ['2025-10', '9999-12'])
    await d.refused('DATE_OUT_OF_RANGE', '/payroll/accruals', estimate({ period }));
  await d.refused('NOT_FOUND', '/payroll/accruals', estimate({ basedOn: 'R9' }));
  await d.post('/payroll/runs/R1/void', voiding());
  await d.refused('NOTHING_TO_ACCRUE', '/payroll/accruals', estimate());
});

const undoingAccrual = (date) => ({ date, periodEnd: '2025-12-19', undoAccrual: true });
const accrued = async (d) => (await d.balances('2025-11', 'accrual'))['006-0000:601'] ?? '0.00';

test("a month takes an estimate once its run's accrual is taken back, and then the accrual cannot return", async () => {
  const d = await paid();
  await d.post('/payroll/runs', december());
  const { id } = await d.post('/payroll/runs/R2/void', undoingAccrual('2025-12-15'));
  await d.post('/payroll/accruals', estimate());
  await d.refused('ACCRUAL_OVERLAP', `/payroll/voids/${id}/reverse`, { date: '2025-12-15' });
  await d.post(`/payroll/voids/${id}/reverse`, { date: '2025-12-16' });
  expect(await accrued(d)).toBe('-900.00');
});

test.each([
  ['2025-12-15', '-300.00'],
  ['2025-12-16', '0.00'],
])('an accrual is taken back once, though its void is reversed on %s and made again', async (date, between) => {
  const d = await paid();
  await d.post('/payroll/runs', december());
  const { id } = await d.post('/payroll/runs/R2/void', undoingAccrual('2025-12-15'));
  await d.post(`/payroll/voids/${id}/reverse`, { date });
  expect(await accrued(d)).toBe(between);
  await d.post('/payroll/runs/R2/void', undoingAccrual('2025-12-17'));
  expect(await accrued(d)).toBe('0.00');
});
