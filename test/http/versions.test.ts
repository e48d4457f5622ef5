import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { versionsOf } from '../../src/http/versions.js';
import { lines, newDistrict, SETUP, SUPPLIES, smallDistrict, TEACHERS } from '../support/district.js';
import { serviceOn, taxes } from '../support/files.js';
import { scratchDirectory, startService } from '../support/service.js';

const { paths } = JSON.parse(readFileSync(new URL('../../openapi/openapi.json', import.meta.url), 'utf8'));
const DISTRICT = '/v1/districts/{irn}';
const PUTS = Object.keys(paths).filter((path) => paths[path].put && !path.startsWith('/v1/session/'));
const PARAMS = {
  name: 'grants',
  cashAccount: '006-0000',
  username: 'versioned',
  opu: '001',
  list: 'object',
  value: '518',
  bank: '200',
  number: '100',
  fiscalYear: '2027',
  period: '2025-07',
  payGroup: 'BW',
  year: '2027',
  formType: '1099-NEC',
};

const ifMatch = (etag, more = {}) => ({ headers: { 'if-match': etag, ...more } });
const IF_NEW = { headers: { 'if-none-match': '*' } };
const etagAt = async (d, path) => (await d.request('GET', path)).headers.etag;
const CHANGED = 'CHANGED_SINCE_READ';

test.each(PUTS)('%s has an ETag, and is replaced or deleted only at that version', async (full) => {
  // A username can be taken only once in a service.
  const d = await smallDistrict({ service: full.includes('/users/') ? await startService() : undefined });
  const path = full.replace(DISTRICT, '').replace(/{(\w+)}/g, (_, name) => PARAMS[name]);
  const { example } = paths[full].put.requestBody.content['application/json'];
  for (const username of path.startsWith('/users') ? ['versioned', 'staying'] : [])
    await d.post('/users', {
      username,
      name: 'V',
      role: username === 'staying' ? 'treasurer' : 'approver',
      password: 'a long enough password',
    });

  const before = await etagAt(d, path);
  const saved = await d.request('PUT', path, example, before ? ifMatch(before) : IF_NEW);
  expect(saved.status, saved.body.detail).toBe(200);
  const { etag } = saved.headers;
  expect(etag).toMatch(/^"[\da-f]{32}"$/);
  expect(etag).not.toBe(before);
  expect(await etagAt(d, path)).toBe(etag);
  // A field that the GET named otherwise could change without changing the tag.
  expect(Object.keys(await d.get(path))).toEqual(expect.arrayContaining(Object.keys(example)));

  const stale = ifMatch(before ?? '"gone"');
  expect((await d.refused(CHANGED, `PUT ${path}`, example, stale)).status).toBe(412);
  await d.refused(CHANGED, `PUT ${path}?dryRun=true`, example, stale);
  await d.refused(CHANGED, `PUT ${path}`, example, IF_NEW);
  await d.put(path, example, ifMatch(`"other", W/${etag}`));
  await d.put(path, example, ifMatch('*'));
  await d.put(path, example);
  if (!paths[full].delete) return;
  await d.refused(CHANGED, `DELETE ${path}`, undefined, stale);
  await d.delete(path, undefined, ifMatch(etag));
  await d.refused(CHANGED, `PUT ${path}`, example, ifMatch(etag));
});

test('a PUT with no GET stops the service from starting', () => {
  expect(() => versionsOf([{ kind: 'write', method: 'PUT', path: '/things' }])).toThrow('PUT /things has no GET');
});

test('of two saves at once one is stored, and its retry is replayed with its own ETag', async () => {
  const d = await smallDistrict();
  const opened = await etagAt(d, '/payroll/setup');
  const save = (key, count) =>
    d.request(
      'PUT',
      '/payroll/setup',
      { ...SETUP, items: SETUP.items.slice(0, count) },
      ifMatch(opened, { 'idempotency-key': key }),
    );
  const [first, second] = await Promise.all([save('ann', 1), save('bob', 2)]);
  expect([first.status, second.status]).toEqual([200, 412]);
  expect((await d.get('/payroll/setup')).items).toHaveLength(1);

  await d.put('/payroll/setup', SETUP);
  expect((await save('ann', 1)).headers).toMatchObject({ 'idempotent-replay': 'true', etag: first.headers.etag });
  expect((await d.get('/payroll/setup')).items).toHaveLength(3);
});

test('a posting does not outdate a reconciliation, and a dry run gives no ETag', async () => {
  const d = await smallDistrict();
  const entered = (amount) => ({ depositories: [{ name: 'Bank', amount }] });
  const path = '/reconciliations/2025-08';
  const { etag } = (await d.request('PUT', path, entered('110000.00'))).headers;
  await d.post('/receipts', taxes('5.00'));
  expect((await d.request('PUT', `${path}?dryRun=true`, entered('1.00'))).headers.etag).toBeUndefined();
  expect(await d.put(path, entered('110005.00'), ifMatch(etag))).toMatchObject({ balanced: true });
});

test('a large body is held to its version on a thread', async () => {
  const d = await newDistrict({
    accounts: ['001-0000', SUPPLIES, TEACHERS],
    service: await serviceOn(scratchDirectory()),
  });
  const path = '/budget-drafts/2027';
  const padded = (amount) => JSON.stringify({ lines: lines({ [SUPPLIES]: amount }) }) + ' '.repeat(70_000);
  const asJson = { 'content-type': 'application/json' };
  const { etag } = (await d.request('PUT', path, padded('1.00'), { headers: { ...IF_NEW.headers, ...asJson } }))
    .headers;
  expect(await etagAt(d, path)).toBe(etag);
  await d.put(path, padded('2.00'), ifMatch(etag, asJson));
  await d.refused(CHANGED, `PUT ${path}`, padded('3.00'), ifMatch(etag, asJson));
  expect((await d.get(path)).lines).toEqual(lines({ [SUPPLIES]: '2.00' }));
});
