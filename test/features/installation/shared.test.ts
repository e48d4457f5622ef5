import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { backUp } from '../../../src/platform/districts/backup.js';
import { restore } from '../../../src/platform/districts/restore.js';
import { clientOf, faults, newDistrict, warningCodes } from '../../support/district.js';
import { NOW, scratchDirectory, startService } from '../../support/service.js';
import { findings, readyDistrict } from '../emis/filing.js';

const SHARED = { nameFrom: 50, nameTo: 99, amountFrom: 37 };
const CORRECTED = { nameFrom: 51, nameTo: 99, amountFrom: 37 };
const OWN = { nameFrom: 36, nameTo: 70, amountFrom: 71 };

const share = async (service, path, body) => (await service.request('PATCH', `/v1${path}`, body)).body;
const shareCode = (service, code, name) => share(service, '/code-lists/object', { codes: [{ code, name }] });
const applied = async (d) => (await d.get('/audit?action=shared-settings')).items;

async function serviceIn(directory) {
  const service = await startService({ directory, maxOpenFiles: 1 });
  onTestFinished(() => service.app.close());
  return service;
}

test("the installation's positions move a district's records, in its audit trail, and outdate its extract", async () => {
  const service = await startService();
  const d = await readyDistrict(service);
  const before = await d.get('/emis/h/2026');
  await share(service, '/emis/settings?dryRun=true', { exhibit1: SHARED });
  expect((await share(service, '/emis/settings', { exhibit1: { ...SHARED, amountFrom: 60 } })).code).toBe(
    'INVALID_REQUEST',
  );
  expect(await applied(d)).toEqual([]);

  expect(await share(service, '/emis/settings', { exhibit1: SHARED })).toEqual({ exhibit1: SHARED, warnings: [] });
  await share(service, '/emis/settings', { exhibit1: SHARED });
  expect(await applied(d)).toMatchObject([{ actor: 'operator', words: "Installation's settings applied" }]);
  expect(await d.get('/emis/h/2026/extracts/latest')).toMatchObject({ changed: ['exhibit1'] });
  expect((await service.request('GET', '/v1/status?fiscalYear=2026')).body.items[0].changedSinceExtract).toBe(true);
  expect(await findings(d, 'warning')).not.toContain('UNCONFIRMED_LAYOUT Exhibit 1');
  const line = (await d.get('/emis/h/2026')).split('\r\n').find((each) => each.includes('Bank 1'));
  expect([line.slice(36, 48), line.slice(49, 55)]).toEqual(['00011070000+', 'Bank 1']);

  await share(service, '/emis/settings', { exhibit1: null });
  expect(await d.get('/emis/h/2026')).toBe(before);
});

test("a district's own positions come first until it gives them up, and sending back what was read makes none", async () => {
  const service = await startService();
  await share(service, '/emis/settings', { exhibit1: SHARED });
  const [following, differing] = [await newDistrict({ service }), await newDistrict({ service })];
  expect(await following.put('/emis/settings', await following.get('/emis/settings'))).toMatchObject({
    exhibit1: SHARED,
  });
  await differing.put('/emis/settings', { exhibit1: OWN });

  await share(service, '/emis/settings', { exhibit1: CORRECTED });
  expect(await following.get('/emis/settings')).toEqual({ exhibit1: CORRECTED });
  expect(await differing.get('/emis/settings')).toEqual({ exhibit1: OWN });
  expect(await differing.get('/emis/settings/sources')).toEqual({
    district: { exhibit1: OWN },
    installation: { exhibit1: CORRECTED },
  });
  expect(await differing.put('/emis/settings', { exhibit1: null })).toMatchObject({ exhibit1: CORRECTED });
});

test('a shared code is renamed, taken off and gone back to by one district, and not for another', async () => {
  const service = await startService();
  const [d, other] = [await newDistrict({ service }), await newDistrict({ service })];
  await shareCode(service, '518', 'Lab supplies');
  const shared = { code: '518', name: 'Lab supplies', source: 'installation' };
  expect((await service.request('GET', '/v1/code-lists/object?limit=1000')).body.items).toContainEqual(shared);

  await d.put('/code-lists/object/518', { name: 'Beakers' });
  expect(await d.get('/code-lists/object/518')).toMatchObject({ name: 'Beakers', source: 'district' });
  expect(await other.get('/code-lists/object/518')).toEqual(shared);
  await d.delete('/code-lists/object/518');
  expect((await d.get('/code-overrides/object')).items).toEqual([{ code: '518', name: null, otherwise: shared }]);
  await d.delete('/code-overrides/object/518');
  expect(await d.get('/code-lists/object/518')).toEqual(shared);
  await d.refused('NOT_FOUND', 'DELETE /code-overrides/object/518');

  await shareCode(service, '518', null);
  await d.refused('NOT_FOUND', 'GET /code-lists/object/518');
  const codes = ['5180', '519', '519'].map((code) => ({ code, name: 'Chalk' }));
  expect(faults(await share(service, '/code-lists/object', { codes }))).toEqual([
    'INVALID_REQUEST codes[0].code',
    'INVALID_REQUEST codes[2].code',
  ]);
});

