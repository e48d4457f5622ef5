import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readyDistrict } from '../features/emis/filing.js';
import { fundbook } from '../support/cli.js';
import { receipt, TAXES } from '../support/district.js';
import { OPERATOR_TOKEN, scratchDirectory, startService } from '../support/service.js';

test('extract, check and diff, from a year that is ready to one that is blocked', async () => {
  const d = await readyDistrict(await startService());
  const { token } = await d.post('/tokens', { name: 'Job', role: 'extract' });
  const env = { FUNDBOOK_TOKEN: token, FUNDBOOK_URL: await d.service.app.listen({ host: '127.0.0.1', port: 0 }) };
  onTestFinished(() => d.service.app.close());
  const cwd = scratchDirectory();
  const emis = (...args) => fundbook(['emis', ...args], { env, cwd });
  const extract = (...args) => emis('extract', '--year', '2026', ...args);
  const says = (code, words) => ({ code, stdout: expect.stringMatching(words), stderr: '' });

  expect(await extract('--out', 'h.txt')).toEqual(says(0, /JUNE_NOT_CLOSED.*\(QS\): 3 records.*received +742\.50/s));
  expect(await extract('--format', 'csv', '--header', '--out', 'csv')).toEqual(says(0, 'extract 2 of'));
  expect(readdirSync(join(cwd, 'csv'))).toHaveLength(7);
  expect(await emis('check', 'csv')).toEqual(says(0, /001-0000 +Account 001-0000 +G +100,000\.00.*no faults/s));
  expect(await emis('diff', 'h.txt', 'csv')).toEqual(says(0, 'The two agree'));

  const file = readFileSync(join(cwd, 'h.txt'), 'utf8');
  writeFileSync(
    join(cwd, 'old.txt'),
    file.replace(/(RCT.{42})00000074250/, '$100000074200').replace(/.*OPU001.*\r\n/, ''),
  );
  expect(await emis('check', 'old.txt')).toEqual(says(2, /line 2, bytes 165-176: .*742\.50 received.*742\.00/));
  expect(await emis('diff', 'h.txt', 'old.txt')).toEqual(
    says(2, /unit 001: only in A\n.*742\.50 in A and 742\.00 in B \(B less A: -0\.50\)\n2 differences/),
  );
  writeFileSync(join(cwd, 'old.txt'), `${file}damaged\r\n`);
  expect(await emis('diff', 'h.txt', 'old.txt')).toEqual(says(2, 'incomplete'));
  expect(await emis('check', 'none.txt')).toMatchObject({ code: 1, stderr: expect.stringContaining('Cannot read') });

  mkdirSync(join(cwd, 'taken', `${d.irn}-2026H-QD.csv`), { recursive: true });
  expect((await extract('--format', 'csv', '--out', 'taken')).code).toBe(1);
  expect(readdirSync(join(cwd, 'taken'))).toHaveLength(1);

  await d.post('/receipts', receipt('2026-06-30', { [TAXES]: '1.00' }));
  expect(await extract('--out', 'h.txt')).toMatchObject({ code: 2, stderr: expect.stringContaining('out by -1.00') });
  expect(readFileSync(join(cwd, 'h.txt'), 'utf8')).toBe(file);
  await d.service.app.close();
  expect((await extract()).code).toBe(3);
}, 120_000);

test("another program's file is checked, compared and moved in from, and a bad one makes no district", async () => {
  const d = await readyDistrict();
  await d.put('/emis/h/2026/profile', { centralOfficeSquareFeet: 4200 });
  const cwd = scratchDirectory();
  const ours = await d.get('/emis/h/2026');
  await d.put('/emis/settings', { exhibit1: { nameFrom: 50, nameTo: 99, amountFrom: 37 } });
  const theirs = (await d.get('/emis/h/2026?records=opu,cash,expenditure,receipt,exhibit1,statement-r,profiles'))
    .replace(/^ {8}/gm, '00000000')
    .replace(/(RCT.{13})000000000/, '$1         ');
  const files = { ours, theirs, bad: theirs.replace('00010070000+', '0001007000O+') };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  writeFileSync(join(cwd, 'QS.csv'), Buffer.from(`\ufeff${await d.get('/emis/h/2026/csv/QS')}`, 'utf16le'));
  writeFileSync(join(cwd, 'QX.csv'), await d.get('/emis/h/2026/csv/QX'));

  const { app, districts } = await startService();
  const env = { FUNDBOOK_TOKEN: OPERATOR_TOKEN, FUNDBOOK_URL: await app.listen({ host: '127.0.0.1', port: 0 }) };
  onTestFinished(() => app.close());
  const run = (...args) => fundbook(args, { env, cwd });
  const says = (words) => ({ code: 0, stdout: expect.stringMatching(words), stderr: '' });
  expect(await run('emis', 'check', 'theirs')).toEqual(says(/CENOFFSQFT.*4200\.00.*from byte 37.*no faults/s));
  expect(await run('emis', 'diff', 'ours', 'theirs')).toEqual(says(/Profile records are not compared.*two agree/s));
  expect((await run('emis', 'diff', 'ours', 'theirs', '--records', 'profiles')).code).toBe(2);

  expect(await run('move-in', 'bad')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('row 3, bytes 201-212'),
  });
  expect(districts.irns()).toEqual([]);
  expect(await run('move-in', 'theirs')).toEqual(says(/Created district.*1 document/s));
  expect(await run('move-in', 'QS.csv', 'QX.csv')).toEqual(says('4 rows, 0 documents'));
});
