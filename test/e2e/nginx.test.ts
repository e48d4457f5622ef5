import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { execute, freePort, serve } from '../support/cli.js';
import { scratchDirectory } from '../support/service.js';

const [, SAMPLE] = /^```nginx\n(.*?)^```/ms.exec(
  readFileSync(new URL('../../docs/operations.md', import.meta.url), 'utf8'),
);
const TOKEN = 'a-token-for-this-test-alone';

test("the manual's nginx sample carries what Fundbook takes, and logs no URL", async () => {
  const [folder, port] = [scratchDirectory(), await freePort()];
  const at = (name) => join(folder, name);
  const service = await serve(scratchDirectory(), { FUNDBOOK_ADMIN_TOKEN: TOKEN });
  const subject = ['-subj', '/CN=127.0.0.1', '-addext', 'subjectAltName=IP:127.0.0.1'];
  await execute('openssl', [
    'req',
    '-x509',
    '-nodes',
    '-newkey',
    'rsa:2048',
    ...subject,
    '-keyout',
    at('books.key'),
    '-out',
    at('books.pem'),
  ]);
  const sample = SAMPLE.replace('listen 443', `listen 127.0.0.1:${port}`)
    .replace('http://127.0.0.1:8080', service.url)
    .replace(/\/etc\/ssl|\/var\/log\/nginx/g, folder);
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (kind) => `${kind}_temp_path ${at(kind)};`,
  );
  writeFileSync(
    at('nginx.conf'),
    `daemon off; master_process off; pid ${at('pid')}; events {} http { ${temporary.join('')} ${sample} }`,
  );
  const nginx = spawn('nginx', ['-c', at('nginx.conf'), '-e', at('start.log')], {
    env: { PATH: `${process.env.PATH}:/usr/sbin` },
  });
  const exited = once(nginx, 'exit');
  onTestFinished(async () => {
    nginx.kill();
    await exited;
  });

  async function call(path, ...more) {
    const options = ['-sS', '--noproxy', '*', '--cacert', at('books.pem'), '-H', `Authorization: Bearer ${TOKEN}`];
    return (await execute('curl', [...options, ...more, `https://127.0.0.1:${port}${path}`])).stdout;
  }
  await expect.poll(() => call('/health'), { timeout: 20_000 }).toContain('ok');
  await call(
    '/v1/districts',
    '--json',
    JSON.stringify({ irn: '000123', name: 'Proxied Local', firstFiscalYear: 2026 }),
  );
  const accounts = '&account=001-1110-511-0000-000000-001-00-000'.repeat(1000);
  expect(await call(`/v1/districts/000123/reports/budsum?period=2025-07${accounts}`)).toContain('"report":"budsum"');
  writeFileSync(at('large.csv'), Buffer.alloc(51 * 2 ** 20, 'a'));
  expect(await call('/v1/districts/000123/imports/receipts', '--data-binary', `@${at('large.csv')}`)).toContain(
    '"code":"TOO_LARGE"',
  );

  const search = '/v1/districts/000123/payroll/runs/R1/payments?search=E4711';
  await call(search);
  await service.stop();
  expect(await call(search)).toContain('502');
  await expect.poll(() => readFileSync(at('fundbook.log'), 'utf8')).toMatch(/GET 404 [\d.]+ [\da-f-]{36}\n.*GET 502/);
  for (const log of ['fundbook.log', 'fundbook-error.log', 'start.log'])
    expect(readFileSync(at(log), 'utf8')).not.toContain('E4711');
});
