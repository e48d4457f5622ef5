import { expect, test } from 'vitest';
import { disbursement, GENERAL, MEALS, receipt, SUPPLIES, smallDistrict, TAXES } from '../../support/district.js';
import { approve, held, person, rule } from '../../support/office.js';
import { run, teacher } from '../../support/payroll.js';
import { NOW } from '../../support/service.js';

const last = async (d) => (await d.get('/events?limit=1000')).items.at(-1).id;
const seen = async (caller, after) => (await caller.get(`/events?after=${after}`)).items.map(({ type }) => type);
const taxes = (amount) => receipt('2025-09-02', { [TAXES]: amount });

test('events are what was stored, in order, and never a dry run, a refusal or a retry', async () => {
  const d = await smallDistrict();
  const start = await last(d);
  await d.act('/receipts?dryRun=true', taxes('1.00'));
  await d.refused('UNKNOWN_ACCOUNT', '/receipts', receipt('2025-09-02', { '001-1999-0000-000000-000': '1.00' }));
  const once = { headers: { 'idempotency-key': 'a' } };
  const { id } = await d.post('/receipts', taxes('2.00'), once);
  await d.post('/receipts', taxes('2.00'), once);
  await d.act('/periods/2025-07/close', {});
  expect(await d.get(`/events?after=${start}`)).toEqual({
    items: [
      { id: start + 1, type: 'receipt.post', at: NOW, documents: [id] },
      { id: start + 2, type: 'period.close', at: NOW, documents: [] },
    ],
    nextCursor: null,
  });
  expect((await d.get(`/events?after=${start}&limit=1`)).nextCursor).toBe(String(start + 1));
  expect(await d.get(`/events?after=${start + 2}`)).toEqual({ items: [], nextCursor: null });
  await d.refused('INVALID_REQUEST', 'GET /events?after=D1');
});

test('a payroll service is told of accounts, closed months, settlements and its own requests, and of no other business', async () => {
  const d = await smallDistrict();
  const [payroll, payables, auditor] = [
    await person(d, 'payroll'),
    await person(d, 'payables'),
    await person(d, 'auditor'),
  ];
  const start = await last(d);
  await d.post('/accounts', { accounts: [{ code: '001-1410-0000-000000-000', description: 'Interest' }] });
  await d.post('/imports/accounts', Buffer.from('Account,Description\n001-1890-0000-000000-000,Other\n'));
  await d.post('/imports/vendors', Buffer.from('Vendor Number,Name\n9,Bolt\n'));
  await d.post('/receipts', taxes('2.00'));
  await d.put('/approval-rules', { rules: [rule('payroll-run', ['treasurer']), rule('disbursement', ['treasurer'])] });
  await held(payables, '/disbursements', disbursement('2025-09-02', { [SUPPLIES]: '5.00' }));
  await approve(d, (await held(payroll, '/payroll/runs', run('R1', [teacher()]))).id);
  await d.post('/payroll/settlements', { date: '2025-12-01' });
  await d.act('/periods/2025-07/close', {});
  await d.post('/tokens', { name: 'Other', role: 'auditor' });

  expect((await seen(payroll, start)).filter((type) => type !== 'approval-rules.put')).toEqual([
    'accounts.create',
    'import.post',
    'approval.request',
    'payroll-run.post',
    'approval.approve',
    'payroll-settlement.post',
    'period.close',
  ]);
  expect((await seen(payables, start)).filter((type) => /^(payroll|receipt|approval\.|token)/.test(type))).toEqual([
    'approval.request',
  ]);
  expect(await seen(auditor, start)).toEqual(await seen(d, start));
});

test('a caller who has only some accounts is told of their own documents, and of closed months', async () => {
  const d = await smallDistrict();
  const cook = await person(d, 'auditor', { accounts: { include: ['fund:006'] } });
  const start = await last(d);
  await d.post('/receipts', taxes('2.00'));
  const { id } = await d.post('/receipts', receipt('2025-09-02', { [MEALS]: '3.00' }));
  await d.patch(`/accounts/${GENERAL}`, { description: 'General' });
  await d.act('/periods/2025-07/close', {});
  const { items } = await cook.get(`/events?after=${start}`);
  expect(items.map(({ type, documents }) => [type, ...documents])).toEqual([['receipt.post', id], ['period.close']]);
});

test('a long stretch that the caller may not see does not hide what comes after it', async () => {
  const d = await smallDistrict();
  const payroll = await person(d, 'payroll');
  const start = await last(d);
  await Promise.all(Array.from({ length: 450 }, (_, index) => d.post('/receipts', taxes(`${index + 1}.00`))));
  await d.act('/periods/2025-07/close', {});
  expect(await seen(payroll, start)).toEqual(['period.close']);
});

test('a large import is one event of a bounded size, and undoing one is told to those who were told of it', async () => {
  const d = await smallDistrict();
  const payroll = await person(d, 'payroll');
  const start = await last(d);
  const rows = Array.from({ length: 1001 }, (_, index) => `2025-09-02,${index + 1},County,${TAXES},${index + 1}.00\n`);
  await d.post('/imports/receipts', Buffer.from(`Date,Receipt Number,Received From,Account,Amount\n${rows.join('')}`));
  const [event] = (await d.get(`/events?after=${start}`)).items;
  expect([event.documents.length, event.hasMoreDocuments]).toEqual([1000, true]);
  const { id } = await d.post(
    '/imports/accounts',
    Buffer.from('Account,Description\n001-1890-0000-000000-000,Other\n'),
  );
  await d.request('POST', `/imports/${id}/undo`, {});
  expect(await seen(payroll, start)).toEqual(['import.post', 'import.undo']);
});
