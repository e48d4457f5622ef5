import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { installed } from '../../../src/api/features.js';
import { LIMITS } from '../../../src/core/limits.js';
import { OTHER_NAMES } from '../../../src/features/reporting/other-names.js';
import { smallDistrict } from '../../support/district.js';
import { scratchDirectory, startService } from '../../support/service.js';
import { readyDistrict } from '../emis/filing.js';

const { paths } = JSON.parse(readFileSync(new URL('../../../openapi/openapi.json', import.meta.url), 'utf8'));
const JOB = { name: 'Extract job', role: 'extract' };
const make = async (service, more = {}) => (await service.request('POST', '/v1/tokens', { ...JOB, ...more })).body;
const statusWith = async (service, token) =>
  (await service.request('GET', '/v1/status?refresh=false', undefined, { token })).status;

test('of every route and report it reads /emis, valact, profiles and the status, and nothing else', async () => {
  const service = await startService();
  const { token } = await make(service);
  const d = await smallDistrict({ service });
  await d.put('/saved-reports/mine', { report: 'valact', options: {} });
  const before = d.contents();

  const admitted = [];
  const guarded = [];
  for (const [path, methods] of Object.entries(paths))
    for (const [method, { security }] of Object.entries<{ security?: [] }>(methods)) {
      if (security?.length === 0) continue;
      const route = `${method.toUpperCase()} ${path.replace('/v1/districts/{irn}', '')}`;
      // An unknown parameter stops each request just after it is admitted.
      const url = `${path.replace('{irn}', d.irn).replace('/reports/{name}', '/reports/valact').replace(/{\w+}/g, '1')}?unknown=1`;
      const { status } = await service.request(method.toUpperCase(), url, undefined, { token });
      guarded.push(route);
      if (status !== 403) admitted.push(route);
    }
  expect(guarded.length).toBeGreaterThan(200);
  expect(admitted).toEqual(guarded.filter((route) => /^GET (\/emis\/|\/reports\/{name}$|\/v1\/status$)/.test(route)));

  const others = OTHER_NAMES.filter(({ report }) => !['valact', 'profiles'].includes(report));
  const answers = new Map();
  for (const name of [...installed().reports.keys(), ...others.map((each) => each.name), 'mine', 'none'])
    answers.set(name, (await d.request('GET', `/reports/${name}`, undefined, { token })).status);
  expect(Object.fromEntries([...answers].filter(([, status]) => status !== 403))).toEqual({
    valact: 200,
    profiles: 200,
  });
  for (const asked of ['mine?unknown=1', 'finsumm?unknown=1', 'none?period=June'])
    await d.refused('FORBIDDEN', `GET /reports/${asked}`, undefined, { token });
  expect(d.contents()).toBe(before);
});

test("its extract is noted in the district's log and audit trail, under its name", async () => {
  const service = await startService();
  const made = await make(service);
  const d = await readyDistrict(service);
  expect(await d.get('/emis/h/2026', undefined, made)).toBe(await d.get('/emis/h/2026'));
  const by = 'Extract job (installation token 1)';
  expect((await d.get('/emis/h/2026/extracts', undefined, made)).items[0].by).toBe(by);
  expect((await d.get('/audit?action=emis-extract')).items[0].actor).toBe(by);
});

test('it is listed, kept only as a hash, and ends when it expires or is revoked', async () => {
  const directory = scratchDirectory();
  let now = '2026-10-15T16:00:00.000Z';
  const service = await startService({ directory, clock: () => new Date(now) });
  onTestFinished(() => service.app.close());
  const [lasting, brief] = [await make(service), await make(service, { expiresOn: '2026-10-15' })];
  expect((await make(service, { expiresOn: '2026-10-14' })).code).toBe('DATE_OUT_OF_RANGE');
  expect((await make(service, { role: 'treasurer' })).code).toBe('INVALID_REQUEST');

  now = '2026-10-16T03:59:00.000Z';
  expect(await statusWith(service, brief.token)).toBe(200);
  expect((await service.request('GET', '/v1/tokens')).body.items).toMatchObject([
    { id: 1, ...JOB, expiresOn: null, lastUsedAt: null },
    { id: 2, expiresOn: '2026-10-15', lastUsedAt: now },
  ]);
  now = '2026-10-16T04:00:00.000Z';
  expect([await statusWith(service, lasting.token), await statusWith(service, brief.token)]).toEqual([200, 401]);

  await service.request('DELETE', '/v1/tokens/1?dryRun=true');
  expect(await statusWith(service, lasting.token)).toBe(200);
  expect((await service.request('DELETE', '/v1/tokens/1')).body.revokedAt).toBe(now);
  expect(await statusWith(service, lasting.token)).toBe(401);
  expect((await service.request('DELETE', '/v1/tokens/3')).status).toBe(404);
  await service.app.close();
  expect(readFileSync(join(directory, 'access.db'), 'latin1')).not.toContain(lasting.token);
});

test('a dry run makes none, and a retry makes no second one and is not shown the secret', async () => {
  const service = await startService();
  const tried = (await service.request('POST', '/v1/tokens?dryRun=true', JOB)).body;
  expect(await statusWith(service, tried.token)).toBe(401);
  const send = (body) => service.request('POST', '/v1/tokens', body, { headers: { 'idempotency-key': 'k' } });
  expect((await send(JOB)).body.token).toMatch(/^fb_all_/);
  expect((await send(JOB)).body).toMatchObject({ id: 1, token: null });
  expect((await send({ ...JOB, name: 'Other' })).body.code).toBe('IDEMPOTENCY_KEY_REUSED');
  expect((await service.request('GET', '/v1/tokens')).body.items).toHaveLength(1);
});

test('one token that asks too often is told to wait, and another is not', async () => {
  const service = await startService();
  const [busy, other] = [await make(service), await make(service)];
  const statuses = new Set();
  for (let sent = 0; sent < LIMITS.installationTokenRequestsAMinute; sent += 1)
    statuses.add(await statusWith(service, busy.token));
  expect([...statuses]).toEqual([200]);
  expect([await statusWith(service, busy.token), await statusWith(service, other.token)]).toEqual([429, 200]);
}, 60_000);