test('of two changes at once, every district ends with the later', async () => {
  const service = await startService();
  const all = [await newDistrict({ service }), await newDistrict({ service })];
  await shareCode(service, '518', 'First');
  await Promise.all([shareCode(service, '518', 'Second'), shareCode(service, '518', 'First')]);
  for (const d of all) expect((await d.get('/code-lists/object/518')).name).toBe('First');
});

test('a district that is away is named, and takes the change when it is back', async () => {
  const directory = scratchDirectory();
  const service = await serviceIn(directory);
  const [away, present] = [await newDistrict({ service }), await newDistrict({ service })];
  const file = join(directory, `${away.irn}.sqlite`);
  renameSync(file, `${file}.away`);
  const answer = await share(service, '/emis/settings', { exhibit1: SHARED });
  expect(warningCodes(answer)).toEqual(['DISTRICT_NOT_REACHED']);
  expect(answer.warnings[0].cause).toContain(away.irn);
  renameSync(`${file}.away`, file);
  for (const d of [away, present]) expect(await d.get('/emis/settings')).toEqual({ exhibit1: SHARED });
});

test('a district that could not store a change gives no extract without it, and tries again as it is used', async () => {
  let now = Date.parse(NOW);
  const service = await startService({ clock: () => new Date(now) });
  const [extracting, reading] = [await readyDistrict(service), await readyDistrict(service)];
  const before = await extracting.get('/emis/h/2026');
  const setWritable = (writable) => {
    for (const { irn } of [extracting, reading])
      service.districts.books(irn).db.$client.pragma(`query_only = ${!writable}`);
  };
  setWritable(false);
  const answer = await share(service, '/emis/settings', { exhibit1: SHARED });
  expect(warningCodes(answer)).toEqual(['DISTRICT_NOT_REACHED', 'DISTRICT_NOT_REACHED']);
  expect((await extracting.refused('STORAGE_FAILED', 'GET /emis/h/2026')).detail).toContain('latest settings');
  expect(await reading.get('/emis/settings')).toEqual({ exhibit1: null });

  setWritable(true);
  expect(await extracting.get('/emis/h/2026')).not.toBe(before);
  now += 10_000;
  await expect.poll(() => reading.get('/emis/settings')).toEqual({ exhibit1: SHARED });
  expect(await applied(reading)).toHaveLength(1);
});

test.each([
  ['the default, narrower shared', null, { numberFrom: 53, numberTo: 60 }, true],
  ['the wider shared', { numberFrom: 53, numberTo: 64 }, { numberFrom: 53, numberTo: 64 }, true],
  ['wider than any known', { numberFrom: 53, numberTo: 64 }, null, false],
  ['beginning before the shared', { numberFrom: 63, numberTo: 72 }, { numberFrom: 68, numberTo: 72 }, false],
])(
  'moving in reads a profile rightly or not at all, from positions that are %s',
  async (_, written, shared, isRead) => {
    const from = await readyDistrict();
    const building = { squareFeet: 68400, transportPercent: '44.50', lunchroomPercent: '100.00' };
    await from.put('/emis/h/2026/buildings/001', building);
    await from.put('/emis/settings', { profiles: written });
    const file = await from.get('/emis/h/2026?records=cash,expenditure,receipt,opu,profiles');

    const service = await startService();
    await share(service, '/emis/settings', { profiles: shared });
    await service.request('POST', '/v1/districts', { irn: from.irn, name: 'Moved', firstFiscalYear: 2027 });
    const d = clientOf(service, from.irn);
    await d.post('/imports/emis-h', Buffer.from(file));
    expect((await d.get('/emis/h/2027/buildings')).items).toEqual(isRead ? [{ opu: '001', ...building }] : []);
  },
);

test("one district's backup extracts the same in another installation", async () => {
  const [directory, elsewhere, out] = [scratchDirectory(), scratchDirectory(), scratchDirectory()];
  const service = await serviceIn(directory);
  const d = await readyDistrict(service);
  await (await newDistrict({ service })).get('');
  await share(service, '/emis/settings', { exhibit1: SHARED });
  await backUp(directory, out, d.irn);
  await restore(out, elsewhere);

  const other = await serviceIn(elsewhere);
  await shareCode(other, '518', 'Lab supplies');
  const moved = clientOf(other, d.irn);
  expect(await moved.get('/emis/settings')).toEqual({ exhibit1: SHARED });
  expect(await moved.get('/emis/h/2026')).toBe(await d.get('/emis/h/2026'));
}, 60_000);
