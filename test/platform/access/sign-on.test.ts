import { generateKeyPairSync } from 'node:crypto';
import { Writable } from 'node:stream';
import { expect, test } from 'vitest';
import { providersIn } from '../../../src/platform/access/provider-settings.js';
import { serve } from '../../support/cli.js';
import { taxes } from '../../support/files.js';
import { startProvider, visitProvider } from '../../support/provider.js';
import { scratchDirectory, sharedService } from '../../support/service.js';
import { browserOn, PASSWORD, said, withPat } from '../../support/signing-in.js';

const PUBLIC_URL = 'https://books.example';
const NOT_LINKED = /^FORBIDDEN: That account at \w+ is not linked/;
const START_AGAIN = /^FORBIDDEN: This sign-in was not begun in this browser/;

async function withProviders(more = {}, timeoutSeconds = undefined) {
  const [google, microsoft] = [await startProvider('GOOGLE', PUBLIC_URL), await startProvider('MICROSOFT', PUBLIC_URL)];
  const environment = { ...google.environment, ...microsoft.environment, ...more };
  const logged = [];
  const log = new Writable({ write: (line, _encoding, done) => done(void logged.push(String(line))) });
  const all = await withPat({ app: { signOn: { environment, timeoutSeconds }, log } });
  const finish = (browser, query) => browser.send('POST', '/v1/sign-on/finish', { query });
  async function setOut(account, provider = 'Google') {
    const browser = browserOn(all.service);
    const { url } = await browser.ok('POST', '/v1/sign-on/start', { provider });
    return { browser, url, query: await visitProvider(url, account) };
  }
  async function signOn(account, provider?) {
    const { browser, query } = await setOut(account, provider);
    return { browser, ...(await finish(browser, query)) };
  }
  async function link(browser, account, proof = {}) {
    const { url } = await browser.ok('POST', '/v1/session/links', { provider: 'Google', password: PASSWORD, ...proof });
    return finish(browser, await visitProvider(url, account));
  }
  async function failures() {
    const { body } = await all.service.request('GET', '/metrics');
    return body.match(/(?<=^fundbook_provider_failures_total).* [1-9]\d*$/gm) ?? [];
  }
  return { ...all, google, finish, setOut, signOn, link, failures, log: () => logged.join('') };
}

test('there is no provider until one is configured', async () => {
  const browser = browserOn(await sharedService());
  expect(await browser.ok('GET', '/v1/sign-on')).toEqual({ providers: [] });
  expect((await browser.send('POST', '/v1/sign-on/start', { provider: 'Google' })).status).toBe(404);
  expect(said(await browser.send('POST', '/v1/sign-on/finish', { query: '?code=1&state=2' }))).toMatch(START_AGAIN);
});

test('only the issuer and subject that a user has linked sign them in, whatever address another claims', async () => {
  const { d, signedIn, signOn, link, failures } = await withProviders();
  await d.post('/users', { username: 'pat@district.example', name: 'Namesake', role: 'auditor', password: PASSWORD });
  expect(said(await signOn('1001'))).toMatch(NOT_LINKED);

  const pat = await signedIn();
  expect(await pat.ok('GET', '/v1/sign-on')).toEqual({ providers: ['Google', 'Microsoft'] });
  expect((await pat.send('POST', '/v1/session/links', { provider: 'Google', password: 'a guess' })).status).toBe(403);
  expect((await link(pat, '1001')).body.links).toMatchObject([{ provider: 'Google', account: 'pat@district.example' }]);

  const { browser, body, headers } = await signOn('1001');
  expect(body).toMatchObject({ username: 'pat', provider: 'Google' });
  for (const cookie of headers['set-cookie']) expect(cookie).toMatch(/HttpOnly; SameSite=Strict$/);
  const { id } = await d.post('/receipts', taxes('5.00'), browser);
  expect((await d.get(`/receipts/${id}`)).recordedBy).toBe('pat (user)');
  expect(said(await signOn('1002'))).toMatch(NOT_LINKED);
  expect(said(await signOn('1001', 'Microsoft'))).toMatch(NOT_LINKED);

  const namesake = await signedIn({ username: 'pat@district.example' });
  expect((await link(namesake, '1001')).body.code).toBe('ALREADY_EXISTS');
  expect((await d.get('/users')).items.map(({ providers }) => providers)).toEqual([['Google'], []]);
  expect(await failures()).toEqual([]);
});

