import { expect, test } from 'vitest';
import { smallDistrict, warningCodes } from '../../support/district.js';

test("the retry of a payroll's file says that its run has been voided since", async () => {
  const d = await smallDistrict();
  const file = Buffer.from(await d.get('/import-templates/payroll'));
  const send = () => d.post('/imports/payroll', file, { headers: { 'idempotency-key': 'once' } });
  expect(warningCodes(await send())).not.toContain('RUN_VOIDED');
  const [{ reference, checkDate }] = (await d.get('/payroll/runs')).items;
  await d.post(`/payroll/runs/${reference}/void`, { date: checkDate, periodEnd: '2026-10-30' });
  expect(warningCodes(await send())).toContain('RUN_VOIDED');
});
