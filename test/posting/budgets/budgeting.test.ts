import { expect, test } from 'vitest';
import {
  CUSTODIANS,
  disbursement,
  lines,
  net,
  receipt,
  SUPPLIES,
  smallDistrict,
  TAXES,
} from '../../support/district.js';

const initial = (date, amounts) => ({ date, kind: 'initial', lines: lines(amounts) });

test('a draft touches no figure until it is applied, and then replaces a temporary budget', async () => {
  const d = await smallDistrict();
  await d.refused('NOT_FOUND', '/budget-drafts/2027/apply');
  await d.put('/budget-drafts/2027', { lines: lines({ [SUPPLIES]: '1200', [TAXES]: '9000.00' }) });
  expect(await d.row('budsum', '2026-07', SUPPLIES)).toMatchObject({ appropriated: '0.00' });
  await d.post('/budgets', initial('2026-07-01', { [SUPPLIES]: '300.00' }));

  await d.refused('DATE_OUT_OF_RANGE', '/budget-drafts/2027/apply', { date: '2026-06-30' });
  const applied = await d.post('/budget-drafts/2027/apply', { date: '2026-09-15' });
  expect(applied.changes[0]).toEqual({ account: SUPPLIES, was: '300.00', change: '900.00', now: '1200.00' });
  expect(await d.row('revsum', '2026-09', TAXES)).toMatchObject({ estimated: '9000.00' });
  expect(await d.get('/budget-drafts/2027')).toMatchObject({ appliedAs: applied.id });
  await d.refused('NOTHING_TO_POST', '/budget-drafts/2027/apply');
});

test('budget moves between accounts, never more than one has', async () => {
  const d = await smallDistrict();
  await d.post('/budgets', initial('2025-07-01', { [SUPPLIES]: '500.00' }));
  const move = (amount, to = CUSTODIANS) => ({ date: '2025-10-01', from: SUPPLIES, to, amount });
  expect(net(await d.post('/budget-moves', move('200.00')), 'budget')).toEqual({
    [SUPPLIES]: '-200.00',
    [CUSTODIANS]: '200.00',
  });
  await d.refused('OVER_BUDGET', '/budget-moves', move('300.01'));
  await d.refused('INVALID_REQUEST', '/budget-moves', move('1.00', TAXES));
});

test('setting to actuals leaves nothing unencumbered or remaining, after a preview', async () => {
  const d = await smallDistrict();
  await d.post('/purchase-orders', { number: 'OLD', date: '2025-06-01', lines: lines({ [SUPPLIES]: '50.00' }) });
  await d.post('/budgets', initial('2025-07-01', { [SUPPLIES]: '500.00', [TAXES]: '900.00' }));
  await d.post('/disbursements', disbursement('2025-09-01', { [SUPPLIES]: '120.00', [CUSTODIANS]: '7.00' }));
  await d.post('/receipts', receipt('2025-09-01', { [TAXES]: '950.00' }));

  expect(
    (await d.act('/budgets/actuals?dryRun=true', { fiscalYear: 2026, only: 'budgets', exclude: ['object:1*'] }))
      .changes,
  ).toEqual([{ account: SUPPLIES, was: '500.00', change: '-380.00', now: '120.00' }]);
  await d.post('/budgets/actuals', { fiscalYear: 2026 });
  expect((await d.report('budsum', '2026-06')).totals).toMatchObject({ expendable: '177.00', unencumbered: '0.00' });
  expect((await d.report('revsum', '2026-06')).totals).toMatchObject({ estimated: '950.00', remaining: '0.00' });
});