test('an answer is good once, for ten minutes, in the browser that set out', async () => {
  const { service, signedIn, setOut, finish, link, wait, signOn, failures } = await withProviders();
  await link(await signedIn(), '1001');
  const [first, second] = [await setOut('1001'), await setOut('1001')];
  expect(Object.fromEntries(new URL(first.url).searchParams)).toMatchObject({
    response_type: 'code',
    code_challenge_method: 'S256',
    redirect_uri: `${PUBLIC_URL}/signed-on`,
    nonce: expect.any(String),
  });
  expect(said(await finish(browserOn(service), first.query))).toMatch(START_AGAIN);
  expect(said(await finish(second.browser, first.query))).toMatch(START_AGAIN);
  // With the right state, the code still belongs to another's verifier.
  const state = new URLSearchParams(second.query).get('state');
  const third = await setOut('1001');
  expect(said(await finish(second.browser, third.query.replace(/state=[^&]+/, `state=${state}`)))).toMatch(START_AGAIN);

  const copied = { token: '', headers: { ...first.browser.headers } };
  expect((await finish(first.browser, first.query)).status).toBe(200);
  expect(said(await service.request('POST', '/v1/sign-on/finish', { query: first.query }, copied))).toMatch(
    START_AGAIN,
  );
  wait(10);
  expect(said(await finish(second.browser, second.query))).toMatch(START_AGAIN);
  expect(said(await signOn(''))).toMatch(/cancelled or refused at Google/);
  expect(await failures()).toEqual([]);
});

test('whoever chose the first password keeps no way in once the user has changed it', async () => {
  const { d, signedIn, signOn, link, finish } = await withProviders();
  const chooser = await signedIn();
  await link(chooser, 'chooser');
  const { browser: throughLink } = await signOn('chooser');
  const { url } = await chooser.ok('POST', '/v1/session/links', { provider: 'Microsoft', password: PASSWORD });
  const halfWay = await visitProvider(url, 'chooser');

  const pat = await signedIn();
  const changed = await pat.ok('PUT', '/v1/session/password', { password: PASSWORD, newPassword: 'known only to Pat' });
  expect(changed.links).toEqual([]);
  await d.refused('UNAUTHENTICATED', 'GET /settings', undefined, throughLink);
  expect(said(await finish(chooser, halfWay))).toMatch(START_AGAIN);
  for (const provider of ['Google', 'Microsoft']) expect(said(await signOn('chooser', provider))).toMatch(NOT_LINKED);
});

test('unlinking takes the password, and ends the sessions that the account began', async () => {
  const { d, signedIn, signOn, link } = await withProviders();
  const pat = await signedIn();
  await link(pat, '1001');
  const { browser } = await signOn('1001');
  const unlink = (password) => pat.send('POST', '/v1/session/links/remove', { provider: 'Google', password });
  expect((await pat.send('POST', '/v1/session/links', { provider: 'Google', password: PASSWORD })).status).toBe(409);
  expect([(await unlink('a guess')).status, (await unlink(PASSWORD)).status, (await unlink(PASSWORD)).status]).toEqual([
    403, 200, 404,
  ]);
  await d.refused('UNAUTHENTICATED', 'GET /settings', undefined, browser);
  await d.get('/settings', undefined, pat);
  expect(said(await signOn('1001'))).toMatch(NOT_LINKED);
});

test('where codes are required a provider will do, and the bare password can neither get round it nor undo it', async () => {
  const { d, signedIn, signOn, link, enrol } = await withProviders();
  const bare = await signedIn();
  await link(bare, '1001');
  await d.put('/sign-in-rules', { requireCodes: true });
  await d.refused('CODES_NOT_SET_UP', 'GET /settings', undefined, bare);
  const proof = { password: PASSWORD };
  for (const [method, path, body] of [
    ['POST', '/v1/session/codes', proof],
    ['PUT', '/v1/session/codes', { code: '123456' }],
    ['POST', '/v1/session/links/remove', { ...proof, provider: 'Google' }],
    ['PUT', '/v1/session/password', { ...proof, newPassword: 'known only to a thief' }],
  ])
    expect(said(await bare.send(method, path, body))).toMatch(/^FORBIDDEN: .* you have an account at Google/);
  expect((await bare.send('POST', '/v1/session/links', { ...proof, provider: 'Microsoft' })).body.code).toBe(
    'CODES_NOT_SET_UP',
  );

  const { browser } = await signOn('1001');
  await d.get('/settings', undefined, browser);
  const { recoveryCodes } = await enrol(browser);
  expect(said(await browser.send('POST', '/v1/session/links', { ...proof, provider: 'Microsoft' }))).toMatch(
    /code is needed/,
  );
  expect((await link(browser, '7', { provider: 'Microsoft', code: recoveryCodes[0] })).body.links).toHaveLength(2);
});

test("the operator can keep a provider to the districts' own domains", async () => {
  const { signedIn, link } = await withProviders({ FUNDBOOK_OIDC_GOOGLE_CLAIM: 'hd=a.example, b.example' });
  const pat = await signedIn();
  for (const account of ['personal', 'pat@c.example'])
    expect(said(await link(pat, account))).toMatch(/not of an organization/);
  expect((await link(pat, 'pat@b.example')).status).toBe(200);
});

