import { expect, test } from 'vitest';
import { canonicalJson, sha256 } from '../../../src/core/canonical.js';
import { faults, smallDistrict } from '../../support/district.js';
import {
  BY_DATES,
  districtWithSecret,
  FILES,
  keyed,
  LAYOUT,
  layout,
  lineWith,
  NUMBER,
  timesOnDisk,
} from '../../support/secrets.js';

test('the number is in the file for the bank, and nowhere else', async () => {
  const { d, service, directory } = await districtWithSecret();
  const answers = [
    await d.put(`${LAYOUT}?dryRun=true`, layout()),
    await d.put(LAYOUT, layout(), keyed('monday')),
    await d.put(LAYOUT, layout(), keyed('monday')),
    await d.get(LAYOUT),
  ];
  expect(answers.map(({ accountNumber }) => accountNumber)).toEqual(Array(4).fill('****3456'));
  // This one is made on a write thread.
  const { id } = await d.post(FILES, {});
  expect([await d.get(`${FILES}/${id}/file`), await d.get(BY_DATES)]).toEqual([lineWith(), lineWith()]);

  const { items } = await d.get('/audit?action=positive-pay-layout');
  expect(items[1].detail).toMatchObject({
    request: { accountNumber: '****3456' },
    replaced: { accountNumber: '****3456' },
  });
  const stored = (query) => d.sqlite().prepare(query).pluck().all().join();
  expect(stored('select detail from audit_records union all select body from answers')).not.toContain('sealed:');
  await service.app.close();
  expect(timesOnDisk(directory, NUMBER)).toBe(0);
});

test('a retry is known by the whole number, whose hash does not let it be guessed', async () => {
  const d = await smallDistrict();
  await d.put(LAYOUT, layout(), keyed('monday'));
  await d.refused('IDEMPOTENCY_KEY_REUSED', `PUT ${LAYOUT}`, layout('9900123456'), keyed('monday'));
  expect(d.sqlite().prepare("select request_hash from answers where key = 'monday'").pluck().get()).not.toBe(
    sha256(canonicalJson(['positive-pay-layout.put', { bank: '200', ...layout() }])),
  );
});

test('what was read can be put back with a change, and keeps the number', async () => {
  const { d } = await districtWithSecret();
  const { body, headers } = await d.request('GET', LAYOUT);
  const put = await d.request(
    'PUT',
    LAYOUT,
    { ...body, amountFormat: 'cents' },
    { headers: { 'if-match': headers.etag } },
  );
  expect([put.status, put.headers.etag]).toEqual([200, (await d.request('GET', LAYOUT)).headers.etag]);
  expect(await d.get(BY_DATES)).toBe(`${NUMBER},501,1000\r\n`);
});

test('a stale save is refused, though the number that replaced it ends the same', async () => {
  const { d } = await districtWithSecret();
  const stale = { headers: { 'if-match': (await d.request('GET', LAYOUT)).headers.etag } };
  const { headers } = await d.request('PUT', LAYOUT, layout('9900003456'));
  await d.refused('CHANGED_SINCE_READ', `PUT ${LAYOUT}`, layout(), stale);
  await d.put(LAYOUT, layout(), { headers: { 'if-match': headers.etag } });
});

test('a mask that is not of the stored number is refused', async () => {
  const d = await smallDistrict();
  const refused = async () => faults(await d.refused('INVALID_REQUEST', `PUT ${LAYOUT}`, layout('****3456')));
  expect(await refused()).toEqual(['INVALID_REQUEST accountNumber']);
  await d.put(LAYOUT, layout('7700129999'));
  expect(await refused()).toEqual(['INVALID_REQUEST accountNumber']);
});

test.each([
  ['004455', '****455'],
  ['1234', '****34'],
  ['7', '****'],
])('the mask of a short number, %s, shows no more than half', async (number, mask) => {
  const d = await smallDistrict();
  expect((await d.put(LAYOUT, layout(number))).accountNumber).toBe(mask);
  expect((await d.put(LAYOUT, layout(mask))).accountNumber).toBe(mask);
});

test.each([`${NUMBER} `, Number(NUMBER)])('a refusal does not quote %j', async (mistyped) => {
  const d = await smallDistrict();
  const problem = await d.refused('INVALID_REQUEST', `PUT ${LAYOUT}`, layout(mistyped));
  expect(JSON.stringify(problem)).not.toContain(NUMBER);
});

test("a sealed number opens neither in another district nor as a file's content", async () => {
  const { d, directory, service } = await districtWithSecret();
  const other = (await districtWithSecret(directory, service)).d;
  const setting = d.sqlite().prepare("select value from settings where name = 'positive-pay:200'").pluck().get();
  other.tamper(`update settings set value = '${setting}' where name = 'positive-pay:200'`);
  await other.refused('DISTRICT_DAMAGED', `GET ${BY_DATES}`);

  const { id } = await d.post(FILES, {});
  d.tamper(`update positive_pay_files set content = '${JSON.parse(setting).accountNumber}'`);
  await d.refused('DISTRICT_DAMAGED', `GET ${FILES}/${id}/file`);
});
