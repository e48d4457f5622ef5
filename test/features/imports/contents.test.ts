import { expect, test } from 'vitest';
import { COOKS, SUPPLIES, smallDistrict, TAXES, TEACHERS } from '../../support/district.js';
import { csv } from './files.js';

const totals = ({ contents }) => contents.map(({ of, count, total }) => `${count} ${of} ${total}`);

test("a register's dry run counts and totals its documents, and shows the first of them", async () => {
  const d = await smallDistrict();
  const checks = Array.from({ length: 25 }, (_, index) => `${index + 1},9/${25 - index}/25,Acme,${SUPPLIES},10.01`);
  const file = csv(
    'Check Number,Date,Payee,Account,Amount',
    ...checks,
    `1,9/25/25,Acme,${COOKS},5`,
    `,10/1/25,Acme,${SUPPLIES},-3`,
  );
  const answer = await d.act('/imports/disbursements?dryRun=true', file);
  expect(totals(answer)).toEqual(['25 disbursement 255.25', '1 receipt 3.00']);
  const [{ from, to, first }] = answer.contents;
  expect([from, to, first.length]).toEqual(['2025-09-01', '2025-09-25', 20]);
  expect(first[0]).toEqual({ date: '2025-09-25', number: '1', name: 'Acme', amount: '15.01' });
});

test('a budget file gives its totals, and apart from them the changes that it posts', async () => {
  const d = await smallDistrict();
  await d.post('/imports/budgets', csv('Account,PA-2026', `${SUPPLIES},1000`, `${TEACHERS},500`, `${TAXES},9000`));
  const again = await d.post(
    '/imports/budgets',
    csv('Account,PA-2026', `${SUPPLIES},800`, `${TEACHERS},500`, `${TAXES},9050`),
  );
  expect(totals(again)).toEqual([
    '2 budget 1300.00',
    '1 estimate 9050.00',
    '1 budget-change -200.00',
    '1 estimate-change 50.00',
  ]);
  expect((await d.get('/imports?order=newest')).items.map(({ id }) => id)).toEqual([2, 1]);
});

test("a payroll's total is its gross pay", async () => {
  const d = await smallDistrict();
  const row = (line) => `R1,BW,11/7/25,11/14/25,1,E1,${line}`;
  const file = csv(
    'Reference,Pay Group,Period End,Check Date,Payment,Employee ID,Line,Item,Account,Amount',
    ...[`earning,,${TEACHERS},1000`, 'deduction,FIT,,100', 'employer,MED,,14.50', 'net,,,900'].map(row),
  );
  expect(totals(await d.post('/imports/payroll', file))).toEqual(['1 payroll-run 1000.00']);
});
