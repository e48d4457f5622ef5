import { cpSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { Webhook } from 'standardwebhooks';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { hostsFault } from '../../../src/features/events/hosts.js';
import { clientOf, faults, receipt, smallDistrict, TAXES, warningCodes } from '../../support/district.js';
import { approve, held, person, rule } from '../../support/office.js';
import { run, teacher } from '../../support/payroll.js';
import { startReceiver } from '../../support/receiver.js';
import { NOW, scratchDirectory, startService } from '../../support/service.js';

afterEach(() => vi.unstubAllEnvs());

const allow = (...receivers) => vi.stubEnv('FUNDBOOK_WEBHOOK_HOSTS', receivers.map(({ host }) => host).join(', '));

/** A district on disk with its background work running, on a clock that the test moves. */
async function following() {
  const [directory, receiver] = [scratchDirectory(), await startReceiver()];
  allow(receiver);
  let [seconds, cents] = [0, 0];
  const begin = async () => {
    const started = await startService({ directory, clock: () => new Date(Date.parse(NOW) + seconds * 1000) });
    started.app.background.start();
    return started;
  };
  let service = await begin();
  onTestFinished(() => service.app.close());
  const w = {
    receiver,
    d: await smallDistrict({ service }),
    receive: async () => (await w.d.post('/receipts', receipt('2025-09-02', { [TAXES]: `${++cents}.00` }))).id,
    documents: (of = receiver) => of.events().flatMap(({ documents }) => documents),
    after(wait = 0) {
      seconds += wait;
      return service.app.background.settle();
    },
    async restart(meanwhile?) {
      await service.app.close();
      meanwhile?.(join(directory, `${w.d.irn}.sqlite`));
      service = await begin();
      w.d = clientOf(service, w.d.irn);
    },
  };
  return w;
}

test('each event from then on is sent once, in order, and the standard library verifies it', async () => {
  const w = await following();
  await w.receive();
  const { secret, id } = await w.d.post('/webhooks', { url: w.receiver.url });
  await w.d.act('/receipts?dryRun=true', receipt('2025-09-02', { [TAXES]: '1.00' }));
  await w.d.refused('DATE_OUT_OF_RANGE', '/receipts', receipt('2020-09-02', { [TAXES]: '1.00' }));
  await Promise.all(Array.from({ length: 60 }, w.receive));
  await w.after();

  const stored = (await w.d.get('/events')).items.slice(-60);
  expect(w.receiver.calls.map(({ body, headers }) => new Webhook(secret).verify(body, headers))).toEqual(
    stored.map((data) => ({ type: 'receipt.post', timestamp: NOW, irn: w.d.irn, data })),
  );
  expect(new Set(w.receiver.calls.map(({ headers }) => headers['webhook-id'])).size).toBe(60);
  const { items } = await w.d.get(`/webhooks/${id}/deliveries`);
  expect([items.length, items[0]]).toEqual([
    50,
    { event: stored[59].id, type: 'receipt.post', at: NOW, attempts: 1, delivered: true, status: 204, failure: null },
  ]);
});

test('its secret is shown once, and is nowhere in the file', async () => {
  const w = await following();
  const once = { headers: { 'idempotency-key': 'a' } };
  const { secret, id } = await w.d.post('/webhooks', { url: w.receiver.url }, once);
  expect(await w.d.post('/webhooks', { url: w.receiver.url }, once)).toMatchObject({ id, secret: null });
  expect(warningCodes(await w.d.post('/webhooks', { url: w.receiver.url }))).toEqual(['ADDRESS_HAS_WEBHOOK']);
  expect(JSON.stringify(await w.d.get('/webhooks'))).not.toMatch(/secret|sealed/i);
  expect(w.d.sqlite().serialize().includes(secret.slice(6))).toBe(false);
});

test('a failure holds later events back, is shown and counted, and is tried again across a restart', async () => {
  const w = await following();
  const { id } = await w.d.post('/webhooks', { url: w.receiver.url, types: ['receipt.post'] });
  const first = await w.receive();
  await w.after();
  w.receiver.answer = () => 500;
  const [second, third] = [await w.receive(), await w.receive()];
  await w.after();
  await w.after(2);
  expect(w.documents()).toEqual([first, second]);
  expect((await w.d.get('/webhooks')).items).toMatchObject([
    { failure: `${w.receiver.host} answered with status 500.`, nextTryAt: '2026-10-15T16:00:03.000Z' },
  ]);
  const { body: metrics } = await w.d.service.request('GET', '/metrics');
  expect(metrics).toContain('fundbook_background_failures_total{duty="webhooks"} 1');
  expect(metrics).toContain('fundbook_background_failing{duty="webhooks"} 1');

  await w.restart();
  w.receiver.answer = () => 200;
  await w.after(1);
  expect(w.documents()).toEqual([first, second, second, third]);
  expect(w.receiver.calls[2].headers['webhook-id']).toBe(w.receiver.calls[1].headers['webhook-id']);
  expect((await w.d.get(`/webhooks/${id}/deliveries`)).items.map(({ attempts }) => attempts)).toEqual([1, 2, 1]);
  expect((await w.d.get('/webhooks')).items[0].failure).toBeNull();
});

test('what was stored just before a stop is sent after the next start', async () => {
  const w = await following();
  await w.d.post('/webhooks', { url: w.receiver.url });
  await w.after();
  allow();
  const id = await w.receive();
  await w.restart(() => allow(w.receiver));
  await w.after();
  expect(w.documents()).toEqual([id]);
});

test('a receiver that never answers holds up no posting, no other receiver, and no stop', async () => {
  const w = await following();
  const other = await startReceiver();
  allow(w.receiver, other);
  w.receiver.answer = () => new Promise(() => {});
  for (const { url } of [w.receiver, other]) await w.d.post('/webhooks', { url, types: ['receipt.post'] });
  const first = await w.receive();
  await expect.poll(w.documents, { timeout: 10_000 }).toEqual([first]);
  const second = await w.receive();
  await expect.poll(() => w.documents(other), { timeout: 10_000 }).toEqual([first, second]);

  w.receiver.answer = () => 204;
  await w.restart();
  await w.after();
  expect(w.documents()).toEqual([first, first, second]);
});

test('only a listed host and port is called: not at first, not by a redirect, and not once it is off the list', async () => {
  const w = await following();
  const unlisted = await startReceiver();
  await w.d.refused('HOST_NOT_ALLOWED', '/webhooks', { url: unlisted.url });
  await w.d.refused('INVALID_REQUEST', '/webhooks', { url: `http://${w.receiver.host}@${unlisted.host}/` });
  await w.d.post('/webhooks', { url: w.receiver.url });
  w.receiver.answer = () => [307, { location: unlisted.url }];
  await w.receive();
  await w.after();
  expect((await w.d.get('/webhooks')).items[0].failure).toMatch(/status 307. A redirect is never followed/);

  allow(await startReceiver());
  await w.after(60);
  expect([w.receiver.calls.length, unlisted.calls.length]).toEqual([1, 0]);
  expect((await w.d.get('/webhooks')).items[0].failure).toMatch(/may no longer call/);
  allow();
  await w.d.refused('HOST_NOT_ALLOWED', '/webhooks', { url: w.receiver.url });
  allow({ host: w.receiver.url });
  expect(hostsFault()).toMatch(/is not a host and a port/);
});

test('a receiver that is down is named, and sending again tries at once', async () => {
  const w = await following();
  const { id } = await w.d.post('/webhooks', { url: w.receiver.url, types: ['receipt.post'] });
  const first = await w.receive();
  await w.after();
  w.receiver.answer = () => 503;
  const second = await w.receive();
  await w.after();
  w.receiver.answer = () => 204;
  const event = w.receiver.events()[0].id;
  await w.d.act(`/webhooks/${id}/resend`, { event });
  await w.after();
  expect(w.documents()).toEqual([first, second, second, first]);
  for (const other of [1, 9999]) await w.d.refused('NOT_FOUND', `/webhooks/${id}/resend`, { event: other });

  w.receiver.stop();
  await w.receive();
  await w.after();
  expect((await w.d.get('/webhooks')).items[0].failure).toMatch(
    /^127.0.0.1:\d+ (refused the connection|gave no answer)/,
  );
});

test('a webhook is sent what its role may read, and nothing once it is removed', async () => {
  const w = await following();
  const payroll = await person(w.d, 'payroll');
  await w.d.put('/approval-rules', { rules: [rule('payroll-run', ['treasurer'])] });
  const { id } = await w.d.post('/webhooks', { url: w.receiver.url, role: 'payroll' });
  await w.receive();
  await approve(w.d, (await held(payroll, '/payroll/runs', run('R1', [teacher()]))).id);
  await w.after();
  await w.d.delete(`/webhooks/${id}`);
  await w.d.act('/periods/2025-07/close', {});
  await w.after();
  expect(w.receiver.events().map(({ type }) => type)).toEqual([
    'approval.request',
    'payroll-run.post',
    'approval.approve',
  ]);
  await w.d.refused('NOT_FOUND', `DELETE /webhooks/${id}`);
});

test('nobody makes a webhook that is told more than they are, or that could never fire', async () => {
  const w = await following();
  const { url } = w.receiver;
  await w.d.put('/roles/hooks', { permissions: ['webhooks:manage'] });
  const clerk = await person(w.d, 'hooks');
  await clerk.refused('FORBIDDEN', '/webhooks', { url, role: 'auditor' });
  await (await person(w.d, 'auditor')).refused('FORBIDDEN', '/webhooks', { url });
  expect((await clerk.post('/webhooks', { url })).role).toBe('hooks');
  const problem = await w.d.refused('INVALID_REQUEST', '/webhooks', {
    url: 'payroll',
    types: ['receipt.post', 'receipt'],
  });
  expect(faults(problem)).toEqual(['INVALID_REQUEST url', 'INVALID_REQUEST types[1]']);

  await w.d.put('/roles/unused', { permissions: ['chart:read'] });
  await w.d.post('/webhooks', { url, role: 'unused' });
  await w.d.refused('IN_USE', 'DELETE /roles/unused');
});

test('after older books are restored, new events with used ids are sent, as other messages', async () => {
  const w = await following();
  await w.d.post('/webhooks', { url: w.receiver.url });
  await w.receive();
  await w.after();
  const copy = join(scratchDirectory(), 'copy');
  await w.restart((file) => cpSync(file, copy));
  await w.receive();
  await w.after();
  await w.restart((file) => cpSync(copy, file));
  await w.receive();
  await w.after();
  const [, lost, anew] = w.receiver.calls;
  expect(w.documents()).toEqual(['D2', 'D3', 'D3']);
  expect(anew.headers['webhook-id']).not.toBe(lost.headers['webhook-id']);
});

test('a restore from further back than it remembers repeats a day at most', async () => {
  const w = await following();
  await w.d.post('/webhooks', { url: w.receiver.url });
  await w.receive();
  await w.after();
  const copy = join(scratchDirectory(), 'copy');
  await w.restart((file) => cpSync(file, copy));
  await w.after(2 * 86_400);
  await Promise.all(Array.from({ length: 51 }, w.receive));
  await w.after();
  await w.restart((file) => cpSync(copy, file));
  await w.receive();
  await w.after();
  expect(w.documents().slice(52)).toEqual(['D3']);
});

test("events wait while the district's file is missing, and are sent when it is back", async () => {
  const w = await following();
  await w.d.post('/webhooks', { url: w.receiver.url });
  await w.after();
  allow();
  const id = await w.receive();
  let path = '';
  await w.restart((file) => {
    path = file;
    renameSync(file, `${file}.away`);
    allow(w.receiver);
  });
  await w.after();
  renameSync(`${path}.away`, path);
  await w.after(3);
  expect(w.documents()).toEqual([id]);
});
