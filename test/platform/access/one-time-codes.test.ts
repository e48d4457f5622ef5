import { readdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { backUp } from '../../../src/platform/districts/backup.js';
import { prepareKey } from '../../../src/platform/districts/keys.js';
import { restore } from '../../../src/platform/districts/restore.js';
import { fundbook } from '../../support/cli.js';
import { smallDistrict } from '../../support/district.js';
import { serviceOn, taxes } from '../../support/files.js';
import { scratchDirectory } from '../../support/service.js';
import { browserOn, PASSWORD, said, withPat } from '../../support/signing-in.js';

const WRONG = 'UNAUTHENTICATED: That code is wrong.';
const USED = 'UNAUTHENTICATED: That code has been used.';

async function enrolled(options = {}) {
  const all = await withPat(options);
  onTestFinished(() => all.service.app.close());
  const pat = await all.signedIn();
  const signIn = (code?, address?) => browserOn(all.service, address).signIn({ code });
  return { ...all, pat, signIn, ...(await all.enrol(pat)) };
}

test('nothing changes until a first code is right, and then a password alone is not enough', async () => {
  const { service, d, signedIn, codeOf } = await withPat();
  const pat = await signedIn();
  expect((await pat.send('PUT', '/v1/session/codes', { code: '123456' })).status).toBe(404);
  expect((await pat.send('POST', '/v1/session/codes', { password: 'a guess' })).status).toBe(403);
  const { secret, uri } = await pat.ok('POST', '/v1/session/codes', { password: PASSWORD });
  expect(uri).toBe(`otpauth://totp/Fundbook:pat?issuer=Fundbook&secret=${secret}&algorithm=SHA1&digits=6&period=30`);
  expect((await pat.send('PUT', '/v1/session/codes', { code: codeOf(secret, 5) })).status).toBe(400);
  const earlier = await signedIn();

  const on = await pat.ok('PUT', '/v1/session/codes', { code: codeOf(secret) });
  expect([on.hasCodes, on.recoveryCodesLeft, new Set(on.recoveryCodes).size]).toEqual([true, 10, 10]);
  await d.refused('UNAUTHENTICATED', 'GET /settings', undefined, earlier);
  await d.get('/settings', undefined, pat);
  expect((await pat.send('POST', '/v1/session/codes', { password: PASSWORD })).status).toBe(409);

  const bare = await browserOn(service).signIn();
  expect([bare.status, bare.body.code, bare.headers['set-cookie']]).toEqual([401, 'CODE_NEEDED', undefined]);
  expect(said(await browserOn(service).signIn({ password: 'a guess', code: codeOf(secret, 1) }))).toMatch(
    /password is wrong/,
  );
  expect(said(await browserOn(service).signIn({ code: codeOf(secret) }))).toBe(USED);
  await signedIn({ code: codeOf(secret, 1).replace(/^.../, '$& ') });
});

test('a code or a recovery code works once, even when it is sent twice at once', async () => {
  const { secret, recoveryCodes, codeOf, signIn, pat } = await enrolled();
  for (const code of [codeOf(secret), recoveryCodes[0].toLowerCase()]) {
    const replies = await Promise.all([signIn(code), signIn(code)]);
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 401]);
  }
  expect([said(await signIn(codeOf(secret, -1))), said(await signIn(codeOf(secret, 2)))]).toEqual([USED, WRONG]);
  expect((await pat.ok('GET', '/v1/session')).recoveryCodesLeft).toBe(9);

  const renewed = await pat.ok('POST', '/v1/session/codes/recovery', { password: PASSWORD, code: recoveryCodes[1] });
  expect(said(await signIn(recoveryCodes[2]))).toBe(WRONG);
  expect((await pat.send('POST', '/v1/session/codes/remove', { password: PASSWORD })).status).toBe(403);
  const off = await pat.ok('POST', '/v1/session/codes/remove', { password: PASSWORD, code: renewed.recoveryCodes[0] });
  expect([off.hasCodes, off.recoveryCodesLeft, (await signIn()).status]).toEqual([false, 0, 200]);
});

test('wrong codes from any address bring a wait that doubles, which a recovery code ends', async () => {
  const { secret, recoveryCodes, codeOf, signIn, wait } = await enrolled();
  const guesses = await Promise.all([1, 2, 3, 4, 5, 6].map((n) => signIn(codeOf(secret, 9), `192.0.2.${n}`)));
  expect(guesses.map(({ status }) => status).sort()).toEqual([401, 401, 401, 401, 401, 429]);
  expect((await signIn(codeOf(secret))).body.detail).toContain('Try again in 15 minutes, or use a recovery code.');
  wait(15);
  expect(said(await signIn(codeOf(secret, 9)))).toBe(WRONG);
  expect((await signIn(codeOf(secret))).body.detail).toContain('30 minutes');
  expect([(await signIn(recoveryCodes[0])).status, (await signIn(codeOf(secret))).status]).toEqual([200, 200]);
});

