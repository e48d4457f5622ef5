import { expect, test } from 'vitest';
import {
  COOKS,
  disbursement,
  FOOD,
  GENERAL,
  GRANT,
  lines,
  MEALS,
  receipt,
  SUPPLIES,
  smallDistrict,
  TAXES,
  TEACHERS,
  TUTORS,
} from '../support/district.js';
import { payment, run } from '../support/payroll.js';

const onOrder = (date, amount, number, final = false) => ({
  date,
  payee: 'Acme',
  lines: [{ account: SUPPLIES, amount, order: { number, line: 1, final } }],
});

async function table(d, report, period, keys) {
  const rows = (await d.report(report, period)).rows.map((row) => [row.account, ...keys.map((key) => row[key])]);
  return rows.filter(([, ...figures]) => figures.some((figure) => figure !== '0.00')).map((row) => row.join(' '));
}
const finsumm = (d, period) =>
  table(d, 'finsumm', period, [
    'initialCash',
    'fytdReceived',
    'fytdExpended',
    'fundBalance',
    'encumbered',
    'unencumbered',
  ]);
const appsum = (d, period) =>
  table(d, 'appsum', period, ['appropriated', 'carryover', 'fytdExpended', 'encumbered', 'unencumbered']);

test('a small district keeps two fiscal years', async () => {
  const d = await smallDistrict();
  await d.post('/budgets', {
    date: '2025-07-01',
    kind: 'initial',
    lines: lines({ [TEACHERS]: '40000.00', [SUPPLIES]: '5000.00', [COOKS]: '6000.00', [TUTORS]: '3000.00' }),
  });
  await d.post('/receipts', receipt('2025-08-15', { [TAXES]: '45000.00', [MEALS]: '5500.00' }));
  await d.post(
    '/payroll/runs',
    run('R1', [payment('1', { [TEACHERS]: '38000.00' }, { STRS: '5320.00' }), payment('2', { [COOKS]: '5800.00' })]),
  );
  await d.post('/payroll/settlements', { date: '2025-11-17' });
  await d.post('/transfers', { date: '2026-02-02', kind: 'advance', from: GENERAL, to: GRANT, amount: '1000.00' });
  await d.post('/disbursements', disbursement('2026-02-10', { [TUTORS]: '2900.00' }));
  await d.post('/purchase-orders', { number: 'P1', date: '2026-05-04', lines: lines({ [SUPPLIES]: '3000.00' }) });
  await d.post('/disbursements', onOrder('2026-06-08', '1200.00', 'P1'));
  const lost = await d.post('/disbursements', disbursement('2026-06-22', { [SUPPLIES]: '150.00' }));

  // July's business starts before June is closed, and a late June payment still flows into it.
  await d.put('/budget-drafts/2027', { lines: lines({ [TEACHERS]: '41000.00', [SUPPLIES]: '4000.00' }) });
  await d.post('/budget-drafts/2027/apply');
  await d.post('/disbursements', onOrder('2026-07-20', '1000.00', 'P1'));
  await d.post('/disbursements', onOrder('2026-06-30', '300.00', 'P1'));
  await d.act('/periods/2026-06/close');
  await d.act('/periods/2026-06/lock');

  await d.post('/purchase-orders/P1/cancel', { date: '2026-08-03' });
  await d.post(`/disbursements/${lost.id}/void`, { date: '2026-08-10' });
  await d.post('/accounts', { accounts: [{ code: '572-4220-9026-000000-000', description: 'Grant' }] });
  await d.post('/receipts', receipt('2026-08-17', { [TAXES]: '46000.00', '572-4220-9026-000000-000': '2900.00' }));
  await d.post('/transfers', { date: '2026-09-01', kind: 'repayment', from: GRANT, to: GENERAL, amount: '1000.00' });
  await d.post(
    '/payroll/runs',
    run('R2', [payment('1', { [TEACHERS]: '39500.00' })], { periodEnd: '2026-11-06', checkDate: '2026-11-13' }),
  );
  await d.post('/budget-moves', { date: '2027-03-01', from: TEACHERS, to: SUPPLIES, amount: '500.00' });
  await d.post('/purchase-orders', { number: 'P2', date: '2027-04-05', lines: lines({ [SUPPLIES]: '2000.00' }) });
  await d.post('/disbursements', onOrder('2027-05-03', '1900.00', 'P2', true));
  await d.post('/purchase-orders', { number: 'P3', date: '2027-06-14', lines: lines({ [SUPPLIES]: '725.50' }) });
  await d.act('/periods/2027-06/close');

  // General: 38,000 of wages, 1,650 of supplies and a 1,000 advance. 1,500 of order P1 is still open.
  expect(await finsumm(d, '2026-06')).toEqual([
    `${GENERAL} 100000.00 45000.00 40650.00 104350.00 1500.00 102850.00`,
    `${FOOD} 8000.00 5500.00 5800.00 7700.00 0.00 7700.00`,
    `${GRANT} 2000.00 1000.00 2900.00 100.00 0.00 100.00`,
  ]);
  expect(await appsum(d, '2026-06')).toEqual([
    '001-1100-100-0000 40000.00 0.00 38000.00 0.00 2000.00',
    '001-1100-500-0000 5000.00 0.00 1650.00 1500.00 1850.00',
    '001-7400-900-0000 0.00 0.00 1000.00 0.00 -1000.00',
    '006-3100-100-0000 6000.00 0.00 5800.00 0.00 200.00',
    '572-1200-100-9026 3000.00 0.00 2900.00 0.00 100.00',
  ]);

  // General: 46,000 of taxes, the 150 check back and the advance repaid; 39,500 of wages and 2,900 of supplies.
  expect(await finsumm(d, '2027-06')).toEqual([
    `${GENERAL} 104350.00 47150.00 42400.00 109100.00 725.50 108374.50`,
    `${FOOD} 7700.00 0.00 0.00 7700.00 0.00 7700.00`,
    `${GRANT} 100.00 2900.00 1000.00 2000.00 0.00 2000.00`,
  ]);
  expect(await appsum(d, '2027-06')).toEqual([
    '001-1100-100-0000 40500.00 0.00 39500.00 0.00 1000.00',
    '001-1100-500-0000 4500.00 1500.00 2900.00 725.50 2374.50',
    '572-7400-900-9026 0.00 0.00 1000.00 0.00 -1000.00',
  ]);
  expect(await appsum(d, '2027-07')).toEqual(['001-1100-500-0000 0.00 725.50 0.00 725.50 0.00']);
});
