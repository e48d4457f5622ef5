import { expect, test } from 'vitest';
import { COOKS, faults, GRANT, net, SUPPLIES, smallDistrict, TEACHERS, TUTORS } from '../../support/district.js';

const recode = (more = {}) => ({
  date: '2025-09-10',
  memo: 'Recode',
  lines: [
    { account: TUTORS, debit: '70.00' },
    { account: COOKS, debit: '30.00' },
    { account: TEACHERS, credit: '100.00' },
  ],
  ...more,
});
const RECODED = { [TUTORS]: '70.00', [COOKS]: '30.00', [TEACHERS]: '-100.00' };
const IN_CASH = { '572-9026:200': '-70.00', '006-0000:200': '-30.00', '001-0000:200': '100.00' };

test('across cash accounts, an entry must say how the money moves', async () => {
  const d = await smallDistrict();
  expect((await d.refused('FUND_UNBALANCED', '/entries', recode())).detail).toContain('572-9026 by 70.00');
  expect(net(await d.post('/entries', recode({ interfund: 'cash' })))).toEqual({ ...RECODED, ...IN_CASH });
  await d.refused('NOTHING_TO_SETTLE', '/interfund/settlements', { date: '2025-09-30' });
});

test('Due To/From is derived, then settled once without moving a USAS figure', async () => {
  const d = await smallDistrict();
  const posted = await d.post('/entries', recode({ interfund: 'due-to-from' }));
  expect(net(posted)).toEqual({
    ...RECODED,
    '572-9026:630': '-70.00',
    '006-0000:630': '-30.00',
    '001-0000:391': '100.00',
  });
  const before = await d.row('finsumm', '2025-10', GRANT);

  await d.refused('NOTHING_TO_SETTLE', '/interfund/settlements', { date: '2025-09-09' });
  await d.refused('NOTHING_TO_SETTLE', '/payroll/settlements', { date: '2025-10-01' });
  const settled = await d.post('/interfund/settlements', { date: '2025-10-01' });
  expect(net(settled)).toEqual({
    ...IN_CASH,
    '572-9026:630': '70.00',
    '006-0000:630': '30.00',
    '001-0000:391': '-100.00',
  });
  await d.refused('NOTHING_TO_SETTLE', '/interfund/settlements', { date: '2025-10-02' });
  expect(await d.row('finsumm', '2025-10', GRANT)).toEqual(before);
  await d.expectBalanced('2025-09', '2025-10');
});

test('a settlement can name entries, by the id of the document or of its entry', async () => {
  const d = await smallDistrict();
  const [first, second] = [
    await d.post('/entries', recode({ interfund: 'due-to-from' })),
    await d.post('/entries', recode({ interfund: 'due-to-from' })),
  ];
  await d.refused('NOT_FOUND', '/interfund/settlements', { date: '2025-10-01', entries: [first.id, 'D999'] });
  for (const id of [first.id, second.entries[0].id]) {
    expect(net(await d.post('/interfund/settlements', { date: '2025-10-01', entries: [id] }))).toMatchObject(IN_CASH);
  }
});

test('Due To/From in the accrual book leaves nothing to settle, and cash has no place there', async () => {
  const d = await smallDistrict();
  await d.refused('INVALID_REQUEST', '/entries', recode({ book: 'accrual', interfund: 'cash' }));
  expect(net(await d.post('/entries', recode({ book: 'accrual', interfund: 'due-to-from' })), 'accrual')).toMatchObject(
    { '001-0000:391': '100.00' },
  );
  await d.refused('NOTHING_TO_SETTLE', '/interfund/settlements', { date: '2025-10-01' });
  await d.expectBalanced('2025-09');
});

test('a cent out of balance is refused, along with every reserved or unknown account', async () => {
  const d = await smallDistrict();
  const accounts = ['001-0000:909', '001-0000:630', '001-0000:777', '009-0000:200'];
  const entry = recode({
    lines: [...accounts.map((account) => ({ account, debit: '1.00' })), { account: SUPPLIES, credit: '3.99' }],
  });
  expect(faults(await d.refused('RESERVED_ACCOUNT', '/entries', entry))).toEqual([
    'RESERVED_ACCOUNT lines[0].account',
    'RESERVED_ACCOUNT lines[1].account',
    'UNKNOWN_ACCOUNT lines[2].account',
    'UNKNOWN_ACCOUNT lines[3].account',
    'UNBALANCED lines',
  ]);
});

test('a line is a debit or a credit, not both or neither', async () => {
  const d = await smallDistrict();
  const entry = recode({ lines: [{ account: SUPPLIES, debit: '1.00', credit: '1.00' }, { account: TEACHERS }] });
  expect(faults(await d.refused('INVALID_REQUEST', '/entries', entry))).toEqual([
    'INVALID_REQUEST lines[0]',
    'INVALID_REQUEST lines[1]',
  ]);
});
