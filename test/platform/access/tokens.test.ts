import { expect, test } from 'vitest';
import { clientOf, receipt, smallDistrict, TAXES } from '../../support/district.js';
import { cook, run } from '../../support/payroll.js';

test('a token does what its role may, in its own district, until it is revoked', async () => {
  const [d, other] = [await smallDistrict(), await smallDistrict()];
  const payroll = await d.post('/tokens', { name: 'Payroll service', role: 'payroll' });
  await d.post('/payroll/runs', run('R1', [cook()]), payroll);
  await d.refused('FORBIDDEN', '/receipts', receipt('2025-08-01', { [TAXES]: '1.00' }), payroll);
  await d.refused('FORBIDDEN', 'GET /reports/finsumm', undefined, payroll);
  await other.refused('FORBIDDEN', 'GET /accounts', undefined, payroll);
  expect((await clientOf(d.service, '999999').request('GET', '/accounts', undefined, payroll)).status).toBe(403);
  for (const id of [`0x${payroll.id}`, `${payroll.id}e0`]) await d.refused('NOT_FOUND', `DELETE /tokens/${id}`);
  await d.delete(`/tokens/${payroll.id}`);
  await d.refused('UNAUTHENTICATED', 'GET /accounts', undefined, payroll);
  for (const token of ['', 'wrong', `fb_${d.irn}_wrong`])
    await d.refused('UNAUTHENTICATED', 'GET /accounts', undefined, { token });
});

test('a secret is shown once and stored nowhere, even for a retry', async () => {
  const d = await smallDistrict();
  const make = () => d.post('/tokens', { name: 'Job', role: 'extract' }, { headers: { 'idempotency-key': 'k' } });
  const { id, token } = await make();
  expect(await make()).toMatchObject({ id, token: null });
  expect(d.sqlite().serialize().includes(token)).toBe(false);
});
