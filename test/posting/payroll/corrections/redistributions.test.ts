import { expect, test } from 'vitest';
import {
  COOKS,
  COOKS_MEDICARE,
  CUSTODIANS,
  CUSTODIANS_MEDICARE,
  faults,
  net,
  smallDistrict,
  TEACHERS,
  TEACHERS_MEDICARE,
  TUTORS,
  TUTORS_MEDICARE,
} from '../../../support/district.js';
import { cook, run, teacher, voiding } from '../../../support/payroll.js';

const move = (more = {}) => ({ run: 'R1', payment: 'T', from: TEACHERS, to: TUTORS, ...more });
const moving = (moves, more = {}) => ({ date: '2025-12-01', interfund: 'due-to-from', moves, ...more });

async function paid() {
  const d = await smallDistrict();
  await d.post('/payroll/runs', run('R1', [teacher(), cook()]));
  return d;
}

test('wages move onto a grant with the employer cost that followed them', async () => {
  const d = await paid();
  await d.refused('FUND_UNBALANCED', '/payroll/redistributions', moving([move()], { interfund: undefined }));
  const moved = await d.post('/payroll/redistributions', moving([move({ amount: '500.00' })]));
  expect(net(moved)).toEqual({
    [TEACHERS]: '-500.00',
    [TEACHERS_MEDICARE]: '-7.25',
    [TUTORS]: '500.00',
    [TUTORS_MEDICARE]: '7.25',
    '572-9026:630': '-507.25',
    '001-0000:391': '507.25',
  });
  expect(net(await d.post('/interfund/settlements', { date: '2025-12-02', entries: [moved.id] }))['572-9026:200']).toBe(
    '-507.25',
  );
  await d.expectBalanced('2025-12');
});

test('the employer object follows the new kind of staff, and one cash account needs no funding', async () => {
  const d = await paid();
  expect(
    net(await d.post('/payroll/redistributions', moving([move({ to: CUSTODIANS })], { interfund: undefined }))),
  ).toEqual({
    [TEACHERS]: '-2000.00',
    [TEACHERS_MEDICARE]: '-29.00',
    [CUSTODIANS]: '2000.00',
    [CUSTODIANS_MEDICARE]: '29.00',
  });
});

test('a later void reverses the payment as redistributed', async () => {
  const d = await paid();
  await d.post(
    '/payroll/redistributions',
    moving([move({ amount: '500.00' }), move({ from: TUTORS, to: COOKS, amount: '100.00' })], { interfund: 'cash' }),
  );
  await d.refused('DATE_OUT_OF_RANGE', '/payroll/runs/R1/payments/T/void', voiding('2025-11-30'));
  expect(net(await d.post('/payroll/runs/R1/payments/T/void', voiding('2025-12-01')))).toMatchObject({
    [TEACHERS]: '-1500.00',
    [TEACHERS_MEDICARE]: '-21.75',
    [TUTORS]: '-400.00',
    [TUTORS_MEDICARE]: '-5.80',
    [COOKS]: '-100.00',
    [COOKS_MEDICARE]: '-1.45',
  });
  await d.refused('ALREADY_VOIDED', '/payroll/redistributions', moving([move()]));
});

test('each bad move is named with its payment and figure', async () => {
  const d = await paid();
  const moves = [
    move({ amount: '2000.01' }),
    move({ payment: 'C' }),
    move({ payment: 'X' }),
    move({ to: '001-1130-111-0000-000000-001-00-000' }),
  ];
  const problem = await d.refused('OVER_REDISTRIBUTION', '/payroll/redistributions', moving(moves));
  expect(faults(problem)).toEqual([
    'OVER_REDISTRIBUTION moves[0].amount',
    'OVER_REDISTRIBUTION moves[1].from',
    'NOT_FOUND moves[2].payment',
    'UNKNOWN_ACCOUNT moves[3].to',
  ]);
  expect(problem.detail).toContain('Payment T of run "R1" has wages of 2,000.00');
  await d.refused('DATE_OUT_OF_RANGE', '/payroll/redistributions', moving([move()], { date: '2026-07-01' }));
});

test('an accrual share that has not reversed moves with its wages, and a void takes it from there', async () => {
  const d = await smallDistrict();
  await d.post('/payroll/runs', run('R1', [teacher()], { accrual: { period: '2025-12', percent: '50' } }));
  await d.post('/payroll/redistributions', moving([move({ amount: '500.00' })], { date: '2025-11-20' }));
  expect(await d.balances('2025-11', 'accrual')).toMatchObject({ [TEACHERS]: '750.00', [TUTORS]: '250.00' });
  await d.post('/payroll/runs/R1/void', voiding('2025-11-21'));
  expect(await d.balances('2025-11', 'accrual')).toEqual(await d.balances('2025-11'));
});
