import { beforeAll, expect, test } from 'vitest';
import { COOKS, disbursement, FOOD, GENERAL, smallDistrict, TEACHERS } from '../../support/district.js';
import { cook, NEXT_CYCLE, run, teacher, voiding } from '../../support/payroll.js';

let d: Awaited<ReturnType<typeof smallDistrict>>;

beforeAll(async () => {
  d = await smallDistrict();
  await d.post('/payroll/runs', run('R1', [teacher(), cook()], { accrual: { period: '2025-10', percent: '50' } }));
  await d.post('/payroll/settlements', { date: '2025-11-17', accounts: [GENERAL] });
  await d.post('/payroll/runs/R1/payments/C/void', voiding());
  await d.post('/payroll/runs', run('R2', [teacher()], NEXT_CYCLE));
  await d.post('/payroll/remittances', { date: '2025-11-28', item: 'FIT', amount: '150.00' });
  await d.post('/disbursements', disbursement('2025-11-03', { [TEACHERS]: '75.00' }));
});

test('payroll-distribution gives each fund what it must move, with the runs behind it', async () => {
  expect((await d.report('payroll-distribution', '2025-11')).rows).toMatchObject([
    {
      account: GENERAL,
      gross: '4000.00',
      employer: '58.00',
      retained: '560.00',
      toTransfer: '3498.00',
      open: '1749.00',
      runs: ['R1', 'R2'],
    },
    { account: FOOD, gross: '0.00', toTransfer: '0.00', open: '0.00', runs: ['R1'] },
  ]);
});

test('by cycle, a void is in the cycle that it was voided against; by run, with its run', async () => {
  const food = async (query) => (await d.row('payroll-distribution', query, FOOD)).toTransfer;
  expect([
    await food({ periodEnd: '2025-11-07' }),
    await food({ periodEnd: '2025-11-21' }),
    await food({ run: 'R1' }),
  ]).toEqual(['608.70', '-608.70', '0.00']);
  const { rows, totals } = await d.report('payroll-journal', { payGroup: 'BW', periodEnd: '2025-11-21' });
  expect(rows.find((row) => row.account === COOKS)).toMatchObject({
    date: '2025-11-20',
    type: 'payroll-void',
    runs: ['R1'],
    book: 'cash',
    credit: '600.00',
  });
  expect(totals.debit).toBe(totals.credit);
  await d.refused('NOT_FOUND', 'GET /reports/payroll-journal?run=R9');
});

test('payroll-liabilities gives what is held, remitted and due, and carries it into the next year', async () => {
  expect((await d.report('payroll-liabilities', '2025-11')).rows[0]).toEqual({
    item: 'FIT',
    broughtForward: '0.00',
    held: '400.00',
    remitted: '150.00',
    due: '250.00',
    accounts: ['022-9900:022'],
  });
  expect((await d.report('payroll-liabilities', '2026-07')).totals).toEqual({
    broughtForward: '926.00',
    held: '0.00',
    remitted: '0.00',
    due: '926.00',
  });
});

test('payroll-to-budget shows salary spending from elsewhere', async () => {
  expect(await d.row('payroll-to-budget', '2025-11', TEACHERS)).toMatchObject({
    fytdExpended: '4075.00',
    fromPayroll: '4000.00',
    other: '75.00',
  });
});

test('interfund lists what was open, and accruals what had not reversed', async () => {
  expect(
    (await d.report('interfund', '2025-11')).rows.map(({ runs, account, amount }) => [...runs, account, amount]),
  ).toEqual([
    ['R1', FOOD, '608.70'],
    ['R1', FOOD, '-608.70'],
    ['R2', GENERAL, '1749.00'],
  ]);
  expect((await d.report('accruals', '2025-10')).totals).toEqual({ amount: '1300.00' });
});

test('the payroll role reads these reports', async () => {
  expect(
    (
      await d.get(
        '/reports/interfund?period=2025-11',
        undefined,
        await d.post('/tokens', { name: 'Payroll', role: 'payroll' }),
      )
    ).rows,
  ).toHaveLength(3);
});
