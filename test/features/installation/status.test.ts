import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, onTestFinished, test, vi } from 'vitest';
import { lookInto } from '../../../db/migrate.js';
import { backUp } from '../../../src/platform/districts/backup.js';
import { fundbook } from '../../support/cli.js';
import { idOfAccount, newDistrict, receipt, smallDistrict, TAXES } from '../../support/district.js';
import { NOW, scratchDirectory, startService } from '../../support/service.js';
import { named, readyDistrict } from '../emis/filing.js';

const rows = async (service, query = 'waitSeconds=60') =>
  (await service.request('GET', `/v1/status?fiscalYear=2026&${query}`)).body.items;
const asKept = (service) => rows(service, 'refresh=false');

async function serviceIn(directory, more = {}) {
  const service = await startService({ directory, maxOpenFiles: 1, ...more });
  onTestFinished(() => service.app.close());
  return service;
}

test('a row follows the books, and says when its figures are behind them', async () => {
  const service = await startService();
  const d = await readyDistrict(service);
  await d.put('/reconciliations/2025-08', { depositories: named('110742.50') });
  expect(await asKept(service)).toMatchObject([{ state: 'unknown', balanced: null, fatalFindings: null }]);
  expect(await rows(service, '')).toEqual([
    {
      irn: d.irn,
      name: 'Test Local',
      state: 'current',
      closedThrough: null,
      balanced: true,
      reconciledThrough: '2026-06',
      juneReconciled: true,
      fatalFindings: 0,
      changedSinceExtract: null,
      lastExtract: null,
      foundAt: NOW,
      lastBackup: null,
    },
  ]);

  await d.act('/periods/2025-08/close', {});
  await d.get('/emis/h/2026');
  expect(await asKept(service)).toMatchObject([{ state: 'outdated', closedThrough: '2025-08', lastExtract: null }]);
  expect(await rows(service)).toMatchObject([{ state: 'current', changedSinceExtract: false, lastExtract: NOW }]);

  // June's reconciliation is now out by a dollar. An extract of the units alone must not hide the change.
  await d.post('/receipts', receipt('2026-06-30', { [TAXES]: '1.00' }));
  await d.get('/emis/h/2026?records=opu');
  expect(await rows(service)).toMatchObject([
    { reconciledThrough: '2025-08', fatalFindings: 1, changedSinceExtract: true },
  ]);
});

test('a part of the file does not pass for the whole', async () => {
  const service = await startService();
  const d = await readyDistrict(service);
  const changed = async () => (await rows(service))[0].changedSinceExtract;
  await d.get('/emis/h/2026?records=profiles');
  expect(await rows(service)).toMatchObject([{ changedSinceExtract: null, lastExtract: NOW }]);
  await d.get('/emis/h/2026?records=cash');
  expect(await changed()).toBe(null);
  await d.get('/emis/h/2026/files');
  expect(await changed()).toBe(false);
  await d.post('/receipts', receipt('2026-06-30', { [TAXES]: '1.00' }));
  expect(await changed()).toBe(true);
});

test('a July that balances hides no June that is missing or out', async () => {
  const service = await startService();
  const d = await smallDistrict({ service });
  const june = async () => (await rows(service))[0].juneReconciled;
  await d.put('/reconciliations/2026-07', { depositories: named('110000.00') });
  expect(await rows(service)).toMatchObject([{ reconciledThrough: '2026-07', juneReconciled: false }]);
  await d.put('/reconciliations/2026-06', { depositories: named('110001.00') });
  expect(await june()).toBe(false);
  await d.put('/reconciliations/2026-06', { depositories: named('110000.00') });
  expect(await june()).toBe(true);
});

test('a migration calls for a rest, during which the table opens no file', async () => {
  const directory = scratchDirectory();
  const fixture = (ending) => readFileSync(new URL(`../../fixtures/0001_append_only.${ending}`, import.meta.url));
  const path = join(directory, 'old.sqlite');
  writeFileSync(path, gunzipSync(fixture('sqlite.gz')));
  const irn = lookInto(path, (client) => client.prepare('select irn from district').pluck().get());
  renameSync(path, join(directory, `${irn}.sqlite`));
  const service = await serviceIn(directory);
  const migrated = vi.spyOn(service.districts.pace, 'migrated');
  const resting = vi.spyOn(service.districts.pace, 'restMs').mockReturnValue(5);
  expect(await rows(service, 'waitSeconds=1')).toMatchObject([{ state: 'unread', foundAt: null }]);
  resting.mockRestore();
  expect(await rows(service)).toMatchObject([{ state: 'current' }]);
  await newDistrict({ service });
  await rows(service);
  expect(migrated).toHaveBeenCalledOnce();
}, 60_000);

