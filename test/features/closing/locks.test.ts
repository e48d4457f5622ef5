import { expect, test } from 'vitest';
import { receipt, smallDistrict, TAXES, warningCodes } from '../../support/district.js';
import { startService } from '../../support/service.js';
import { named } from '../emis/filing.js';

// Today is 2026-10-15, and the district holds 110,000.00.
const WHY = { reason: 'The wrong year was typed' };
const reconcile = (d, period, amount = '110000.00') =>
  d.put(`/reconciliations/${period}`, { depositories: named(amount) });
const tried = async (d, period, act) => warningCodes(await d.act(`/periods/${period}/${act}?dryRun=true`));
const reopen = (d, period) => d.act(`/periods/${period}/reopen`, WHY);
const canReopen = async (d, period) => (await d.get(`/periods/${period}/checklist`)).canReopen;

async function lock(d, ...periods) {
  for (const period of periods) for (const act of ['close', 'lock']) await d.act(`/periods/${period}/${act}`);
}

async function districtAt(start) {
  const time = { now: start };
  const service = await startService({ clock: () => new Date(time.now) });
  return { d: await smallDistrict({ service }), time };
}

test.each(['close', 'lock'])('%s warns of a month that has not ended, or is not reconciled', async (act) => {
  const d = await smallDistrict();
  if (act === 'lock') await d.act('/periods/2026-10/close');
  expect(await tried(d, '2025-09', act)).toEqual(['NOT_RECONCILED']);
  await reconcile(d, '2025-09', '109999.99');
  expect(await tried(d, '2025-09', act)).toEqual(['NOT_RECONCILED']);
  for (const period of ['2025-09', '2026-09', '2026-10']) await reconcile(d, period);
  expect(await tried(d, '2025-09', act)).toEqual([]);
  expect((await d.act(`/periods/2026-09/${act}?dryRun=true`)).warnings).toMatchObject([
    { code: 'NOT_RECONCILED', message: expect.stringContaining('2026-06 has no cash reconciliation') },
  ]);
  await reconcile(d, '2026-06');
  expect(await tried(d, '2026-09', act)).toEqual([]);
  expect(await tried(d, '2026-10', act)).toEqual(['MONTH_NOT_ENDED']);
  await d.patch('/settings', { blocking: ['MONTH_NOT_ENDED'] });
  await d.refused('MONTH_NOT_ENDED', `/periods/2026-10/${act}`);
});

test('reopening takes off the whole of an early lock, and leaves the one before it', async () => {
  const d = await smallDistrict();
  await lock(d, '2025-09', '2027-10');
  expect([await canReopen(d, '2025-09'), await canReopen(d, '2025-10')]).toEqual([false, true]);
  await d.refused('PERIOD_LOCKED', '/periods/2025-09/reopen', WHY);
  expect(await reopen(d, '2026-10')).toMatchObject({ closedThrough: '2026-09', lockedThrough: '2025-09' });
  await d.post('/receipts', receipt('2026-10-15', { [TAXES]: '1.00' }));
  await d.refused('PERIOD_LOCKED', '/periods/2025-09/reopen', WHY);
  // The lock that was taken off does not come back with the next.
  await lock(d, '2026-11');
  expect(await reopen(d, '2025-10')).toMatchObject({ closedThrough: '2025-09', lockedThrough: '2025-09' });
});

test('of locks on top of one another, only those that cover the month come off', async () => {
  const d = await smallDistrict();
  await lock(d, '2026-11', '2027-02', '2027-04', '2026-03');
  await d.act('/periods/2027-06/close');
  expect(await reopen(d, '2027-05')).toMatchObject({ lockedThrough: '2027-04' });
  expect(await reopen(d, '2027-01')).toMatchObject({ lockedThrough: '2026-11' });
  expect(await reopen(d, '2026-11')).toMatchObject({ closedThrough: '2026-10', lockedThrough: '2026-03' });
  await d.refused('PERIOD_LOCKED', '/periods/2026-03/reopen', WHY);
});

test('a lock is judged by the day on which it was made, in the time zone of that day', async () => {
  const { d, time } = await districtAt('2025-10-01T03:59:00Z');
  await lock(d, '2025-09');
  time.now = '2025-10-01T04:00:00Z';
  expect(await canReopen(d, '2025-09')).toBe(true);
  await lock(d, '2025-09');
  await d.patch('/settings', { timeZone: 'America/Chicago' });
  await d.refused('PERIOD_LOCKED', '/periods/2025-09/reopen', WHY);
});

test('a year that an early lock kept is let go, and one that is locked for good is not', async () => {
  const d = await smallDistrict();
  await lock(d, '2026-06', '2027-07');
  await d.put('/operational-units/001', { name: 'Renamed', irn: '000777' });
  const isRenamed = async (year) => (await d.get(`/emis/h/${year}?records=opu`)).includes('Renamed');
  expect(await isRenamed(2027)).toBe(false);
  await reopen(d, '2027-07');
  expect([await isRenamed(2026), await isRenamed(2027)]).toEqual([false, true]);
});

test('a locked June takes its missing reconciliation once, and then gives Exhibit 1', async () => {
  const d = await smallDistrict();
  await lock(d, '2026-06');
  await d.refused('EXTRACT_BLOCKED', 'GET /emis/h/2026?records=exhibit1');
  expect(warningCodes(await d.put('/reconciliations/2026-06?dryRun=true', { depositories: [] }))).toEqual([
    'NOT_RECONCILED',
  ]);
  expect(await reconcile(d, '2026-06')).toMatchObject({ balanced: true, warnings: [] });
  expect(await d.get('/emis/h/2026?records=exhibit1')).toContain('Bank 1');
  await d.refused('PERIOD_LOCKED', 'PUT /reconciliations/2026-06', { depositories: [] });
});
