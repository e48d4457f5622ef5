import { expect, test } from 'vitest';
import {
  GENERAL,
  lines,
  newDistrict,
  receipt,
  smallDistrict,
  TAXES,
  TEACHERS,
  warningCodes,
} from '../support/district.js';
import { cook, run } from '../support/payroll.js';
import { startService } from '../support/service.js';

const taxes = (date) => receipt(date, { [TAXES]: '10.00' });
const accrual = (date) => ({
  date,
  book: 'accrual',
  memo: 'Wages earned',
  lines: [
    { account: TEACHERS, debit: '5.00' },
    { account: '001-0000:601', credit: '5.00' },
  ],
});

test('closing a month closes all before it to everything but accruals', async () => {
  const d = await smallDistrict();
  expect(await d.act('/periods/2025-09/close')).toMatchObject({ closedThrough: '2025-09' });
  await d.refused('PERIOD_CLOSED', '/receipts', taxes('2025-07-15'));
  await d.refused('PERIOD_CLOSED', '/budgets', {
    date: '2025-09-30',
    kind: 'adjustment',
    lines: lines({ [TAXES]: '1.00' }),
  });
  await d.refused('PERIOD_CLOSED', '/opening-balances', { lines: lines({ [GENERAL]: '1.00' }) });
  await d.post('/entries', accrual('2025-09-30'));
  await d.post('/receipts', taxes('2025-10-01'));
});

test('closing a month that is already closed never moves the mark back', async () => {
  const d = await smallDistrict();
  await d.act('/periods/2025-09/close');
  expect(await d.act('/periods/2025-07/close')).toMatchObject({ closedThrough: '2025-09' });
});

test('reopening needs a reason, and reopens all later months', async () => {
  const d = await smallDistrict();
  await d.act('/periods/2025-10/close');
  await d.refused('INVALID_REQUEST', '/periods/2025-09/reopen', {});
  await d.refused('PERIOD_NOT_CLOSED', '/periods/2025-11/reopen', { reason: 'Late receipt' });
  await d.act('/periods/2025-09/reopen', { reason: 'Late receipt' });
  expect((await d.get('/periods?limit=4')).items.map((month) => month.state)).toEqual([
    'closed',
    'closed',
    'open',
    'open',
  ]);
  expect(await d.act('/periods/2025-07/reopen', { reason: 'Opening balance' })).toMatchObject({ closedThrough: null });
  await d.post('/opening-balances', { lines: lines({ [GENERAL]: '1.00' }) });
});

test("the books run from the first fiscal year to the end of the one after today's", async () => {
  const d = await smallDistrict();
  for (const date of ['2025-07-01', '2028-06-30']) await d.post('/receipts', taxes(date));
  for (const date of ['2025-06-30', '2028-07-01']) await d.refused('DATE_OUT_OF_RANGE', '/receipts', taxes(date));
  await d.refused('DATE_OUT_OF_RANGE', '/periods/2028-07/close');
});

test("today is today in the district's time zone", async () => {
  const service = await startService({ now: '2026-07-01T02:00:00Z' });
  const d = await newDistrict({ service });
  expect((await d.get('/reports/finsumm')).period).toBe('2026-06');
  await d.patch('/settings', { timeZone: 'UTC' });
  expect((await d.get('/reports/finsumm')).period).toBe('2026-07');
  await d.refused('INVALID_REQUEST', 'PATCH /settings', { timeZone: 'Ohio' });
});

test('a locked month takes nothing and never reopens, and payroll posts without accruing to it', async () => {
  const d = await smallDistrict();
  await d.refused('PERIOD_NOT_CLOSED', '/periods/2025-10/lock');
  await d.act('/periods/2025-10/close');
  expect(await d.act('/periods/2025-10/lock')).toMatchObject({ lockedThrough: '2025-10' });
  expect(await d.act('/periods/2025-08/lock')).toMatchObject({ lockedThrough: '2025-10' });
  await d.refused('PERIOD_LOCKED', '/entries', accrual('2025-07-31'));
  await d.refused('PERIOD_LOCKED', '/periods/2025-10/reopen', { reason: 'Late receipt' });
  expect(
    warningCodes(await d.post('/payroll/runs', run('R1', [cook()], { accrual: { period: '2025-10', percent: '50' } }))),
  ).toContain('ACCRUAL_SKIPPED');
});

test("locking June keeps that year's fund classes, debt flags and operational units", async () => {
  const d = await smallDistrict();
  await d.post('/receipts', taxes('2026-06-01'));
  await d.act('/periods/2026-07/close');
  await d.act('/periods/2026-07/lock');
  const file = (year) => d.get(`/emis/h/${year}?records=opu,cash,receipt`);
  const before = await file(2026);
  await d.patch(`/accounts/${GENERAL}`, { fundClass: 'S', debtRetirement: true });
  await d.put('/operational-units/001', { name: 'Renamed', irn: '000778' });
  await d.put('/operational-units/002', { name: 'New', irn: '000779' });
  expect(await file(2026)).toBe(before);
  expect(await file(2027)).toContain('Renamed');
});