test('a year that the books do not cover is said to be so, and a district that is made again starts afresh', async () => {
  const service = await startService();
  const [d] = [await readyDistrict(service), await newDistrict({ service, firstFiscalYear: 2027 })];
  expect(await rows(service)).toMatchObject([{ state: 'current' }, { state: 'no-such-year', fatalFindings: null }]);
  await d.delete('');
  await service.request('POST', '/v1/districts', { irn: d.irn, name: 'Again', firstFiscalYear: 2026 });
  expect((await asKept(service))[0]).toMatchObject({ name: 'Again', state: 'unknown', reconciledThrough: null });
});

test('figures are found again when they are old, which shows books that were changed behind the service', async () => {
  let now = NOW;
  const service = await startService({ clock: () => new Date(now) });
  const d = await readyDistrict(service);
  await rows(service);
  d.tamper(`update lines set amount = amount + 1 where account_id = ${idOfAccount(TAXES)}`);
  now = '2026-10-16T16:00:00.000Z';
  expect(await rows(service)).toMatchObject([{ balanced: false, foundAt: now }]);
});

test('a closed file is told of without opening it, and its figures outlast a restart', async () => {
  const directory = scratchDirectory();
  const service = await serviceIn(directory);
  const [a, b] = [await readyDistrict(service), await readyDistrict(service)];
  await b.act('/periods/2025-07/close', {});
  await rows(service);
  await a.act('/periods/2025-07/close', {});
  await b.get('');
  expect(await asKept(service)).toMatchObject([{ state: 'outdated', closedThrough: '2025-07' }, { state: 'current' }]);
  await service.app.close();

  const later = '2026-10-15T17:00:00.000Z';
  const restarted = await serviceIn(directory, { now: later });
  const unread = { name: 'Test Local', state: 'unread', balanced: true, fatalFindings: 0, foundAt: NOW };
  expect(await asKept(restarted)).toMatchObject([
    { ...unread, closedThrough: null },
    { ...unread, closedThrough: '2025-07' },
  ]);
  expect(await rows(restarted)).toMatchObject([
    { state: 'current', closedThrough: '2025-07', foundAt: later },
    { state: 'current', foundAt: NOW },
  ]);
}, 60_000);

test('a damaged or missing district is a row that says so, until it is back', async () => {
  const directory = scratchDirectory();
  const service = await serviceIn(directory);
  const all = [await smallDistrict({ service }), await smallDistrict({ service }), await smallDistrict({ service })];
  await rows(service);
  const [damaged, missing] = all.map(({ irn }) => join(directory, `${irn}.sqlite`));
  const sound = readFileSync(damaged);
  writeFileSync(damaged, 'not a database, nor anything like one');
  renameSync(missing, `${missing}.away`);
  expect(await rows(service)).toMatchObject([
    { name: 'Test Local', state: 'unavailable', balanced: null, problem: { code: 'DISTRICT_DAMAGED' } },
    { state: 'unavailable', problem: { code: 'DISTRICT_MISSING' } },
    { state: 'current', balanced: true },
  ]);
  writeFileSync(damaged, sound);
  renameSync(`${missing}.away`, missing);
  expect((await rows(service)).map(({ state }) => state)).toEqual(['current', 'current', 'current']);
}, 60_000);

test("the last backup is the last sound copy, whichever process made it, and is not a new district's", async () => {
  const [directory, out] = [scratchDirectory(), scratchDirectory()];
  const service = await serviceIn(directory);
  const [a, b] = [await newDistrict({ service }), await newDistrict({ service })];
  const backups = async () => (await asKept(service)).map(({ lastBackup }) => lastBackup);
  await fundbook(['backup', '--data', directory, '--district', a.irn, '--out', join(out, 'one')]);
  const first = JSON.parse(readFileSync(join(out, 'one', 'manifest.json'), 'utf8')).takenAt;
  expect(await backups()).toEqual([first, null]);

  writeFileSync(join(directory, `${a.irn}.sqlite`), 'not a database, nor anything like one');
  const { takenAt } = await backUp(directory, join(out, 'all'));
  expect(await backups()).toEqual([first, takenAt]);

  await b.delete('');
  await service.request('POST', '/v1/districts', { irn: b.irn, name: 'Again', firstFiscalYear: 2026 });
  expect(await backups()).toEqual([first, null]);
}, 60_000);
