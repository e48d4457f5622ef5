import { expect, test } from 'vitest';
import { COOKS, CUSTODIANS, net, smallDistrict, TEACHERS, TUTORS } from '../../../support/district.js';
import { NEXT_CYCLE, payment, run, voiding } from '../../../support/payroll.js';

const PRINCIPALS = '001-2421-111-0000-000000-001-00-000';
const on = (account, object) => `${account.slice(0, 9)}${object}${account.slice(12)}`;
const share = (more = {}) => ({
  date: '2025-12-05',
  system: 'STRS',
  amount: '600.00',
  from: '2025-11-01',
  to: '2025-11-30',
  ...more,
});

async function paid() {
  const d = await smallDistrict();
  await d.post('/accounts', { accounts: [{ code: PRINCIPALS, description: 'Principals' }] });
  const wages = {
    [TEACHERS]: '2000.00',
    [PRINCIPALS]: '1000.00',
    [TUTORS]: '700.25',
    [CUSTODIANS]: '500.00',
    [COOKS]: '300.00',
  };
  await d.post(
    '/payroll/runs',
    run(
      'R1',
      Object.entries(wages).map(([account, amount], index) => payment(String(index), { [account]: amount })),
    ),
  );
  return d;
}

test('other funds pay the rate on their wages, and the general fund splits the rest', async () => {
  const d = await paid();
  const preview = await d.act('/payroll/retirement-shares?dryRun=true', share());
  expect(preview.working).toEqual([
    { salaryAccount: TEACHERS, wages: '2000.00', method: 'share', account: on(TEACHERS, 211), amount: '334.64' },
    { salaryAccount: PRINCIPALS, wages: '1000.00', method: 'share', account: on(PRINCIPALS, 211), amount: '167.32' },
    { salaryAccount: TUTORS, wages: '700.25', method: 'rate', account: on(TUTORS, 211), amount: '98.04' },
  ]);
  expect(net(preview)).toMatchObject({ '001-0000:200': '-501.96', '572-9026:200': '-98.04' });
  expect(
    net(await d.post('/payroll/retirement-shares', share({ system: 'SERS', amount: '100.00', rate: '10' }))),
  ).toEqual({
    [on(CUSTODIANS, 221)]: '70.00',
    [on(COOKS, 221)]: '30.00',
    '001-0000:200': '-70.00',
    '006-0000:200': '-30.00',
  });
});

test('a share is refused, with the figures, if the flat charges exceed it or its wages were charged', async () => {
  const d = await paid();
  expect(
    (await d.refused('CHARGES_EXCEED_AMOUNT', '/payroll/retirement-shares', share({ amount: '98.03' }))).detail,
  ).toContain('owe 98.04');
  await d.refused('NOTHING_TO_CHARGE', '/payroll/retirement-shares', share({ to: '2025-11-13' }));
  await d.post('/payroll/retirement-shares', share());
  expect(
    (await d.refused('ALREADY_CHARGED', '/payroll/retirement-shares', share({ from: '2025-11-14', to: '2025-12-31' })))
      .detail,
  ).toContain('3,700.25');

  // Wages posted late into those dates were not covered, and can still be charged.
  await d.post('/payroll/runs', run('R2', [payment('1', { [TEACHERS]: '100.00' })], NEXT_CYCLE));
  await d.post('/payroll/retirement-shares', share({ from: '2025-11-28', amount: '14.00' }));
});

test('wages voided since their month draw no share', async () => {
  const d = await paid();
  await d.post('/payroll/runs/R1/payments/2/void', voiding('2025-12-02'));
  expect((await d.post('/payroll/retirement-shares', share())).working.map(({ amount }) => amount)).toEqual([
    '400.00',
    '200.00',
  ]);
});

test('a proration follows salary spending, to the cent', async () => {
  const d = await paid();
  const premium = {
    date: '2025-12-10',
    payee: 'Workers comp',
    amount: '100.00',
    from: '2025-07',
    to: '2025-11',
    objects: { certificated: '261', classified: '262' },
  };
  expect(net(await d.post('/payroll/prorations', { ...premium, exclude: ['fund:5*'] }))).toEqual({
    [on(TEACHERS, 261)]: '52.63',
    [on(PRINCIPALS, 261)]: '26.32',
    [on(CUSTODIANS, 262)]: '13.16',
    [on(COOKS, 262)]: '7.89',
    '001-0000:200': '-92.11',
    '006-0000:200': '-7.89',
  });
  await d.refused('NOTHING_TO_CHARGE', '/payroll/prorations', { ...premium, to: '2025-10' });
});

test('the next share catches up on wages that moved after they were charged', async () => {
  const d = await paid();
  await d.post('/payroll/retirement-shares', share());
  await d.post('/payroll/redistributions', {
    date: '2025-12-08',
    interfund: 'cash',
    moves: [{ run: 'R1', payment: '0', from: TEACHERS, to: TUTORS }],
  });
  await d.post(
    '/payroll/runs',
    run('R2', [payment('1', { [TEACHERS]: '2000.00' })], { periodEnd: '2025-12-05', checkDate: '2025-12-12' }),
  );
  const december = share({ date: '2026-01-05', from: '2025-12-01', to: '2025-12-31', amount: '300.00' });
  expect(net(await d.post('/payroll/retirement-shares', december))).toMatchObject({
    [on(TUTORS, 211)]: '280.00',
    [on(TEACHERS, 211)]: '20.00',
  });
});

test('wages that a share left out, or whose share was reversed, can still be charged', async () => {
  const d = await paid();
  const { id } = await d.post('/payroll/retirement-shares', share({ exclude: ['fund:572'] }));
  await d.post('/payroll/retirement-shares', share({ exclude: ['fund:001'], amount: '98.04' }));
  await d.post(`/payroll/retirement-shares/${id}/reverse`, { date: '2025-12-05' });
  expect((await d.post('/payroll/retirement-shares', share({ exclude: ['fund:572'] }))).working).toHaveLength(2);
});

test('reversing a share that gave money back only warns, where other spending is blocked', async () => {
  const d = await paid();
  await d.post('/payroll/retirement-shares', share());
  await d.post('/payroll/redistributions', {
    date: '2025-12-08',
    interfund: 'cash',
    moves: [{ run: 'R1', payment: '2', from: TUTORS, to: TEACHERS }],
  });
  await d.post(
    '/payroll/runs',
    run('R2', [payment('1', { [TEACHERS]: '2000.00' })], { periodEnd: '2025-12-05', checkDate: '2025-12-12' }),
  );
  const december = await d.post(
    '/payroll/retirement-shares',
    share({ date: '2026-01-05', from: '2025-12-01', to: '2025-12-31', amount: '300.00' }),
  );
  expect(net(december)[on(TUTORS, 211)]).toBe('-98.04');
  await d.patch('/settings', { budgetControl: { level: 'budget', action: 'block' } });
  const reversal = await d.post(`/payroll/retirement-shares/${december.id}/reverse`, { date: '2026-01-06' });
  expect(net(reversal)[on(TUTORS, 211)]).toBe('98.04');
  expect(reversal.warnings.map(({ code }) => code)).toContain('OVER_BUDGET');
});
