import { expect, test } from 'vitest';
import { startIn } from '../../src/core/dates.js';
import { receipt, smallDistrict, TAXES } from '../support/district.js';

test('the audit trail is read from its newest record, and by who, what, which document and when', async () => {
  const d = await smallDistrict();
  const { token } = await d.post('/tokens', { name: 'Front Desk', role: 'treasurer' });
  const { id } = await d.post('/receipts', receipt('2025-08-01', { [TAXES]: '5.00' }), { token });
  const actions = async (query) => (await d.get(`/audit?${query}`)).items.map(({ action }) => action);

  const all = await actions('');
  const { nextCursor } = await d.get('/audit?order=newest&limit=2');
  expect(await actions('order=newest&limit=2')).toEqual(['receipt.post', 'token.create']);
  expect(await actions(`order=newest&cursor=${nextCursor}`)).toEqual(all.slice(0, -2).reverse());
  expect(await actions('actor=front')).toEqual(['receipt.post']);
  expect(await actions('action=token.&action=district.&action=post')).toEqual(['district.create', 'token.create']);
  expect(await actions(`document=${id}`)).toEqual(['receipt.post']);
  expect(await actions('document=nothing')).toEqual([]);

  // A minute before and after midnight in Ohio, which are one day in UTC.
  d.tamper("update audit_records set at = iif(id = 1, '2025-07-02T03:59:00.000Z', '2025-07-02T04:01:00.000Z')");
  expect(await actions('from=2025-07-01&to=2025-07-01')).toEqual(['district.create']);
  expect(await actions('from=2025-07-02&to=9999-12-31')).toEqual(all.slice(1));
});

test('a day starts by the clock of its time zone', () => {
  expect(startIn('America/New_York', '2026-01-15').toISOString()).toBe('2026-01-15T05:00:00.000Z');
  expect(startIn('Asia/Kathmandu', '2026-01-15').toISOString()).toBe('2026-01-14T18:15:00.000Z');
});
