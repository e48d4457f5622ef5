import { describe, expect, test } from 'vitest';
import { createClient, OutcomeUnknown } from '../../src/client/index.js';
import { execute } from '../support/cli.js';
import { GENERAL, receipt, smallDistrict, TAXES } from '../support/district.js';
import { OPERATOR_TOKEN } from '../support/service.js';
import { answer, cutAnswer, holdAnswer, loseAnswer, loseRequest, proxiedService } from './proxy.js';

const RECEIPTS = '/v1/districts/{irn}/receipts';

async function start(options = {}) {
  const { service, url, plan, seen } = await proxiedService();
  const d = await smallDistrict({ service });
  const waits = [];
  const onRetry = ({ waitMs }) => waits.push(waitMs);
  const client = createClient({ url, token: OPERATOR_TOKEN, firstWaitMs: 1, onRetry, ...options });
  const path = { irn: d.irn };
  const body = receipt('2025-08-01', { [TAXES]: '742.50' });
  const post = (more = {}) => client.POST(RECEIPTS, { params: { path }, body, ...more });
  const cash = async () => (await d.row('finsumm', '2025-08', GENERAL)).fundBalance;
  return { d, client, path, plan, seen, waits, post, cash };
}

describe('a write is stored once', () => {
  test.each([
    ['its request is lost', loseRequest, null],
    ['its answer is lost', loseAnswer, 'true'],
    ['its answer breaks off', cutAnswer, 'true'],
    ['a proxy answers 502', answer(502), null],
    ['it is told to slow down', answer(429), null],
  ])('when %s', async (_what, mishap, replay) => {
    const { plan, seen, post, cash } = await start();
    plan.push(mishap, mishap);
    const { data, response } = await post();
    expect([response.status, response.headers.get('idempotent-replay')]).toEqual([201, replay]);
    expect(data.id).toMatch(/^D\d+$/);
    expect(seen[0].key).toMatch(/^[\da-f-]{36}$/);
    expect(seen).toEqual([seen[0], seen[0], seen[0]]);
    expect(await cash()).toBe('100742.50');
  });

  test('when its answer never comes', async () => {
    const { plan, post, cash } = await start({ timeoutMs: 1000 });
    plan.push(holdAnswer);
    expect((await post()).response.headers.get('idempotent-replay')).toBe('true');
    expect(await cash()).toBe('100742.50');
  });

  test('when the tries run out, and it is sent again with the key from the error', async () => {
    const { plan, seen, path, post, cash } = await start({ attempts: 2 });
    plan.push(loseAnswer, answer(503));
    const failure = await post().catch((error) => error);
    expect(failure).toBeInstanceOf(OutcomeUnknown);
    expect(failure).toMatchObject({ idempotencyKey: seen[0].key, problem: { status: 503 } });
    expect(failure.message).toContain('failed after 2 tries (503 UNEXPECTED_ANSWER). It may have been stored.');
    const { response } = await post({ params: { path, header: { 'idempotency-key': failure.idempotencyKey } } });
    expect(response.headers.get('idempotent-replay')).toBe('true');
    expect(await cash()).toBe('100742.50');
  });

  test.each([
    ['text', (csv) => csv],
    ['bytes', (csv) => Buffer.from(csv)],
    ['a Blob', (csv) => new Blob([csv])],
  ])('when it is a file given as %s', async (_what, as) => {
    const { d, client, path, plan } = await start();
    plan.push(loseAnswer);
    const body = as('account,description\n018-9001,Peña fund\n');
    const { error, response } = await client.POST('/v1/districts/{irn}/imports/accounts', { params: { path }, body });
    expect([error, response.headers.get('idempotent-replay')]).toEqual([undefined, 'true']);
    expect((await d.get('/accounts/018-9001')).description).toBe('Peña fund');
  });
});

test('two calls with the same body are two documents', async () => {
  const { post, cash } = await start();
  await Promise.all([post(), post()]);
  expect(await cash()).toBe('101485.00');
});

