import { expect, test } from 'vitest';
import {
  COOKS,
  disbursement,
  FOOD,
  GENERAL,
  GRANT,
  lines,
  receipt,
  SUPPLIES,
  smallDistrict,
  TEACHERS,
  TUTORS,
} from '../../support/district.js';
import { payment, run } from '../../support/payroll.js';

const rowsOf = async (d, period) =>
  Object.fromEntries((await d.get(`/periods/${period}/checklist`)).rows.map(({ check, ...row }) => [check, row]));
const attention = (...figures) => ({
  state: 'attention',
  figures: figures.map(([subject, amount]) => ({ subject, amount })),
  remedy: expect.any(String),
});

test('each row has its state, figures and remedy, and none but BALCHK blocks', async () => {
  const d = await smallDistrict();
  const wages = [payment('1', { [COOKS]: '600.00' }, { FIT: '40.00' })];
  await d.post('/accounts', { accounts: [{ code: '006-5100-0000-000000-000', description: 'Transfers in' }] });
  await d.post('/budgets', {
    date: '2025-07-01',
    kind: 'initial',
    lines: lines({ [COOKS]: '9000.00', [TUTORS]: '9000.00', [SUPPLIES]: '50.00' }),
  });
  await d.post(
    '/payroll/runs',
    run('R1', wages, {
      periodEnd: '2026-06-05',
      checkDate: '2026-06-12',
      accrual: { period: '2026-05', percent: '50' },
    }),
  );
  await d.post('/transfers', { date: '2026-06-01', kind: 'advance', from: GENERAL, to: GRANT, amount: '100.00' });
  await d.post('/disbursements', disbursement('2026-06-02', { [TUTORS]: '2100.01' }));
  await d.post('/receipts', receipt('2026-06-03', { '006-5100-0000-000000-000': '25.00' }));
  await d.post('/purchase-orders', { number: 'P1', date: '2026-06-04', lines: lines({ [SUPPLIES]: '50.00' }) });

  expect(await rowsOf(d, '2026-06')).toMatchObject({
    balchk: { state: 'ok', figures: [], remedy: null },
    reconciliation: attention(['2026-06 has no reconciliation', null]),
    'open-transfers': attention([FOOD, '600.00']),
    'items-held': attention(['FIT', '40.00']),
    'negative-balances': attention([GRANT, '-0.01']),
    'overdrawn-appropriations': attention(['001-7400-900-0000', '-100.00']),
    'one-sided-transfers': attention(['Transfers: out less in', '-25.00']),
    accruals: attention(['Pay group BW has nothing accrued', null]),
    'unrepaid-advances': attention([`${GRANT} owes ${GENERAL}`, '100.00']),
    'open-orders': attention(['P1', '50.00']),
    'next-year-budget': attention(['Appropriated for fiscal year 2027', '0.00']),
  });
  const validation = async () => (await rowsOf(d, '2026-06'))['emis-validation'];
  expect(await validation()).toMatchObject({ state: 'attention' });
  expect((await validation()).figures[0].subject).toBe('NOT_RECONCILED: 2026-06');
  await d.put('/reconciliations/2026-06', { depositories: [{ name: 'Bank', amount: '107924.99' }] });
  expect((await rowsOf(d, '2026-06')).reconciliation).toMatchObject({ state: 'ok', figures: [{ amount: '0.00' }] });
  expect((await validation()).state).toBe('ok');

  const may = await rowsOf(d, '2026-05');
  expect(may).toMatchObject({
    'open-transfers': { state: 'ok' },
    accruals: { state: 'ok', figures: [{ subject: FOOD, amount: '300.00' }] },
  });
  expect(may['open-orders']).toBeUndefined();
  expect((await d.get('/periods/2026-06/checklist')).canClose).toBe(true);

  d.tamper('update balances set amount = amount + 1');
  expect((await d.get('/periods/2026-06/checklist')).canClose).toBe(false);
});

test('what a fund owes for payroll is not offset by what it is owed on a journal entry', async () => {
  const d = await smallDistrict();
  const payments = [{ id: '1', employeeId: 'E1', earnings: [{ account: COOKS, amount: '900.00' }], net: '900.00' }];
  await d.post('/payroll/runs', {
    reference: 'R1',
    type: 'regular',
    payGroup: 'BW',
    periodEnd: '2025-11-21',
    checkDate: '2025-11-28',
    payments,
  });
  const lines = [
    { account: TEACHERS, debit: '900.00' },
    { account: COOKS, credit: '900.00' },
  ];
  await d.post('/entries', { date: '2025-11-28', memo: 'Miscoded', interfund: 'due-to-from', lines });
  const { rows } = await d.get('/periods/2025-11/checklist');
  const { figures } = rows.find(({ check }) => check === 'open-transfers');
  expect(figures.filter(({ subject }) => subject === FOOD).map(({ amount }) => amount)).toEqual(['900.00', '-900.00']);
});