test('a district that requires codes shuts out open sessions until they enrol, but no token and no other district', async () => {
  const { service, d, signedIn, enrol } = await withPat();
  const other = await smallDistrict({ service });
  await other.put('/users/pat', { role: 'treasurer' });
  const pat = await signedIn();
  const token = await d.post('/tokens', { name: 'Job', role: 'treasurer' }, pat);
  await d.put('/sign-in-rules?dryRun=true', { requireCodes: true });
  expect(await d.get('/sign-in-rules', undefined, pat)).toEqual({ requireCodes: false });

  // The receipt is admitted before the rule is stored, and judged again after it.
  const [, late] = await Promise.all([
    d.put('/sign-in-rules', { requireCodes: true }, pat),
    d.request('POST', '/receipts', taxes('1.00'), pat),
  ]);
  expect(late.body.code).toBe('CODES_NOT_SET_UP');
  expect((await d.get('/audit')).items).toContainEqual(
    expect.objectContaining({ action: 'sign-in-rules.put', actor: 'pat (user)' }),
  );
  await d.refused('CODES_NOT_SET_UP', 'GET /reports/finsumm', undefined, pat);
  await d.refused('CODES_NOT_SET_UP', 'PUT /sign-in-rules', { requireCodes: false }, pat);
  expect((await pat.ok('GET', '/v1/session')).districts.map(({ needsCodes }) => needsCodes)).toEqual([true, undefined]);
  await d.post('/receipts', taxes('1.00'), token);
  await other.post('/receipts', taxes('1.00'), pat);
  expect((await d.get('/users')).items).toMatchObject([{ hasCodes: false, providers: [] }]);

  const { recoveryCodes } = await enrol(pat);
  await d.post('/receipts', taxes('1.00'), pat);
  expect((await d.get('/users')).items).toMatchObject([{ hasCodes: true }]);
  await pat.ok('POST', '/v1/session/codes/remove', { password: PASSWORD, code: recoveryCodes[0] });
  await d.refused('CODES_NOT_SET_UP', '/receipts', taxes('1.00'), pat);
  await d.put('/sign-in-rules', { requireCodes: false }, token);
  await d.get('/settings', undefined, pat);
});

test('inviting a user tells nothing of how they sign in', async () => {
  const { service } = await enrolled();
  const other = await smallDistrict({ service });
  await other.put('/users/pat', { role: 'auditor' }, await other.post('/tokens', { name: 'T', role: 'treasurer' }));
  expect((await other.get('/users')).items).toEqual([{ username: 'pat', name: 'Pat', role: 'auditor', invited: true }]);
});

test('no file holds the secret or a recovery code, and a backup brings back the codes with their key', async () => {
  const [directory, out, restored] = [scratchDirectory(), scratchDirectory(), scratchDirectory()];
  const { secret, recoveryCodes, codeOf } = await enrolled({ directory });
  const files = readdirSync(directory).filter((name) => name.startsWith('access.db'));
  const stored = files.map((name) => readFileSync(join(directory, name), 'latin1')).join();
  expect(stored).toContain('sealed:');
  for (const text of [secret, recoveryCodes[0], recoveryCodes[0].replaceAll('-', '')])
    expect(stored).not.toContain(text);

  expect((await backUp(directory, out)).notes).toEqual([]);
  expect((await restore(out, restored)).notes).toEqual([]);
  const again = browserOn(await serviceOn(restored, { now: '2026-10-15T16:02:00.000Z' }));
  expect((await again.signIn()).body.code).toBe('CODE_NEEDED');
  expect((await again.signIn({ code: codeOf(secret) })).body.recoveryCodesLeft).toBe(10);
});

test('without the key the operator is told, and a recovery code is the way to new codes', async () => {
  const directory = scratchDirectory();
  const { secret, recoveryCodes, codeOf, signIn, signedIn, enrol } = await enrolled({ directory });
  renameSync(join(directory, 'keys'), join(directory, 'lost'));
  expect(prepareKey(directory)).toEqual([expect.stringMatching(/^Users' one-time codes are encrypted with key/)]);
  expect((await backUp(directory, scratchDirectory())).notes).toEqual([
    expect.stringContaining('is not in this backup'),
  ]);
  expect((await signIn(codeOf(secret))).body.code).toBe('SECRETS_KEY_MISSING');

  const pat = await signedIn({ code: recoveryCodes[0] });
  await pat.ok('POST', '/v1/session/codes/remove', { password: PASSWORD, code: recoveryCodes[1] });
  await signedIn({ code: codeOf((await enrol(pat)).secret) });
  expect(prepareKey(directory)).toEqual([]);
});

test("the operator's reset unlinks accounts, and removes codes only when asked to", async () => {
  const directory = scratchDirectory();
  const { service } = await enrolled({ directory });
  service.app.access.links.add('pat', {
    provider: 'Google',
    issuer: 'https://id.example',
    subject: '1',
    account: 'pat',
  });
  async function reset(...options) {
    const { stdout } = await fundbook(['reset-password', 'pat', '--data', directory, ...options]);
    return { stdout, ...(await browserOn(service).signIn({ password: /once: (\S+)/.exec(stdout)[1] })) };
  }
  const first = await reset();
  expect(first.stdout).toMatch(/Google is unlinked.*add --remove-codes/s);
  expect(first.body.code).toBe('CODE_NEEDED');
  expect((await reset('--remove-codes')).body).toMatchObject({ hasCodes: false, recoveryCodesLeft: 0, links: [] });
});
