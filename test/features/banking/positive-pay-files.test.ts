import { expect, test } from 'vitest';
import { disbursement, SUPPLIES, smallDistrict, warningCodes } from '../../support/district.js';
import { cook, run, teacher } from '../../support/payroll.js';
import { csv, IMPORT } from './files.js';

const FILES = '/banks/200/positive-pay-files';
const LAYOUT = '/banks/200/positive-pay-layout';
const pay = (d, date, checkNumber, amount = '10.00') =>
  d.post('/disbursements', disbursement(date, { [SUPPLIES]: amount }, { checkNumber }));
const cancel = (d, { id }, date) => d.post(`/disbursements/${id}/void`, { date });
const shown = ({ checks }) => checks.map(({ checkNumber, status }) => `${checkNumber} ${status}`);
const send = async (d, path = FILES) => shown(await d.post(path, {}));

test('a check or void that is entered late is sent, and nothing is sent twice', async () => {
  const d = await smallDistrict();
  const first = await pay(d, '2025-09-10', '501');
  await pay(d, '2025-09-10', undefined);
  expect(shown(await d.act(`${FILES}?dryRun=true`, {}))).toEqual(['501 issued']);
  expect(await send(d)).toEqual(['501 issued']);
  await pay(d, '2025-09-08', '502');
  await cancel(d, first, '2025-09-10');
  await cancel(d, await pay(d, '2025-09-11', '503'), '2025-09-11');
  expect(await send(d)).toEqual(['502 issued', '501 void', '503 void']);
  expect(await send(d)).toEqual([]);
  expect((await d.get(FILES)).items).toMatchObject([
    { id: 1, issued: 1, issuedAmount: '10.00', voids: 0, actor: 'operator' },
    { id: 2, issued: 1, issuedAmount: '10.00', voids: 2 },
    { id: 3, issued: 0, issuedAmount: '0.00', voids: 0 },
  ]);
  expect(shown(await d.get(`${FILES}/1`))).toEqual(['501 issued']);
  for (const path of [`${FILES}/4`, `${FILES}/0x1/file`, '/banks/200.02/positive-pay-files/1'])
    await d.refused('NOT_FOUND', `GET ${path}`);
  await d.refused('WRONG_ACCOUNT_TYPE', '/banks/909/positive-pay-files', {});
});

test('paychecks, their reissues and remittances are sent', async () => {
  const d = await smallDistrict();
  await d.post('/payroll/runs', run('R1', [{ ...teacher(), checkNumber: '9001' }, cook()]));
  const bank = (await d.get('/payroll/setup')).netPayBank;
  const files = `/banks/${bank}/positive-pay-files`;
  expect((await d.post(files, {})).checks).toEqual([
    { checkNumber: '9001', status: 'issued', date: '2025-11-14', amount: '1491.00' },
  ]);
  await d.post('/payroll/runs/R1/payments/T/reissue', { date: '2025-11-20', checkNumber: '9002' });
  await d.post('/payroll/runs/R1/payments/C/reissue', { date: '2025-11-20', checkNumber: '9003' });
  await d.post('/payroll/remittances', {
    date: '2025-11-21',
    payee: 'IRS',
    checkNumber: '9004',
    item: 'FIT',
    amount: '240.00',
  });
  expect(await send(d, files)).toEqual(['9001 void', '9002 issued', '9003 issued', '9004 issued']);
});

test('a cleared check is not sent, nor a void that would stop the live check of its number', async () => {
  const d = await smallDistrict();
  const mistyped = await pay(d, '2025-09-03', '101', '1.00');
  await send(d);
  await cancel(d, mistyped, '2025-09-03');
  await pay(d, '2025-09-03', '101', '100.00');
  await pay(d, '2025-09-03', '102');
  await d.post(IMPORT, csv('9/9/25,-10,102,'));
  expect((await d.post(FILES, {})).checks).toMatchObject([{ checkNumber: '101', status: 'issued', amount: '100.00' }]);
});

test('a file downloads the same for ever, and its account number is in no record or kept answer of its own', async () => {
  const d = await smallDistrict();
  await d.put(LAYOUT, {
    columns: ['accountNumber', 'checkNumber', 'amount', 'status'],
    accountNumber: '7700123456',
    header: false,
  });
  const check = await pay(d, '2025-09-10', '501');
  const keyed = { headers: { 'idempotency-key': 'monday' } };
  const made = await d.post(FILES, {}, keyed);
  expect(await d.post(FILES, {}, keyed)).toEqual(made);
  const holding = (table, column) =>
    d.sqlite().prepare(`select count(*) from ${table} where instr(${column}, '7700123456')`).pluck().get();
  expect([holding('audit_records', 'detail'), holding('answers', 'body')]).toEqual([0, 0]);

  await cancel(d, check, '2025-09-11');
  await d.put(LAYOUT, { columns: ['amount', 'checkNumber'] });
  expect(await d.get(`${FILES}/${made.id}/file`)).toBe('7700123456,501,10.00,I\r\n');
  for (const change of ["update positive_pay_files set content = ''", 'delete from positive_pay_checks'])
    expect(() => d.sqlite().exec(change)).toThrow('append-only');
});

test('of two files made at once, one has the checks', async () => {
  const d = await smallDistrict();
  await pay(d, '2025-09-10', '501');
  expect((await Promise.all([send(d), send(d)])).flat()).toEqual(['501 issued']);
});

test("a withdrawn file's checks go into the next, as they then stand", async () => {
  const d = await smallDistrict();
  await pay(d, '2025-09-10', '501');
  const second = await pay(d, '2025-09-10', '502');
  const { id } = await d.post(FILES, {});
  await cancel(d, second, '2025-09-11');
  expect(await d.act(`${FILES}/${id}/withdraw`, {})).toMatchObject({ withdrawn: { actor: 'operator' } });
  await d.refused('ALREADY_VOIDED', `${FILES}/${id}/withdraw`, {});
  expect(await send(d)).toEqual(['501 issued', '502 void']);
});

test('a void that the layout cannot mark is warned of once, and sent when it can be', async () => {
  const d = await smallDistrict();
  await d.put(LAYOUT, { columns: ['checkNumber', 'amount'], header: false });
  await cancel(d, await pay(d, '2025-09-10', '501'), '2025-09-10');
  await pay(d, '2025-09-10', '502');
  const made = await d.post(FILES, {});
  expect([shown(made), warningCodes(made)]).toEqual([['502 issued'], ['NOT_IN_FILE']]);
  expect(await d.get(`${FILES}/${made.id}/file`)).toBe('502,10.00\r\n');
  expect((await d.post(FILES, {})).warnings).toEqual([]);
  await d.put(LAYOUT, { columns: ['checkNumber', 'amount', 'status'] });
  expect(await send(d)).toEqual(['501 void']);
});
