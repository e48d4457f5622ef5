import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ExcelJS from 'exceljs';
import { expect, test } from 'vitest';
import { DEMO_DISTRICT } from '../../../src/demo/chart.js';
import { keepDemoYear } from '../../../src/demo/year.js';
import { fundbook, serve } from '../../support/cli.js';
import {
  COOKS,
  clientOf,
  faults,
  GENERAL,
  lines,
  net,
  newDistrict,
  SETUP,
  SUPPLIES,
  smallDistrict,
  TAXES,
  TEACHERS,
  warningCodes,
} from '../../support/district.js';
import { scratchDirectory, startService } from '../../support/service.js';
import { csv } from './files.js';

test.each([
  [2026, '2026-10'],
  [2027, '2026-10'],
  [2028, '2027-07'],
])('the templates import as they are into books that begin in %i', async (firstFiscalYear, month) => {
  const d = await newDistrict({ accounts: ['022-9900'], firstFiscalYear });
  for (const kind of [
    'accounts',
    'opening-balances',
    'budgets',
    'vendors',
    'purchase-orders',
    'receipts',
    'disbursements',
    'payroll',
  ]) {
    if (kind === 'payroll') await d.put('/payroll/setup', SETUP);
    expect(
      warningCodes(await d.post(`/imports/${kind}`, Buffer.from(await d.get(`/import-templates/${kind}`)))),
    ).not.toContain('IGNORED_COLUMN');
  }
  expect(await d.row('finsumm', month, GENERAL)).toMatchObject({
    initialCash: '5000000.00',
    fytdReceived: '4200000.00',
    fytdExpended: '2341.50',
    encumbered: '501.00',
  });
  await d.refused('INVALID_FILE', '/imports/payroll?again=true', Buffer.from(await d.get('/import-templates/payroll')));
});

test('a bank code that a program wrote as 200.0 is bank 200', async () => {
  const d = await newDistrict({ accounts: [GENERAL] });
  const { documents } = await d.post('/imports/opening-balances', csv('Account,Amount,Bank', `${GENERAL},5,200.0`));
  expect(net(await d.get(`/opening-balances/${documents[0]}`))[`${GENERAL}:200`]).toBe('5.00');
});

test("a register's void line posts as a reduction of expenditure", async () => {
  const d = await smallDistrict();
  const file = csv(
    'Check Number,Date,Payee,Account,Amount',
    `7,9/1/25,Acme,${SUPPLIES},50.00`,
    `7,10/1/25,Acme,${SUPPLIES},-50.00`,
  );
  expect(warningCodes(await d.post('/imports/disbursements', file))).toContain('POSTED_AS_RECEIPT');
  expect(await d.row('budsum', '2025-10', SUPPLIES)).toMatchObject({ mtdExpended: '-50.00', fytdExpended: '0.00' });
});

test('an order takes its lines in item order, each rounded once, and creates a vendor that is not known', async () => {
  const d = await smallDistrict();
  const header = 'PO #,Date,Vendor Number,Item Number,Item Description,Quantity,Unit Price,Account';
  await d.refused(
    'INVALID_FILE',
    '/imports/purchase-orders',
    csv(header, `9,9/1/25,44,1,Pens,1,1.00,${SUPPLIES}`, `9,9/2/25,44,2,Ink,1,1.00,${SUPPLIES}`),
  );
  const imported = await d.post(
    '/imports/purchase-orders',
    csv(header, `9,9/1/25,44,2,Milk,2.5,0.3330,${COOKS}`, `9,9/1/25,44,1,Pens,"1,000",$1.25,${SUPPLIES}`),
  );
  expect(warningCodes(imported)).toContain('VENDOR_CREATED');
  expect((await d.get('/purchase-orders/9')).lines).toMatchObject([
    { description: 'Pens', amount: '1250.00' },
    { description: 'Milk', amount: '0.83' },
  ]);
});

test("a payroll file's faults are put at their own rows", async () => {
  const d = await smallDistrict();
  const row = (line, item, account, amount) => `R1,BW,11/7/25,11/14/25,1,E1,${line},${item},${account},${amount}`;
  const header = 'Reference,Pay Group,Period End,Check Date,Payment,Employee ID,Line,Item,Account,Amount';
  const file = csv(
    header,
    row('earning', '', TEACHERS, '100'),
    row('deduction', 'DUES', '', '10'),
    row('net', '', '', '91'),
  );
  expect(faults(await d.refused('INVALID_FILE', '/imports/payroll', file))).toEqual([
    'UNKNOWN_ITEM row 3, Item',
    'NET_MISMATCH row 4, Amount',
  ]);
});

