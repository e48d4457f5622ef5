import { parse } from 'csv-parse/sync';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { disbursement, GENERAL, SUPPLIES, smallDistrict } from '../../support/district.js';

async function twoYears() {
  const d = await smallDistrict();
  await d.post('/disbursements', disbursement('2026-06-30', { [SUPPLIES]: '40.00' }));
  await d.post(
    '/disbursements',
    disbursement(
      '2026-07-02',
      { [SUPPLIES]: '2.50' },
      { payee: '=Acme; date:2020-01-01\n  assets  $9', checkNumber: '77' },
    ),
  );
  return d;
}

test("an auditor's extract has the year's accounts, vendors and transactions", async () => {
  const d = await twoYears();
  const files = unzipSync((await d.request('GET', '/exports/2027/audit')).bytes);
  const rows = (name) => parse(Buffer.from(files[name]), { bom: true, columns: true });
  expect(rows('accounts.csv').find((row) => row.Account === GENERAL)).toMatchObject({
    'Initial cash': '99960.00',
    'Fund balance': '99957.50',
  });
  expect(rows('accounts.csv').find((row) => row.Account === SUPPLIES)).toMatchObject({
    object: '511',
    'FYTD expended': '2.50',
  });
  expect(rows('vendors.csv')[0]).toMatchObject({ Name: expect.stringMatching(/^'=Acme/), 'FYTD paid': '2.50' });
  expect(rows('transactions.csv')).toMatchObject([
    { Date: '2026-07-02', Number: '77', Account: SUPPLIES, Debit: '2.50', 'Recorded by': 'operator' },
    { 'Cash account': GENERAL, 'GL code': '200', Credit: '2.50' },
  ]);
  await d.refused('DATE_OUT_OF_RANGE', 'GET /exports/2025/audit');
});

test('an hledger journal starts from July 1, and a payee cannot add a line or a tag to it', async () => {
  const journal = (await (await twoYears()).get('/exports/2027/hledger')).replace(/ +/g, ' ');
  expect(journal).toContain('2026-07-01 Balances brought forward\n assets:001-0000:200 $99960.00\n');
  expect(journal).toContain(' equity:001-0000:909 $-99960.00\n');
  expect(journal.split('\n').slice(-4)).toEqual([
    '2026-07-02 (D3) disbursement 77 =Acme, date:2020-01-01 assets $9 ; entry:3, book:cash',
    ` expenses:${SUPPLIES} $2.50`,
    ' assets:001-0000:200 $-2.50',
    '',
  ]);
});
