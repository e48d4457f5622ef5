import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fundbook, serve } from '../support/cli.js';
import { scratchDirectory } from '../support/service.js';

const statusWith = async (url, token) =>
  (await fetch(`${url}/v1/districts`, { headers: { authorization: `Bearer ${token}` } })).status;

test('the first start makes an operator token and prints it once, and SIGTERM stops it cleanly', async () => {
  const data = scratchDirectory();
  const first = await serve(data);
  const [, token] = /only this once: (\S+)/.exec(first.output());
  expect([await statusWith(first.url, token), await statusWith(first.url, 'guess')]).toEqual([200, 401]);
  expect(await first.stop()).toBe(0);

  const second = await serve(data);
  expect(second.output()).not.toContain('token');
  expect(await statusWith(second.url, token)).toBe(200);
  expect(readFileSync(join(data, 'operator-token.sha256'), 'utf8')).not.toContain(token);
});

test('the demo runs twice, and what it says to do next works', async () => {
  const data = scratchDirectory();
  const [first, second] = [await fundbook(['demo', '--data', data]), await fundbook(['demo', '--data', data])];
  const withoutSecrets = (output) => output.slice(0, output.indexOf('== To explore it'));
  expect(second).toMatchObject({ code: 0, stderr: '' });
  expect(withoutSecrets(second.stdout)).toBe(withoutSecrets(first.stdout));
  for (const part of ['What each fund must move', 'FINSUMM', '\nBalanced.']) expect(second.stdout).toContain(part);

  const [, year] = /fiscal year (\d{4})/.exec(second.stdout);
  const [, statement, ending] = /Wrote (\S+\.csv), with an ending balance of (\S+)\./.exec(second.stdout);
  expect(readFileSync(statement, 'utf8').trimEnd().split(',').at(-1)).toBe(ending.replaceAll(',', ''));
  const env = { FUNDBOOK_TOKEN: /FUNDBOOK_TOKEN=(\S+)/.exec(second.stdout)[1], FUNDBOOK_URL: (await serve(data)).url };
  const finsumm = await fundbook(['report', 'finsumm', '--period', `${year}-06`], { env });
  expect(finsumm.stdout).toContain('Food service');
  expect(second.stdout).toContain(finsumm.stdout);

  const cwd = scratchDirectory();
  const name = `000000-${year}H.txt`;
  expect((await fundbook(['emis', 'extract', '--year', year], { env, cwd })).code).toBe(0);
  expect(readFileSync(join(cwd, name), 'utf8')).toBe(readFileSync(join(data, name), 'utf8'));
  await fundbook(['emis', 'extract', '--year', year, '--format', 'csv', '--records', 'cash,opu', '--out', 'csv'], {
    env,
    cwd,
  });
  expect(readdirSync(join(cwd, 'csv'))).toEqual([`000000-${year}H-QS.csv`, `000000-${year}H-QU.csv`]);
});

test('failures are plain, with an exit code', async () => {
  const env = { FUNDBOOK_ADMIN_TOKEN: 'a-token-for-this-test-alone' };
  const server = await serve(scratchDirectory(), env);
  const report = (more, options = { env }) => fundbook(['report', 'finsumm', '--url', server.url, ...more], options);
  const failure = (code, words) => ({ code, stdout: '', stderr: expect.stringContaining(words) });

  expect(await report([], {})).toEqual(failure(1, 'Set FUNDBOOK_TOKEN'));
  expect(await report([])).toEqual(failure(1, 'Add --district'));
  expect(await report(['--district', '000009'])).toEqual(failure(1, 'There is no district 000009'));
  expect(await fundbook(['serve', '--data', scratchDirectory(), '--port', new URL(server.url).port], { env })).toEqual(
    failure(1, 'Choose another --port'),
  );
  await server.stop();
  expect(await report(['--district', '000009'])).toEqual(failure(3, 'Cannot reach'));
});
