import { expect, test } from 'vitest';
import {
  COOKS,
  CUSTODIANS,
  faults,
  GENERAL,
  net,
  SETUP,
  smallDistrict,
  TEACHERS,
  TUTORS,
  warningCodes,
} from '../../support/district.js';
import { cook, NEXT_CYCLE, payment, run, teacher, voiding } from '../../support/payroll.js';

const employerObjects = { certificated: '211', classified: '221' };
const RETIREMENT = [
  { code: 'STRS', name: 'STRS', liability: '632', appliesTo: 'certificated', employerObjects },
  { code: 'SERS', name: 'SERS', liability: '632', appliesTo: 'classified', employerObjects },
  { code: 'BWC', name: 'Compensation', liability: '027', employerObjects: { certificated: '261', classified: '262' } },
];
const TEACHERS_STRS = TEACHERS.replace('-111-', '-211-');
const CUSTODIANS_SERS = CUSTODIANS.replace('-141-', '-221-');
const SHARE = { date: '2025-12-05', system: 'STRS', amount: '280.00', from: '2025-11-01', to: '2025-11-30' };

const withRetirement = () => smallDistrict({ setup: { items: RETIREMENT } });
const withStrs = (id = '1') => payment(id, { [TEACHERS]: '2000.00' }, {}, { STRS: '280.00' });
const said = (answer, code) => answer.warnings.filter((each) => each.code === code).map((each) => each.message);

test('each retirement system follows its own wages, through an accrual, a redistribution and a void', async () => {
  const d = await withRetirement();
  const both = payment('1', { [TEACHERS]: '2000.00', [CUSTODIANS]: '500.00' }, {}, { STRS: '280.00', SERS: '70.00' });
  const accrual = { period: '2025-10', percent: '50', includeEmployer: true };
  const posted = await d.post('/payroll/runs', run('R1', [both], { accrual }));
  expect(net(posted, 'cash')).toMatchObject({ [TEACHERS_STRS]: '280.00', [CUSTODIANS_SERS]: '70.00' });
  expect(net(posted, 'accrual', '2025-10-31')).toMatchObject({ [TEACHERS_STRS]: '140.00', [CUSTODIANS_SERS]: '35.00' });
  expect(warningCodes(posted)).not.toContain('UNLIKELY_SETUP');

  const moves = [{ run: 'R1', payment: '1', from: TEACHERS, to: TUTORS, amount: '500.00' }];
  const moved = await d.post('/payroll/redistributions', { date: '2025-11-17', interfund: 'cash', moves });
  expect(net(moved)).toMatchObject({ [TEACHERS_STRS]: '-70.00', [TUTORS.replace('-111-', '-211-')]: '70.00' });
  expect(net(moved)[CUSTODIANS_SERS]).toBeUndefined();
  const voided = await d.post('/payroll/runs/R1/void', voiding());
  expect(net(voided, 'cash')).toMatchObject({ [TEACHERS_STRS]: '-210.00', [CUSTODIANS_SERS]: '-70.00' });
});

test("a payment with none of an item's wages posts under the item's own object, and is named", async () => {
  const d = await withRetirement();
  await d.patch('/settings', { blocking: ['UNLIKELY_SETUP'] });
  const coach = payment('7', { [CUSTODIANS]: '500.00' }, {}, { STRS: '70.00' });
  const posted = await d.post('/payroll/runs', run('R1', [withStrs(), coach]));
  expect(net(posted)).toMatchObject({ [CUSTODIANS.replace('-141-', '-211-')]: '70.00' });
  expect(said(posted, 'UNLIKELY_SETUP')).toEqual([expect.stringMatching(/STRS .* in payment 7\./)]);
  const moves = [{ run: 'R1', payment: '1', from: TEACHERS, to: CUSTODIANS }];
  await d.refused('UNLIKELY_SETUP', '/payroll/redistributions', { date: '2025-11-17', moves });
});

test('a share names the runs that expended its cost, but not those voided or of other dates', async () => {
  const d = await withRetirement();
  await d.post('/payroll/runs', run('OCT', [withStrs()], { periodEnd: '2025-10-24', checkDate: '2025-10-31' }));
  await d.post('/payroll/runs', run('GONE', [withStrs()], { type: 'demand' }));
  await d.post('/payroll/runs', run('R1', [withStrs(), payment('2', { [CUSTODIANS]: '500.00' })]));
  await d.post('/payroll/runs/GONE/void', voiding());
  const share = (more = {}) => d.act('/payroll/retirement-shares?dryRun=true', { ...SHARE, ...more });
  expect(said(await share(), 'ALREADY_EXPENDED')).toEqual([
    expect.stringMatching(/in run "R1" \(280\.00\), .*remittance/),
  ]);
  expect(said(await share({ system: 'SERS', amount: '70.00' }), 'ALREADY_EXPENDED')).toEqual([]);
  await d.patch('/settings', { blocking: ['ALREADY_EXPENDED'] });
  await d.refused('ALREADY_EXPENDED', '/payroll/retirement-shares', SHARE);
});

