import { expect, test } from 'vitest';
import {
  CLEARING,
  COOKS,
  FOOD,
  GENERAL,
  lines,
  net,
  smallDistrict,
  TEACHERS,
  TEACHERS_MEDICARE,
  TUTORS,
} from '../../support/district.js';
import { cook, payment, run, teacher, voiding } from '../../support/payroll.js';

const RENAMED = TEACHERS.replace('-111-', '-112-');
const NEW_FOOD = '006-9001';
const NEW_COOKS = COOKS.replace('-0000-', '-9001-');

const change = (d, from, to, fiscalYear = 2026) =>
  d.post('/account-changes', { from, to, fiscalYear, reason: 'Miscoded' });
const changed = ({ warnings }) =>
  warnings.filter(({ code }) => code === 'ACCOUNT_CHANGED').map(({ message }) => message.split(' ')[1]);
const encumbered = async (d, account) => (await d.row('budsum', '2025-11', account)).encumbered;

test('a line, a mapping and a split follow a merge, with one warning that no district can block', async () => {
  const d = await smallDistrict();
  await d.put('/payroll/mapping', { rules: [{ match: 'TCH', account: TEACHERS }] });
  await change(d, TEACHERS, RENAMED);
  await d.patch('/settings', { blocking: ['ACCOUNT_CHANGED'] });
  const split = [
    { account: TEACHERS, percent: '75' },
    { account: COOKS, percent: '25' },
  ];
  const earnings = [
    { account: TEACHERS, amount: '100.00' },
    { code: 'TCH', amount: '200.00' },
    { amount: '400.00', split },
  ];
  const posted = await d.post('/payroll/runs', run('R1', [payment('1', earnings)]));
  expect(net(posted)).toMatchObject({ [RENAMED]: '600.00', [COOKS]: '100.00' });
  expect(changed(posted)).toEqual([TEACHERS]);

  const moves = [{ run: 'R1', payment: '1', from: TEACHERS, to: TUTORS, amount: '50.00' }];
  const moved = await d.post('/payroll/redistributions', { date: '2025-11-17', interfund: 'cash', moves });
  expect(net(moved)).toMatchObject({ [RENAMED]: '-50.00', [TUTORS]: '50.00' });
  expect(net(await d.post('/payroll/runs/R1/void', voiding()))).toMatchObject({ [RENAMED]: '-550.00' });
  await d.expectBalanced('2025-11');
});

test('a benefit account that the ledger works out follows its own merge', async () => {
  const d = await smallDistrict();
  const merged = TEACHERS_MEDICARE.replace('-213-', '-219-');
  await d.post('/accounts', { accounts: [{ code: TEACHERS_MEDICARE, description: 'Medicare' }] });
  await change(d, TEACHERS_MEDICARE, merged);
  const posted = await d.post('/payroll/runs', run('R1', [teacher()]));
  expect(net(posted)[merged]).toBe('29.00');
  expect(changed(posted)).toEqual([TEACHERS_MEDICARE]);
});

test("the clearing account, an item's holder and an override follow their moves, and so does what comes after", async () => {
  const items = [{ code: 'SERS', name: 'SERS', liability: '632', retainIn: FOOD }];
  const d = await smallDistrict({ setup: { items, overrides: { [FOOD]: { regular: 'cash', demand: 'cash' } } } });
  await change(d, FOOD, NEW_FOOD);
  await change(d, CLEARING, '022-9901');
  const paid = (id) => payment(id, { [COOKS]: '600.00' }, { SERS: '60.00' });
  const posted = await d.post('/payroll/runs', run('R1', [paid('1'), paid('2')]));
  expect(net(posted)).toEqual({ [NEW_COOKS]: '1200.00', '006-9001:632': '-120.00', '006-9001:200': '-1080.00' });
  expect(JSON.stringify(posted.entries)).not.toContain(CLEARING);
  expect(changed(posted)).toEqual([CLEARING, FOOD, COOKS]);

  const voided = await d.post('/payroll/runs/R1/payments/1/void', voiding());
  expect(net(voided)).toEqual({ [NEW_COOKS]: '-600.00', '006-9001:632': '60.00', '006-9001:200': '540.00' });
  const remitted = await d.post('/payroll/remittances', { date: '2025-11-21', item: 'SERS', amount: '60.00' });
  expect(net(remitted)).toEqual({ '006-9001:632': '60.00', '006-9001:200': '-60.00' });
  await d.expectBalanced('2025-11');
});

test('wages paid before a move are redistributed within their fund with no transfer, and voided under one code', async () => {
  const d = await smallDistrict();
  await d.post('/payroll/runs', run('R1', [cook()]));
  await change(d, FOOD, NEW_FOOD);
  const other = NEW_COOKS.replace('-141-', '-142-');
  await d.post('/accounts', { accounts: [{ code: other, description: 'Substitutes' }] });
  const moves = [{ run: 'R1', payment: 'C', from: NEW_COOKS, to: other, amount: '100.00' }];
  expect(net(await d.post('/payroll/redistributions', { date: '2025-11-17', moves }))).toEqual({
    [NEW_COOKS]: '-100.00',
    [other]: '100.00',
  });
  const voided = await d.post('/payroll/runs/R1/void', voiding());
  expect(voided.transfers).toMatchObject([{ account: NEW_FOOD, toTransfer: '-608.70' }]);
  expect(await d.row('finsumm', '2025-11', NEW_FOOD)).toMatchObject({ fundBalance: '8000.00' });
  await d.expectBalanced('2025-11');
});

test('a commitment made under the old code is released, restored and set again as one', async () => {
  const d = await smallDistrict();
  const commit = (date, amounts) => d.post('/payroll/encumbrances', { date, lines: lines(amounts) });
  await commit('2025-11-01', { [TEACHERS]: '5000.00' });
  await change(d, TEACHERS, RENAMED);
  await d.post('/payroll/runs', run('R1', [teacher()]));
  expect(await encumbered(d, RENAMED)).toBe('3000.00');
  await d.post('/payroll/runs/R1/void', voiding());
  expect(await encumbered(d, RENAMED)).toBe('5000.00');
  await commit('2025-11-21', { [RENAMED]: '4000.00' });
  expect(await encumbered(d, RENAMED)).toBe('4000.00');
  expect(changed(await commit('2025-11-22', { [TEACHERS]: '700.00', [RENAMED]: '200.00' }))).toEqual([TEACHERS]);
  expect(await encumbered(d, RENAMED)).toBe('900.00');
  await d.expectBalanced('2025-11', '2026-06');
});

test("July's run accrues to June under the code that its fund had in June", async () => {
  const d = await smallDistrict();
  await change(d, FOOD, NEW_FOOD, 2027);
  const july = {
    periodEnd: '2026-07-03',
    checkDate: '2026-07-10',
    accrual: { period: '2026-06', percent: '50', includeEmployer: true },
  };
  const posted = await d.post('/payroll/runs', run('R1', [cook(), teacher()], july));
  expect(net(posted, 'accrual', '2026-06-30')).toMatchObject({
    [COOKS]: '300.00',
    [`${FOOD}:601`]: '-304.35',
    [`${GENERAL}:601`]: '-1014.50',
  });
  expect(net(posted, 'cash')[NEW_COOKS]).toBe('600.00');
  await d.expectBalanced('2026-06', '2026-07');
});
