import { expect, test } from 'vitest';
import {
  COOKS,
  disbursement,
  MEALS,
  net,
  receipt,
  SUPPLIES,
  smallDistrict,
  TAXES,
  TEACHERS,
  TUTORS,
} from '../../support/district.js';

const recode = (more = {}) => ({
  date: '2025-09-10',
  memo: 'Recode',
  interfund: 'due-to-from',
  lines: [
    { account: TUTORS, debit: '70.00' },
    { account: TEACHERS, credit: '70.00' },
  ],
  ...more,
});

test('a void is the exact reversal, tested on its own date, and linked both ways', async () => {
  const d = await smallDistrict();
  const paid = await d.post('/disbursements', disbursement('2025-09-10', { [SUPPLIES]: '80.00' }));
  const path = `/disbursements/${paid.id}/void`;
  await d.refused('DATE_OUT_OF_RANGE', path, { date: '2025-09-09' });
  await d.act('/periods/2025-09/close');
  await d.refused('PERIOD_CLOSED', path, { date: '2025-09-30' });
  await d.patch(`/accounts/${SUPPLIES}`, { active: false });
  const voided = await d.post(path, { date: '2025-10-01' });
  expect(net(voided, 'cash', '2025-10-01')).toEqual({ [SUPPLIES]: '-80.00', '001-0000:200': '80.00' });
  expect(voided.entries[0].reverses).toBe(paid.entries[0].id);
  expect(await d.get(`/disbursements/${paid.id}`)).toMatchObject({ reversedBy: voided.id });
  await d.refused('ALREADY_VOIDED', path, { date: '2025-10-02' });
});

test("last year's expenditure comes back as receipt 5300 in each cash account, and other lines reverse as usual", async () => {
  const d = await smallDistrict();
  const { id } = await d.post(
    '/disbursements',
    disbursement('2026-06-30', { [SUPPLIES]: '80.00', [TEACHERS]: '5.00', [TUTORS]: '30.00', [MEALS]: '4.00' }),
  );
  expect(net(await d.post(`/disbursements/${id}/void`, { date: '2026-07-01' }))).toEqual({
    '001-5300-0000-000000-000': '-85.00',
    '001-0000:200': '85.00',
    '572-5300-9026-000000-000': '-30.00',
    '572-9026:200': '30.00',
    [MEALS]: '-4.00',
    '006-0000:200': '4.00',
  });
});

test('a receipt reverses under the same prior-year rule', async () => {
  const d = await smallDistrict();
  const { id } = await d.post('/receipts', receipt('2026-06-30', { [TAXES]: '50.00', [COOKS]: '6.00' }));
  expect(net(await d.post(`/receipts/${id}/reverse`, { date: '2026-07-01' }))).toMatchObject({
    [TAXES]: '50.00',
    '006-5300-0000-000000-000': '6.00',
  });
});

test('reversing a journal entry ends its open Due To/From, or if that was settled, owes it back', async () => {
  const d = await smallDistrict();
  const [open, settled] = [await d.post('/entries', recode()), await d.post('/entries', recode())];
  await d.post('/interfund/settlements', { date: '2025-09-11', entries: [settled.id] });
  await d.post(`/entries/${open.id}/reverse`, { date: '2025-10-01' });
  await d.refused('NOTHING_TO_SETTLE', '/interfund/settlements', { date: '2025-10-01' });
  await d.post(`/entries/${settled.id}/reverse`, { date: '2025-10-01' });
  await d.expectBalanced('2025-09', '2025-10');
  await d.post('/interfund/settlements', { date: '2025-10-02' });
  expect(await d.balances('2025-10')).toEqual(await d.balances('2025-08'));
});

test('an accrual entry reverses as it is, across a year end and into a closed month', async () => {
  const d = await smallDistrict();
  const { id } = await d.post('/entries', recode({ book: 'accrual', date: '2026-06-30' }));
  await d.act('/periods/2026-07/close');
  expect(net(await d.post(`/entries/${id}/reverse`, { date: '2026-07-01' }), 'accrual')).toMatchObject({
    [TUTORS]: '-70.00',
    [TEACHERS]: '70.00',
  });
});

test("last year's recoding within a cash account has nothing to reverse, and last year's void takes nothing off a payee's new year", async () => {
  const d = await smallDistrict();
  const entry = await d.post(
    '/entries',
    recode({
      lines: [
        { account: SUPPLIES, debit: '5.00' },
        { account: TEACHERS, credit: '5.00' },
      ],
    }),
  );
  await d.refused('NOTHING_TO_POST', `/entries/${entry.id}/reverse`, { date: '2026-07-01' });
  const { id } = await d.post('/disbursements', disbursement('2026-06-30', { [SUPPLIES]: '900.00' }));
  await d.post(`/disbursements/${id}/void`, { date: '2026-07-01' });
  await d.post('/disbursements', disbursement('2026-07-01', { [SUPPLIES]: '900.00' }));
  expect((await d.report('vendors', '2026-07')).totals).toEqual({ fytdPaid: '900.00', ytdPaid: '900.00' });
});
