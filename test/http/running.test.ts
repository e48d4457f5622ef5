import { once } from 'node:events';
import { connect } from 'node:net';
import { PassThrough } from 'node:stream';
import { expect, onTestFinished, test } from 'vitest';
import { serve } from '../support/cli.js';
import { smallDistrict } from '../support/district.js';
import { cook, run } from '../support/payroll.js';
import { OPERATOR_TOKEN, scratchDirectory, startService } from '../support/service.js';

test('the log is JSON with request ids, and holds no secret or employee id, even of a request that fails', async () => {
  const log = new PassThrough();
  const service = await startService({ app: { log } });
  const d = await smallDistrict({ service });
  const payroll = await d.post('/tokens', { name: 'Payroll', role: 'payroll' });
  const payments = [{ ...cook('E-SECRET-1'), employeeId: 'E-SECRET-1' }];
  await d.post('/users', { username: 'pat', name: 'Pat', role: 'auditor', password: 'a SECRET password' });
  await d.post('/payroll/runs', run('R1', payments), payroll);
  await d.get('/payroll/runs/R1/payments/E-SECRET-1', undefined, payroll);
  await d.get('/payroll/runs/R1/payments?search=E-SECRET-1', undefined, payroll);
  await d.request('GET', '/nothing/E-SECRET-1');
  d.sqlite().exec("create trigger broken before insert on payroll_payments begin select raise(abort, 'broken'); end");
  const failed = await d.request('POST', '/payroll/runs', run('R2', payments, { payGroup: 'M' }), payroll);

  const text = log.read().toString();
  for (const secret of ['SECRET', OPERATOR_TOKEN, payroll.token]) expect(text).not.toContain(secret);
  expect(
    text
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line))
      .slice(-2),
  ).toMatchObject([
    { reqId: failed.headers['x-request-id'], err: { message: 'broken' } },
    { reqId: failed.headers['x-request-id'], route: '/v1/districts/:irn/payroll/runs', irn: d.irn, status: 500 },
  ]);
});

test('metrics count requests by route, and answers carry security headers', async () => {
  const service = await startService();
  const d = await smallDistrict({ service });
  const { headers } = await d.request('GET', '/settings');
  expect(headers).toMatchObject({
    'x-content-type-options': 'nosniff',
    'cache-control': 'no-store',
    'content-security-policy': expect.stringContaining("default-src 'self'"),
  });
  expect((await service.request('GET', '/metrics')).body).toContain(
    'fundbook_request_seconds_count{method="GET",route="/v1/districts/:irn/settings",status="200"} 1',
  );
});

test('a stranger is limited, while a token and the health check from the same address are not', async () => {
  const { request } = await startService();
  const statuses = [];
  for (let tries = 0; tries < 1201; tries += 1)
    statuses.push((await request('GET', '/v1/districts', undefined, { token: 'wrong' })).status);
  expect(statuses.slice(-2)).toEqual([401, 429]);
  expect([
    (await request('GET', '/v1/districts')).status,
    (await request('GET', '/health', undefined, { token: '' })).status,
  ]).toEqual([200, 200]);
});

const head = (length) =>
  `POST /v1/districts HTTP/1.1\r\nHost: test\r\nAuthorization: Bearer ${OPERATOR_TOKEN}\r\nContent-Type: application/json\r\nContent-Length: ${length}\r\n`;

function talk(url, first) {
  const socket = connect(Number(new URL(url).port), '127.0.0.1');
  let heard = '';
  socket.on('data', (chunk) => {
    heard += chunk;
  });
  socket.write(first);
  return { socket, ended: once(socket, 'close').then(() => heard) };
}

test('a client that never finishes its headers or its body is cut off', async () => {
  const { app } = await startService({ app: { timeouts: { headersMs: 100, requestMs: 200 } } });
  onTestFinished(() => app.close());
  const url = await app.listen({ port: 0, host: '127.0.0.1' });
  for (const unfinished of [head(50), `${head(50)}\r\n{`])
    expect(await talk(url, unfinished).ended).toContain('HTTP/1.1 408');
});

test.each([
  ['too large', head(8 * 2 ** 20), 413],
  ['from a stranger', head(8 * 2 ** 20).replace(OPERATOR_TOKEN, 'wrong'), 401],
])('a proxy can finish sending a request that is %s, after its refusal', async (_what, headers, status) => {
  const { app } = await startService();
  onTestFinished(() => app.close());
  const { socket, ended } = talk(
    await app.listen({ port: 0, host: '127.0.0.1' }),
    `${headers}Connection: close\r\n\r\n`,
  );
  await once(socket, 'data');
  const sent = new Promise((resolve) => socket.write(Buffer.alloc(8 * 2 ** 20, ' '), resolve));
  expect([(await sent) ?? null, await ended]).toEqual([null, expect.stringContaining(`HTTP/1.1 ${status}`)]);
});

test('on SIGTERM a request in progress is finished before the service stops', async () => {
  const server = await serve(scratchDirectory(), { FUNDBOOK_ADMIN_TOKEN: OPERATOR_TOKEN });
  const body = JSON.stringify({ irn: '000001', name: 'Late Local', firstFiscalYear: 2026 });
  const { socket, ended } = talk(server.url, `${head(body.length)}Expect: 100-continue\r\n\r\n`);
  await once(socket, 'data');
  const stopped = server.stop();
  await expect.poll(server.output, { timeout: 20_000 }).toContain('stopping');
  socket.write(body);
  expect([await ended, await stopped]).toEqual([expect.stringContaining('HTTP/1.1 201'), 0]);
});
