import { expect, test } from 'vitest';
import {
  COOKS,
  COOKS_MEDICARE,
  net,
  smallDistrict,
  TEACHERS,
  TUTORS,
  warningCodes,
} from '../../../support/district.js';
import { cook, payment, run } from '../../../support/payroll.js';

const cookWith = (accrual, more = {}) => run('R1', [cook()], { accrual, ...more });

test('a share for the month before is accrued on its last day and reversed on the check date', async () => {
  const d = await smallDistrict();
  await d.act('/periods/2025-10/close');
  const posted = await d.post('/payroll/runs', cookWith({ period: '2025-10', percent: '25' }));
  expect(net(posted, 'accrual', '2025-10-31')).toEqual({ [COOKS]: '150.00', '006-0000:601': '-150.00' });
  expect(net(posted, 'accrual', '2025-11-14')).toEqual({ [COOKS]: '-150.00', '006-0000:601': '150.00' });
  expect([(await d.balances('2025-10', 'accrual'))[COOKS], (await d.balances('2025-10'))[COOKS]]).toEqual([
    '150.00',
    undefined,
  ]);
  expect(await d.balances('2025-11', 'accrual')).toEqual(await d.balances('2025-11'));
});

test('a share for the month after leaves on the check date and comes back on its first day', async () => {
  const d = await smallDistrict();
  const posted = await d.post('/payroll/runs', cookWith({ period: '2025-12', percent: '10', includeEmployer: true }));
  expect(net(posted, 'accrual', '2025-11-14')).toEqual({
    [COOKS]: '-60.00',
    [COOKS_MEDICARE]: '-0.87',
    '006-0000:601': '60.87',
  });
  expect(net(posted, 'accrual', '2025-12-01')).toEqual({
    [COOKS]: '60.00',
    [COOKS_MEDICARE]: '0.87',
    '006-0000:601': '-60.87',
  });
});

test('from a period start, the share is the working days outside the month', async () => {
  const d = await smallDistrict();
  // October 29, 30 and 31 are three of the eight working days to November 7.
  expect(
    net(await d.act('/payroll/runs?dryRun=true', cookWith({ periodStart: '2025-10-29' })), 'accrual', '2025-10-31')[
      COOKS
    ],
  ).toBe('225.00');
  expect(
    (await d.post('/payroll/runs', cookWith({ periodStart: '2025-11-01' }))).entries.map(({ book }) => book),
  ).toEqual(['cash', 'cash']);
});

test('the total is rounded once, and a negative line keeps its sign', async () => {
  const d = await smallDistrict();
  const payments = [
    ...['1', '2', '3'].map((id) => payment(id, { [TEACHERS]: '0.01' })),
    payment('4', { [COOKS]: '10.00', [TUTORS]: '-4.00' }),
  ];
  // Half of 6.03 is 3.02. Rounding each line would give 3.03.
  const posted = await d.post('/payroll/runs', run('R1', payments, { accrual: { period: '2025-10', percent: '50' } }));
  expect(net(posted, 'accrual', '2025-10-31')).toMatchObject({
    [TEACHERS]: '0.02',
    [COOKS]: '5.00',
    [TUTORS]: '-2.00',
  });
  expect((await d.get('/payroll/runs/R1/payments')).items.map(({ earnings }) => earnings[0].accrued)).toEqual([
    '0.01',
    '0.01',
    '0.00',
    '5.00',
  ]);
});

test.each([
  ['NOT_ADJACENT', { period: '2025-11', percent: '25' }],
  ['NOT_ADJACENT', { period: '2025-09', percent: '25' }],
  ['NOT_ADJACENT', { periodStart: '2025-09-29' }],
  ['INVALID_REQUEST', { period: '2025-10', percent: '100.01' }],
  ['INVALID_REQUEST', { period: '2025-10' }],
  ['INVALID_REQUEST', { periodStart: '2025-10-27', percent: '25' }],
  ['INVALID_REQUEST', { periodStart: '2025-11-08' }],
])('%s for %j', async (code, accrual) => {
  await (await smallDistrict()).refused(code, '/payroll/runs', cookWith(accrual));
});

test('a month before the first fiscal year takes no accrual, and the run still posts', async () => {
  const d = await smallDistrict();
  const posted = await d.post(
    '/payroll/runs',
    cookWith({ periodStart: '2025-06-23' }, { periodEnd: '2025-07-04', checkDate: '2025-07-11' }),
  );
  expect(warningCodes(posted)).toContain('ACCRUAL_SKIPPED');
  expect(posted.entries.map(({ book }) => book)).toEqual(['cash', 'cash']);
});
