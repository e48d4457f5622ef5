import { expect, test } from 'vitest';
import {
  disbursement,
  GENERAL,
  receipt,
  SUPPLIES,
  smallDistrict,
  TAXES,
  warningCodes,
} from '../../support/district.js';
import { cook, run, teacher, voiding } from '../../support/payroll.js';
import { csv, IMPORT } from './files.js';

const pay = (d, date, amount, checkNumber?) =>
  d.post('/disbursements', disbursement(date, { [SUPPLIES]: amount }, { checkNumber }));
const tried = async (d, path, body) => warningCodes(await d.act(`${path}?dryRun=true`, body));
const openItems = async (d, bank) => (await d.get(`/banks/${bank}/open-items`)).items;

async function clearAll(d, bank, chosen = (_item) => true) {
  const items = (await openItems(d, bank)).filter(chosen).map(({ id }) => id);
  return d.post('/bank-matches', { bank, items, clearedOn: '2025-11-18' });
}

test('voiding or reversing what is matched warns, until the match is undone', async () => {
  const d = await smallDistrict();
  await d.post('/payroll/runs', run('R1', [cook()]));
  const date = '2025-11-17';
  const remitted = { date, payee: 'IRS', item: 'FIT', amount: '40.00' };
  const moved = { date, account: GENERAL, from: '200', to: '200.02', amount: '5.00' };
  const undoings = [
    `/disbursements/${(await pay(d, date, '75.00')).id}/void`,
    `/receipts/${(await d.post('/receipts', receipt(date, { [TAXES]: '9.00' }))).id}/reverse`,
    `/payroll/remittances/${(await d.post('/payroll/remittances', remitted)).id}/void`,
    `/bank-transfers/${(await d.post('/bank-transfers', moved)).id}/reverse`,
  ];
  const matches = [await clearAll(d, '200'), await clearAll(d, (await d.get('/payroll/setup')).netPayBank)];
  for (const path of undoings) expect(await tried(d, path, { date: '2025-11-20' }), path).toEqual(['ALREADY_CLEARED']);
  await d.patch('/settings', { blocking: ['ALREADY_CLEARED'] });
  await d.refused('ALREADY_CLEARED', undoings[0], { date: '2025-11-20' });
  for (const { id } of matches) await d.delete(`/bank-matches/${id}`);
  for (const path of undoings) expect(await tried(d, path, { date: '2025-11-20' }), path).toEqual([]);
});

test("D2 is not taken for D20, and a cleared check's void is still refused", async () => {
  const d = await smallDistrict();
  const paid = [];
  for (let dollars = 2; dollars <= 20; dollars += 1) paid.push(await pay(d, '2025-09-10', `${dollars}.00`));
  const check = await pay(d, '2025-09-10', '99.00', '101');
  expect([paid[0].id, paid.at(-1).id]).toEqual(['D2', 'D20']);
  await d.post(IMPORT, csv('9/11/25,-20,,ACH', '9/12/25,-99,101,'));
  expect(await tried(d, '/disbursements/D2/void', { date: '2025-09-12' })).toEqual([]);
  expect(await tried(d, '/disbursements/D20/void', { date: '2025-09-12' })).toEqual(['ALREADY_CLEARED']);
  await d.refused('CHECK_CLEARED', `/disbursements/${check.id}/void`, { date: '2025-09-12' });
});

test('a direct deposit that has cleared warns, and an uncashed paycheck of its run does not', async () => {
  const d = await smallDistrict();
  await d.post('/payroll/runs', run('R1', [{ ...teacher(), checkNumber: '9001' }, cook('C'), cook('D')]));
  await clearAll(d, (await d.get('/payroll/setup')).netPayBank, ({ checkNumber }) => !checkNumber);
  const reissue = { date: '2025-11-20', checkNumber: '9002' };
  expect(await tried(d, '/payroll/runs/R1/payments/C/reissue', reissue)).toEqual(['ALREADY_CLEARED']);
  expect(await tried(d, '/payroll/runs/R1/payments/T/void', voiding())).toEqual([]);
  expect(await tried(d, '/payroll/runs/R1/payments/C/void', voiding())).toEqual(['ALREADY_CLEARED']);
  expect(await tried(d, '/payroll/runs/R1/void', voiding())).toEqual(['ALREADY_CLEARED']);
});

test('"cleared earlier" warns before the item was written, once statements begin, and in the future', async () => {
  const d = await smallDistrict();
  await pay(d, '2025-08-10', '10.00', '101');
  const on = (clearedOn) => tried(d, '/bank-matches', { bank: '200', items: ['C1'], clearedOn });
  expect(await on('2026-10-16')).toEqual(['UNLIKELY_CLEARING_DATE']);
  await d.post(IMPORT, csv('9/2/25,-3,,Fee'));
  for (const day of ['2025-08-10', '2025-09-01']) expect(await on(day)).toEqual([]);
  for (const day of ['2025-08-09', '2025-09-02']) expect(await on(day)).toEqual(['UNLIKELY_CLEARING_DATE']);
});

test("a locked month's matches and statement lines stay, and the next month's do not", async () => {
  const d = await smallDistrict();
  await pay(d, '2025-09-10', '10.00', '101');
  await pay(d, '2025-09-29', '20.00', '102');
  await pay(d, '2025-09-29', '7.00');
  await pay(d, '2025-08-01', '1.00', '100');
  await d.post(
    IMPORT,
    csv('9/15/25,-10,101,', '9/16/25,-9,,Fee', '9/30/25,-3,,Part', '10/1/25,-4,,Part', '10/3/25,-20,102,'),
  );
  const split = await d.post('/bank-matches', { bank: '200', transactions: [3, 4], items: ['D4'] });
  const earlier = await d.post('/bank-matches', { bank: '200', items: ['C3'], clearedOn: '2025-08-05' });
  await d.act('/periods/2025-10/close');
  await d.act('/periods/2025-09/lock');
  const matchOf = async (line) => (await d.get(`/bank-transactions/${line}`)).match;
  for (const id of [await matchOf(1), split.id, earlier.id])
    await d.refused('PERIOD_LOCKED', `DELETE /bank-matches/${id}`);
  for (const id of [1, 2]) await d.refused('PERIOD_LOCKED', `DELETE /bank-transactions/${id}`);
  await d.delete(`/bank-matches/${await matchOf(5)}`);
  await d.delete('/bank-transactions/5');
});
