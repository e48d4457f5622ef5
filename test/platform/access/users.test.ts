import { expect, test } from 'vitest';
import { fundbook } from '../../support/cli.js';
import { receipt, smallDistrict, TAXES } from '../../support/district.js';
import { NOW, scratchDirectory, startService } from '../../support/service.js';

const PASSWORD = 'correct horse battery';
const PAT = { username: 'pat', name: 'Pat', role: 'treasurer', password: PASSWORD };
const taxes = receipt('2025-08-01', { [TAXES]: '1.00' });

async function withPat(options = {}) {
  let now = Date.parse(NOW);
  const service = await startService({ clock: () => new Date(now), ...options });
  const d = await smallDistrict({ service });
  await d.post('/users', PAT);
  const trySignIn = (password = PASSWORD, username = 'pat') =>
    service.request('POST', '/v1/session', { username, password }, { token: '' });
  async function signIn(password?) {
    const { body, headers } = await trySignIn(password);
    const cookie = headers['set-cookie'].split(';')[0];
    return { body, setCookie: headers['set-cookie'], token: '', headers: { cookie, 'x-csrf-token': body.csrfToken } };
  }
  const wait = (minutes) => {
    now += minutes * 60_000;
  };
  return { d, service, trySignIn, signIn, wait };
}

test('a user signs in to a guarded cookie, has a role in each district, and signs out', async () => {
  const { d, service, signIn } = await withPat();
  const [audited, foreign] = [await smallDistrict({ service }), await smallDistrict({ service })];
  await audited.put('/users/pat', { role: 'auditor' });
  const session = await signIn();
  expect(session.setCookie).toMatch(/; HttpOnly; SameSite=Strict$/);
  expect(session.body.districts.map(({ irn, role }) => [irn, role])).toEqual([
    [d.irn, 'treasurer'],
    [audited.irn, 'auditor'],
  ]);

  await d.refused('FORBIDDEN', '/receipts', taxes, { ...session, headers: { cookie: session.headers.cookie } });
  expect((await d.get(`/receipts/${(await d.post('/receipts', taxes, session)).id}`)).recordedBy).toBe('pat (user)');
  await audited.get('/receipts', undefined, session);
  await audited.refused('FORBIDDEN', '/receipts', taxes, session);
  await foreign.refused('FORBIDDEN', 'GET /receipts', undefined, session);
  await audited.delete('/users/pat');
  await audited.refused('FORBIDDEN', 'GET /receipts', undefined, session);

  await service.request('DELETE', '/v1/session', undefined, session);
  await d.refused('UNAUTHENTICATED', 'GET /receipts', undefined, session);
  expect(d.sqlite().serialize().includes(PASSWORD)).toBe(false);
});

test('a session ends when it is idle for an hour, or twelve hours old', async () => {
  const { d, signIn, wait } = await withPat();
  const [idle, busy] = [await signIn(), await signIn()];
  for (let minutes = 45; minutes < 720; minutes += 45) {
    wait(45);
    await d.get('', undefined, busy);
    if (minutes === 90) await d.refused('UNAUTHENTICATED', 'GET /settings', undefined, idle);
  }
  wait(45);
  await d.refused('UNAUTHENTICATED', 'GET /settings', undefined, busy);
});

test('wrong passwords are limited, even when they come at once', async () => {
  const { trySignIn, wait } = await withPat();
  const guesses = await Promise.all(Array.from({ length: 12 }, () => trySignIn('a wrong guess')));
  expect(guesses.map(({ status }) => status).sort()).toEqual([...Array(10).fill(401), 429, 429]);
  expect((await trySignIn()).status).toBe(429);
  wait(15);
  expect((await trySignIn(PASSWORD, 'Pat')).status).toBe(200);
  expect((await trySignIn(PASSWORD, 'nobody')).body.detail).toBe(
    guesses.find(({ status }) => status === 401).body.detail,
  );
});

test("another district cannot take over a user's name or password, and a refusal never repeats a password", async () => {
  const { service, trySignIn } = await withPat();
  const other = await smallDistrict({ service });
  for (const password of [PASSWORD, 'some other password'])
    await other.refused('ALREADY_EXISTS', '/users?dryRun=true', { ...PAT, password });
  const unquoted = await other.refused('INVALID_REQUEST', '/users', '{"password":hunter2}', {
    headers: { 'content-type': 'application/json' },
  });
  expect(unquoted.detail).not.toContain('hunter');
  expect(
    JSON.stringify(await other.refused('INVALID_REQUEST', '/users', { ...PAT, password: 'tiny-one' })),
  ).not.toContain('tiny-one');
  await other.act('/users?dryRun=true', { ...PAT, username: 'sam' });
  expect([(await trySignIn(PASSWORD, 'sam')).status, (await trySignIn()).status]).toEqual([401, 200]);
});

test('a new password, from the user or the operator, ends their other sessions', async () => {
  const directory = scratchDirectory();
  const { d, service, signIn, trySignIn } = await withPat({ directory });
  const [first, second] = [await signIn(), await signIn()];
  const change = (password) =>
    service.request('PUT', '/v1/session/password', { password, newPassword: 'a second long password' }, first);
  expect([(await change('a wrong guess')).status, (await change(PASSWORD)).status]).toEqual([403, 200]);
  await d.refused('UNAUTHENTICATED', 'GET /settings', undefined, second);

  const third = await signIn('a second long password');
  const [, reset] = /once: (\S+)/.exec((await fundbook(['reset-password', 'pat', '--data', directory])).stdout);
  await d.refused('UNAUTHENTICATED', 'GET /settings', undefined, third);
  expect((await trySignIn(reset)).status).toBe(200);
  await service.app.close();
});

test('a token may expire, and shows when it was last used', async () => {
  const { d, wait } = await withPat();
  await d.refused('DATE_OUT_OF_RANGE', '/tokens', { name: 'Job', role: 'auditor', expiresOn: '2026-10-14' });
  const job = await d.post('/tokens', { name: 'Job', role: 'auditor', expiresOn: '2026-10-15' });
  expect((await d.get(`/tokens/${job.id}`)).lastUsedAt).toBeNull();
  await d.get('/settings', undefined, job);
  expect((await d.get('/tokens')).items).toMatchObject([{ lastUsedAt: NOW }]);
  wait(12 * 60);
  await d.refused('UNAUTHENTICATED', 'GET /settings', undefined, job);
});

test('an auditor sees that users were changed, but not who they are', async () => {
  const { d } = await withPat();
  const auditor = await d.post('/tokens', { name: 'Auditor', role: 'auditor' });
  expect(JSON.stringify(await d.get('/audit'))).toContain('Pat');
  for (const path of ['/audit', '/reports/audits'])
    expect(JSON.stringify(await d.get(path, undefined, auditor))).not.toContain('Pat');
});
