import { expect, test } from 'vitest';
import { disbursement, SUPPLIES, smallDistrict } from '../../support/district.js';
import { expectNoSlip, expectSlip } from '../../support/slips.js';

test('a match or a statement line that is added to a locked month warns, since it can never be removed', async () => {
  const d = await smallDistrict();
  await d.post('/disbursements', disbursement('2025-07-10', { [SUPPLIES]: '75.00' }, { checkNumber: '5' }));
  for (const step of ['close', 'lock']) await d.act(`/periods/2025-07/${step}`, {});
  const cleared = (clearedOn) => ({ bank: '200', items: ['C1'], clearedOn });
  const statement = (date) => Buffer.from(`Date,Description,Amount\n${date},Fee,-3.00\n`);
  const [code, path] = ['CLEARED_IN_LOCKED_MONTH', '/imports/bank-statement?bank=200'];
  expect(await expectSlip(d, code, '/bank-matches', cleared('2025-07-15'))).toContain('locked through 2025-07');
  await expectSlip(d, code, path, statement('7/31/2025'));
  await expectNoSlip(d, code, '/bank-matches', cleared('2025-08-01'));
  await expectNoSlip(d, code, path, statement('8/1/2025'));
});