test('a run names the share that has charged its pay date, until that is reversed', async () => {
  const d = await withRetirement();
  await d.post('/payroll/runs', run('R1', [payment('1', { [TEACHERS]: '2000.00' })]));
  const share = await d.post('/payroll/retirement-shares', SHARE);
  expect(warningCodes(share)).not.toContain('ALREADY_EXPENDED');
  const warned = async (more) =>
    said(await d.act('/payroll/runs?dryRun=true', run('R2', [withStrs()], more)), 'ALREADY_EXPENDED');
  expect(await warned(NEXT_CYCLE)).toEqual([expect.stringContaining(share.id)]);
  expect(await warned({ ...NEXT_CYCLE, checkDate: '2025-12-01' })).toEqual([]);
  await d.post(`/payroll/retirement-shares/${share.id}/reverse`, { date: SHARE.date });
  expect(await warned(NEXT_CYCLE)).toEqual([]);
});

test('a proration and a run that charge the same objects warn in either order', async () => {
  const d = await withRetirement();
  const paid = [payment('1', { [TEACHERS]: '2000.00' }, {}, { BWC: '10.00' })];
  await d.post('/payroll/runs', run('R1', paid));
  const premium = {
    date: '2025-11-20',
    payee: 'BWC',
    amount: '10.00',
    from: '2025-11',
    to: '2025-11',
    objects: RETIREMENT[2].employerObjects,
  };
  expect(warningCodes(await d.post('/payroll/prorations', { ...premium, objects: employerObjects }))).not.toContain(
    'ALREADY_EXPENDED',
  );
  const prorated = await d.post('/payroll/prorations', premium);
  expect(said(prorated, 'ALREADY_EXPENDED')).toEqual([expect.stringContaining('"R1" (10.00)')]);
  expect(said(await d.post('/payroll/runs', run('R2', paid, NEXT_CYCLE)), 'ALREADY_EXPENDED')).toEqual([
    expect.stringContaining(prorated.id),
  ]);
});

test('the retry of a run says how much of it has been voided, by reference or by key', async () => {
  const d = await smallDistrict();
  const paid = run('R1', [teacher(), cook()]);
  const keyed = { headers: { 'idempotency-key': 'first' } };
  const retried = async (options?) =>
    said((await d.request('POST', '/payroll/runs', paid, options)).body, 'RUN_VOIDED');
  await d.post('/payroll/runs', paid, keyed);
  expect(await retried()).toEqual([]);
  const first = await d.post('/payroll/runs/R1/payments/T/void', voiding());
  expect(await retried()).toEqual([expect.stringContaining('1 of its 2 payments')]);
  const second = await d.post('/payroll/runs/R1/void', voiding());
  for (const options of [undefined, keyed, { headers: { 'idempotency-key': 'second' } }])
    expect(await retried(options)).toEqual([expect.stringContaining('has since been voided')]);
  for (const { id } of [first, second]) await d.post(`/payroll/voids/${id}/reverse`, { date: '2025-11-20' });
  expect(await retried(keyed)).toEqual([]);
});

test.each([
  ['BW', 'regular', '2025-11-28', false],
  ['BW', 'regular', '2025-12-14', true],
  ['BW', 'demand', '2025-10-20', false],
  ['SM', 'regular', '2025-12-14', false],
  ['SM', 'regular', '2026-11-14', true],
])('a run of %s, %s, dated %s is far from its cycle: %s', async (payGroup, type, checkDate, isFar) => {
  const d = await smallDistrict();
  await d.patch('/settings', { blocking: ['FAR_FROM_CYCLE'] });
  await d.put('/payroll/calendars/BW', { cycles: [{ periodEnd: '2025-11-07', checkDate: '2025-11-14' }] });
  const posted = await d.post(
    '/payroll/runs',
    run('R1', [payment('1', { [COOKS]: '9.00' })], { payGroup, type, checkDate }),
  );
  expect(warningCodes(posted).includes('FAR_FROM_CYCLE')).toBe(isFar);
});

test.each([
  ['2025-06-27', '2025-07-03', []],
  ['2025-11-15', '2025-11-14', []],
  ['2024-11-07', '2024-11-14', ['outside the books']],
  ['2025-11-21', '2025-11-14', ['7 days before']],
  ['2024-11-07', '2025-11-14', ['372 days after']],
])('a cycle that ends on %s and is paid on %s is warned of as %j', async (periodEnd, checkDate, reasons) => {
  const d = await smallDistrict();
  const saved = await d.put('/payroll/calendars/BW', { cycles: [{ periodEnd, checkDate }] });
  expect(said(saved, 'UNLIKELY_CALENDAR')).toEqual(reasons.map((reason) => expect.stringContaining(reason)));
});

test('an unlikely set-up is saved with warnings, or refused at each place where the district blocks it', async () => {
  const d = await smallDistrict();
  expect(warningCodes(await d.put('/payroll/setup', SETUP))).toEqual([]);
  const items = [
    { code: 'MED', name: 'Medicare', liability: '010', employerObjects: { certificated: '111', classified: '223' } },
  ];
  const unlikely = { clearingAccount: GENERAL, items };
  expect(said(await d.put('/payroll/setup', unlikely), 'UNLIKELY_SETUP')).toHaveLength(3);
  await d.patch('/settings', { blocking: ['UNLIKELY_SETUP'] });
  expect(faults(await d.refused('UNLIKELY_SETUP', 'PUT /payroll/setup', unlikely))).toEqual([
    'UNLIKELY_SETUP clearingAccount',
    'UNLIKELY_SETUP items[0].liability',
    'UNLIKELY_SETUP items[0].employerObjects.certificated',
  ]);
});