test('a read is retried with no key, and may be a file', async () => {
  const { client, path, plan, seen } = await start();
  plan.push(cutAnswer);
  const { data } = await client.GET('/v1/districts/{irn}/reports/{name}', {
    params: { path: { ...path, name: 'finsumm' }, query: { period: '2025-08', format: 'text' } },
    parseAs: 'text',
  });
  expect(data).toContain('100,000.00');
  expect(seen.map(({ key }) => key)).toEqual([undefined, undefined]);
});

test('a refusal comes back with its faults, and is not retried', async () => {
  const { seen, post, cash } = await start();
  const { data, error } = await post({ body: receipt('2025-08-01', { [TAXES]: '742.505' }) });
  expect([data, error.status, error.errors[0].path]).toEqual([undefined, 400, 'lines[0].amount']);
  expect(seen).toHaveLength(1);
  expect(await cash()).toBe('100000.00');
});

test.each([301, 401, 404, 408, 409, 422])("a proxy's %i is an error, neither retried nor followed", async (status) => {
  const { plan, seen, post } = await start();
  plan.push(answer(status, { location: '/health', 'retry-after': '0' }));
  expect((await post()).error).toMatchObject({ status, code: 'UNEXPECTED_ANSWER' });
  expect(seen).toHaveLength(1);
});

test('the waits double up to their limit', async () => {
  const { plan, waits, post } = await start({ firstWaitMs: 8, maxWaitMs: 32 });
  plan.push(...Array(6).fill(answer(500)));
  await expect(post()).rejects.toThrow('after 6 tries');
  const most = [8, 16, 32, 32, 32];
  expect(waits.map((wait, index) => wait >= most[index] / 2 && wait <= most[index])).toEqual(most.map(() => true));
});

test('Retry-After sets the wait, and one past the limit ends the tries', async () => {
  const { plan, waits, post } = await start();
  const after = (value) => answer(429, { 'retry-after': value });
  plan.push(after('1'), after('soon'), after(new Date(Date.now() + 3_600_000).toUTCString()));
  await expect(post()).rejects.toThrow('after 3 tries (429');
  expect(waits).toEqual([1000, 2]);
});

test("the caller's signal ends a try, and a wait", async () => {
  const [inTry, inWait] = [new AbortController(), new AbortController()];
  const onRetry = () => setImmediate(() => inWait.abort(new Error('in a wait')));
  const { plan, seen, post } = await start({ firstWaitMs: 600_000, maxWaitMs: 600_000, onRetry });
  plan.push(() => inTry.abort(new Error('in a try')), loseRequest);
  await expect(post({ signal: inTry.signal })).rejects.toThrow(/^in a try$/);
  await expect(post({ signal: inWait.signal })).rejects.toThrow(/^in a wait$/);
  expect(seen).toHaveLength(2);
});

test.each([
  [{ url: 'localhost:8080' }, 'url'],
  [{ token: undefined }, 'no token'],
  [{ attempts: 0 }, 'attempts is 0'],
  [{ timeoutMs: Number.POSITIVE_INFINITY }, 'timeoutMs is Infinity'],
])('the options %o are refused', (options, words) => {
  expect(() => createClient({ url: 'http://127.0.0.1:8080', token: 'a-token', ...options })).toThrow(words);
});

test('importing the client loads neither SQLite nor Fastify', async () => {
  // Both are CommonJS, and so would be in this cache however they were imported.
  const loadedBy = async (module) => {
    const script = `import(${JSON.stringify(module)}).then(() => console.log(Object.keys(require.cache).join()))`;
    const { code, stdout } = await execute(process.execPath, ['-e', script]);
    return [code, stdout.includes('better-sqlite3'), stdout.includes('fastify')];
  };
  expect(await loadedBy('fundbook')).toEqual([0, false, false]);
  expect(await loadedBy('./dist/src/http/app.js')).toEqual([0, true, true]);
});
