import { appendFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readyDistrict } from '../features/emis/filing.js';
import { fundbook } from '../support/cli.js';
import { newDistrict, receipt, TAXES } from '../support/district.js';
import { scratchDirectory, startService } from '../support/service.js';

async function center() {
  const service = await startService();
  const { token } = (await service.request('POST', '/v1/tokens', { name: 'Job', role: 'extract' })).body;
  const env = { FUNDBOOK_TOKEN: token, FUNDBOOK_URL: await service.app.listen({ host: '127.0.0.1', port: 0 }) };
  onTestFinished(() => service.app.close());
  const cwd = scratchDirectory();
  const run = (words, more = {}) => fundbook(words.split(' '), { env: { ...env, ...more }, cwd });
  return { service, run, cwd, listed: (folder) => readdirSync(join(cwd, folder)).sort() };
}

const refusal = (code, words) => ({ code, stdout: '', stderr: expect.stringContaining(words) });

test('--all goes on past a blocked district, and check takes its folder', async () => {
  const { service, run, cwd, listed } = await center();
  const [a, b] = [await readyDistrict(service), await readyDistrict(service)];
  const late = await newDistrict({ service, firstFiscalYear: 2027 });
  const first = await run('emis extract --all --year 2026 --out h');
  expect(first).toMatchObject({ code: 0, stdout: expect.stringContaining('2 written, 1 skipped.') });
  expect(first.stderr).toContain(`3 of 3: ${late.irn} skipped`);
  expect(listed('h')).toEqual([`${a.irn}-2026H.txt`, `${b.irn}-2026H.txt`]);
  expect(readFileSync(join(cwd, 'h', `${b.irn}-2026H.txt`), 'utf8')).toBe(await b.get('/emis/h/2026'));

  await a.post('/receipts', receipt('2026-06-30', { [TAXES]: '1.00' }));
  const second = await run('emis extract --all --year 2026 --format csv --out h');
  expect(second).toMatchObject({ code: 1, stderr: expect.stringContaining('out by -1.00') });
  expect(second.stdout).toMatch(
    new RegExp(`${a.irn} +Test Local +blocked .*earlier extract is still.*\\n${b.irn} +Test Local +written +7 files`),
  );

  expect((await run('emis check --quiet h')).code).toBe(0);
  appendFileSync(join(cwd, 'h', `${a.irn}-2026H.txt`), 'damaged\r\n');
  const checked = await run('emis check --quiet h');
  expect(checked.code).toBe(2);
  expect(checked.stdout.trim().split('\n').slice(-3)).toEqual([
    expect.stringMatching(`^${a.irn}-2026H.txt .* \\d+ faults?$`),
    expect.stringMatching(`^${b.irn}-2026H\\*.csv .* no faults$`),
    expect.stringMatching(`^${b.irn}-2026H.txt .* no faults$`),
  ]);

  expect((await run('emis extract --all --year 2062 --out none')).code).toBe(1);
  expect(await run(`emis extract --all --year 2026 --district ${a.irn}`)).toEqual(refusal(1, 'not both'));
  const { token } = await a.post('/tokens', { name: 'Own', role: 'extract' });
  expect(await run('emis extract --all --year 2026', { FUNDBOOK_TOKEN: token })).toEqual(refusal(1, "one district's"));
  expect(await run(`emis extract --year 2026 --district ${a.irn}`)).toEqual(
    refusal(2, `EXTRACT_BLOCKED for district ${a.irn}`),
  );
}, 180_000);

test("a bare --out is an extract's folder and a report's file, and an option given twice is refused", async () => {
  const { service, run, listed } = await center();
  const d = await readyDistrict(service);
  await run(`emis extract --year 2026 --district ${d.irn} --out newdir`);
  await run(`report valact --period 2026-06 --district ${d.irn} --out other/`, { FUNDBOOK_DISTRICT: '000001' });
  expect([listed('newdir'), listed('other')]).toEqual([[`${d.irn}-2026H.txt`], [`${d.irn}-valact-2026-06.txt`]]);
  for (const out of ['other/june', 'other'])
    await run(`report valact --period 2026-05 --district ${d.irn} --out ${out}`);
  expect(listed('other')).toEqual([`${d.irn}-valact-2026-05.txt`, `${d.irn}-valact-2026-06.txt`, 'june']);
  expect(() => listed('other/june')).toThrow('ENOTDIR');

  expect(await run('emis extract --year 2026 --district 000001 --district=000002')).toEqual(
    refusal(1, '--district is given more than once'),
  );
  expect(await run('backup --data a --out b --out c')).toEqual(refusal(1, '--out is given more than once'));
}, 120_000);

test("an unknown option is answered with that report's options, and no other's", async () => {
  const d = await newDistrict();
  await d.put('/saved-reports/mine', { report: 'balchk', options: {} });
  for (const name of ['balchk', 'mine'])
    expect((await d.refused('INVALID_REQUEST', `GET /reports/${name}?month=2025-08`)).errors).toMatchObject([
      { path: 'month', api: 'Or use one of: period, format.' },
    ]);
  const saving = await d.refused('INVALID_REQUEST', 'PUT /saved-reports/x', {
    report: 'balchk',
    options: { month: '' },
  });
  expect(saving.detail).not.toContain('payGroup');
});