test('worksheets go out, are edited, and come back as new totals', async () => {
  const d = await smallDistrict();
  await d.post('/budgets', {
    date: '2026-07-01',
    kind: 'initial',
    lines: lines({ [SUPPLIES]: '300.00', [COOKS]: '70.00' }),
  });
  await d.patch(`/accounts/${COOKS}`, { active: false });
  const book = await new ExcelJS.Workbook().xlsx.load(
    (await d.request('GET', '/reports/budwrk?period=2026-05&format=xlsx&groupBy=fund')).bytes,
  );
  book.worksheets[0].eachRow((row) => {
    if (row.getCell(1).value === SUPPLIES) row.getCell(row.cellCount).value = { formula: '1000*1.03', result: 1030 };
  });
  const { documents } = await d.post('/imports/budgets', Buffer.from(await book.xlsx.writeBuffer()));
  expect((await d.get(`/budgets/${documents[0]}`)).lines).toEqual([{ account: SUPPLIES, amount: '730.00' }]);

  const sheet = await d.get('/reports/revwrk?period=2026-05&format=csv');
  expect(await d.post('/imports/budgets', Buffer.from(sheet))).toMatchObject({ rows: 2, documents: [] });
  const edited = Buffer.from(sheet.replace(/0\.00\r\n/, '9000\r\n'));
  await d.refused('DATE_OUT_OF_RANGE', '/imports/budgets?date=2026-06-30', edited);
  await d.post('/imports/budgets?date=2026-09-01', edited);
  expect([
    (await d.row('revsum', '2026-08', TAXES)).estimated,
    (await d.row('revsum', '2026-09', TAXES)).estimated,
  ]).toEqual(['0.00', '9000.00']);
});

test("a district moves in from the demo's H file with one command, and has the same July 1 balances", async () => {
  const service = await startService();
  await keepDemoYear(service.districts, 2026);
  const demo = clientOf(service, DEMO_DISTRICT.irn);
  const filed = await demo.get('/emis/h/2026?records=opu,cash,expenditure,receipt');
  const [file, register] = ['filed.txt', 'checks.csv'].map((name) => join(scratchDirectory(), name));
  writeFileSync(file, filed);
  await (await newDistrict()).refused('INVALID_FILE', '/imports/emis-h', Buffer.from(filed));

  const env = {
    FUNDBOOK_ADMIN_TOKEN: 'a-token-for-this-test-alone',
    FUNDBOOK_DISTRICT: DEMO_DISTRICT.irn,
    FUNDBOOK_URL: '',
  };
  env.FUNDBOOK_URL = (await serve(scratchDirectory(), env)).url;
  const moved = await fundbook(['move-in', file], { env });
  expect(moved).toMatchObject({ code: 0, stdout: expect.stringContaining('6,720.00 encumbered, but not the orders') });

  const report = async (name) =>
    JSON.parse((await fundbook(['report', name, '--period', '2026-07', '--format', 'json'], { env })).stdout).rows;
  const opening = (rows) =>
    rows.filter((row) => row.initialCash !== '0.00').map((row) => `${row.account} ${row.initialCash}`);
  expect(opening(await report('finsumm'))).toEqual(opening((await demo.report('finsumm', '2026-07')).rows));
  expect(opening(await report('finsumm'))).toHaveLength(11);
  expect(await report('opulst')).toEqual((await demo.get('/reports/opulst')).rows);
  expect((await report('budsum')).find((row) => row.account === SUPPLIES).description).toBe(
    'Elementary: Classroom Supplies',
  );

  writeFileSync(register, csv('Check Number,Date,Payee,Account,Amount', `1,7/6/26,Acme,${SUPPLIES},5.00`));
  expect((await fundbook(['import', 'disbursements', register, '--dry-run'], { env })).stdout).toContain(
    'Dry run: 1 row, 1 document. Nothing was stored.',
  );
  expect(await fundbook(['import', 'receipts', register], { env })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('lacks these columns'),
  });

  writeFileSync(register, csv('Date,Amount,Description', '7/6/26,-5.00,Fee', '7/7/26,1.25,Interest'));
  expect((await fundbook(['import', 'bank-statement', register, '--bank', '200'], { env })).stdout).toContain(
    '2 rows, 2 new, 0 matched.',
  );
});

test("an item's amounts split it over accounts, and must add up to its price", async () => {
  const d = await smallDistrict();
  const file = (first) =>
    csv(
      'PO #,Date,Item Number,Quantity,Unit Price,Account,Amount',
      `9,9/1/25,1,100,3.459,${SUPPLIES},${first}`,
      `9,9/1/25,1,100,3.459,${COOKS},45.90`,
    );
  await d.refused('INVALID_FILE', '/imports/purchase-orders', file('345.90'));
  await d.post('/imports/purchase-orders', file('300.00'));
  expect((await d.get('/purchase-orders/9')).lines).toMatchObject([{ amount: '300.00' }, { amount: '45.90' }]);
});