test('a provider that is down, slow or wrong is named and counted, and stops nothing else', async () => {
  const { d, service, google, signedIn, link, setOut, finish, failures, log } = await withProviders({}, 3);
  await link(await signedIn(), '1001');
  const start = (provider = 'Google') => browserOn(service).send('POST', '/v1/sign-on/start', { provider });
  const json = (response, body) => response.setHeader('content-type', 'application/json').end(JSON.stringify(body));

  google.instead = () => true;
  const waiting = start();
  await d.post('/receipts', taxes('5.00'));
  expect((await start('Microsoft')).status).toBe(200);
  expect(said(await waiting)).toBe('PROVIDER_FAILED: Google did not answer in time.');
  for (const down of [(request) => request.socket.destroy(), (_request, response) => response.writeHead(503).end()]) {
    google.instead = down;
    expect(said(await start())).toBe('PROVIDER_FAILED: Google could not be reached.');
  }
  const WRONG = 'PROVIDER_FAILED: Google gave an answer that this service cannot accept.';
  google.instead = (_request, response) => json(response, { issuer: `${google.issuer}/another` });
  expect(said(await start())).toBe(WRONG);

  // Its ID token is not signed by the key that it publishes.
  const { keys } = await (await fetch(`${Object.assign(google, { instead: undefined }).issuer}/jwks`)).json();
  const other = generateKeyPairSync('rsa', { modulusLength: 2048 }).publicKey.export({ format: 'jwk' });
  google.instead = ({ url }, response) => url === '/jwks' && json(response, { keys: [{ ...keys[0], ...other }] });
  const forged = await setOut('1001');
  expect(said(await finish(forged.browser, forged.query))).toBe(WRONG);

  google.instead = undefined;
  const mended = await setOut('1001');
  expect((await finish(mended.browser, mended.query)).status).toBe(200);
  expect(await failures()).toEqual(
    ['down"} 2', 'slow"} 1', 'wrong"} 2'].map((end) => `{provider="Google",failure="${end}`),
  );
  expect(log()).toContain('signature verification failed');
  expect(log()).not.toMatch(/eyJ|secret of the tests/);
});

test('wrong settings are logged, and the service starts', async () => {
  const more = { FUNDBOOK_OIDC_STATE_PORTAL_CLIENT_ID: 'x', FUNDBOOK_OIDC_GOOGLE_CLIENT_SECRET: 'an old one' };
  const { service, signOn, log } = await withProviders(more);
  expect(log()).toContain('Set FUNDBOOK_OIDC_STATE_PORTAL_ISSUER and FUNDBOOK_OIDC_STATE_PORTAL_CLIENT_SECRET.');
  const started = await browserOn(service).send('POST', '/v1/sign-on/start', { provider: 'State Portal' });
  expect(said(started)).toBe('PROVIDER_FAILED: State Portal is not set up rightly on this service.');
  expect((await signOn('1001')).body.code).toBe('PROVIDER_FAILED');
  expect(log()).toContain('invalid_client');
});

test('`fundbook serve` takes its providers from the environment, and calls none as it starts', async () => {
  const google = await startProvider('GOOGLE', PUBLIC_URL);
  const asked = [];
  google.instead = ({ url }) => void asked.push(url);
  const { url } = await serve(scratchDirectory(), google.environment);
  expect(await (await fetch(`${url}/v1/sign-on`)).json()).toEqual({ providers: ['Google'] });
  expect(asked).toEqual([]);
});

test.each([
  [{ FUNDBOOK_OIDC_A_ISSUER: 'http://id.example' }, 'Give FUNDBOOK_OIDC_A_ISSUER an address that starts with https://'],
  [{ FUNDBOOK_OIDC_A_ISSUER: 'https://id.example/.well-known/openid-configuration' }, 'before /.well-known'],
  [{ FUNDBOOK_PUBLIC_URL: 'books.example' }, 'Give FUNDBOOK_PUBLIC_URL an address'],
  [{ FUNDBOOK_PUBLIC_URL: '' }, 'Set FUNDBOOK_PUBLIC_URL'],
  [{ FUNDBOOK_OIDC_A_CLAIM: 'district.example' }, 'as a claim and its values'],
])('%o is a fault of the settings', (wrong, fault) => {
  const right = {
    FUNDBOOK_PUBLIC_URL: PUBLIC_URL,
    FUNDBOOK_OIDC_A_ISSUER: 'https://id.example',
    FUNDBOOK_OIDC_A_CLIENT_ID: 'id',
    FUNDBOOK_OIDC_A_CLIENT_SECRET: 'secret',
  };
  expect(providersIn({ ...right, ...wrong }).get('A').fault).toContain(fault);
});
