import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { named, readyDistrict } from '../features/emis/filing.js';
import { execute } from '../support/cli.js';
import { FOOD, GENERAL, receipt, smallDistrict, TAXES } from '../support/district.js';
import { scratchDirectory } from '../support/service.js';
import { answer, loseAnswer, proxiedService } from './proxy.js';

const RUN = 'examples/finished-run.json';
const LONG_OUTAGE = answer(503, { 'retry-after': '3600' });

async function start(example, role, district) {
  const { service, url, plan, seen } = await proxiedService();
  const d = await district(service);
  const { token } = (await d.request('POST', '/tokens', { name: 'Example', role })).body;
  const env = { FUNDBOOK_URL: url, FUNDBOOK_DISTRICT: d.irn, FUNDBOOK_TOKEN: token };
  return { d, plan, seen, run: (...args) => execute(process.execPath, [`examples/${example}`, ...args], { env }) };
}

const payrollService = () => start('payroll-service.mjs', 'payroll', (service) => smallDistrict({ service }));

test('the payroll service posts a run once, through a lost answer and a second finish', async () => {
  const { d, plan, seen, run } = await payrollService();
  const moves = 'Move 1749.00 from 001-0000\nMove 600.00 from 006-0000\n';
  plan.push(loseAnswer);
  const first = await run(RUN);
  expect(first).toMatchObject({ code: 0, stdout: expect.stringContaining('Run 2025-11-14-BW is posted.') });
  expect(first.stdout).toContain(moves);
  expect(await run(RUN)).toMatchObject({ code: 0, stdout: first.stdout.replace('is posted', 'was posted already') });
  expect((await d.row('finsumm', '2025-11', GENERAL)).fundBalance).toBe('97971.00');
  expect((await d.row('finsumm', '2025-11', FOOD)).fundBalance).toBe('7400.00');
  expect(seen[0].body).not.toContain('Ada');
});

test('the payroll service tells a refusal from an outage', async () => {
  const { d, plan, run } = await payrollService();
  const wrong = join(scratchDirectory(), 'run.json');
  writeFileSync(wrong, readFileSync(RUN, 'utf8').replace('560.00', '650.00'));
  expect(await run(wrong)).toMatchObject({ code: 1, stderr: expect.stringContaining('NET_MISMATCH payments[1].net') });
  plan.push(LONG_OUTAGE);
  expect(await run(RUN)).toMatchObject({ code: 3, stderr: expect.stringContaining('It may have been stored') });
  expect((await d.get('/payroll/runs')).items).toEqual([]);
});

test('the extract job keeps the file current, and leaves it alone when it cannot', async () => {
  const { d, plan, run } = await start('extract-job.mjs', 'extract', readyDistrict);
  const folder = join(scratchDirectory(), 'emis');
  const night = () => run('2026', folder);
  const written = () => readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'));

  expect(await night()).toMatchObject({ code: 0, stdout: expect.stringContaining('Wrote ') });
  const first = await d.get('/emis/h/2026');
  expect(written()).toEqual([first]);
  expect(await night()).toMatchObject({ code: 0, stdout: expect.stringContaining(' is current') });

  // The books now hold 100.00 more than the bank was reconciled to.
  await d.post('/receipts', receipt('2026-06-30', { [TAXES]: '100.00' }));
  expect((await night()).code).toBe(2);
  plan.push(LONG_OUTAGE);
  expect((await night()).code).toBe(3);
  expect(written()).toEqual([first]);

  await d.put('/reconciliations/2026-06', { depositories: named('110800.00') });
  expect((await night()).code).toBe(0);
  expect(written()).toEqual([await d.get('/emis/h/2026')]);
  expect(written()).not.toEqual([first]);
});
