import { copyFileSync, existsSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { localCaller } from '../../../src/core/roles.js';
import { commandNamed } from '../../../src/ledger/write/work.js';
import { copyDatabase } from '../../../src/platform/districts/files.js';
import { rebuildBalances } from '../../../src/platform/districts/rebuild.js';
import { verifyFile } from '../../../src/platform/districts/verify.js';
import { writeOnThread } from '../../../src/platform/threads/long-write.js';
import { fundbook } from '../../support/cli.js';
import { clientOf, smallDistrict, TAXES } from '../../support/district.js';
import { districtOnDisk, serviceOn, taxes, withFile } from '../../support/files.js';
import { scratchDirectory } from '../../support/service.js';

const MISSING = { status: 503, body: { code: 'DISTRICT_MISSING' } };
const tryToPost = (d) => d.request('POST', '/receipts', taxes('1.00'));
const taxesIn = async (d) => (await d.balances('2025-08'))[TAXES];
const create = (service, irn) => service.request('POST', '/v1/districts', { irn, name: 'Anew', firstFiscalYear: 2026 });

test('a deleted district takes nothing, fails backup and verify by name, and is restored from its rescued copy', async () => {
  const { d, service, directory, irn, file } = await districtOnDisk();
  const other = await smallDistrict({ service });
  for (const suffix of ['', '-wal', '-shm']) rmSync(file + suffix);
  expect(await tryToPost(d)).toMatchObject(MISSING);
  expect(await create(service, irn)).toMatchObject(MISSING);
  await other.post('/receipts', taxes('1.00'));
  await service.app.close();

  const restarted = await serviceOn(directory);
  expect((await restarted.request('GET', '/v1/districts')).body).toMatchObject({
    items: [{ irn: other.irn }],
    unavailable: [{ irn, code: 'DISTRICT_MISSING' }],
  });
  await restarted.app.close();
  for (const command of [['verify'], ['backup', '--out', scratchDirectory()]])
    expect(await fundbook([...command, '--data', directory])).toMatchObject({
      code: 1,
      stdout: expect.stringContaining(`The file of district ${irn} is missing.`),
      stderr: expect.stringContaining(irn),
    });

  const [rescued] = readdirSync(join(directory, 'rescued'));
  expect((await fundbook(['restore', join(directory, 'rescued', rescued), '--data', directory])).code).toBe(0);
  expect(await taxesIn(clientOf(await serviceOn(directory), irn))).toBe('-500.00');
});

test('a moved file is whole, and is served again when it is put back', async () => {
  const { d, file } = await districtOnDisk();
  renameSync(file, `${file}.moved`);
  expect(await tryToPost(d)).toMatchObject(MISSING);
  expect((await verifyFile(`${file}.moved`)).faults).toEqual([]);
  renameSync(`${file}.moved`, file);
  await d.post('/receipts', taxes('2.00'));
  expect(await taxesIn(d)).toBe('-502.00');
});

test.each([
  ['moved over it', renameSync],
  ['copied over it', copyFileSync],
])('an older copy that is %s is not served until it is restored', async (_how, replace) => {
  const { d, service, directory, irn, file } = await districtOnDisk();
  const older = join(directory, 'older');
  await copyDatabase(file, older);
  const kept = join(scratchDirectory(), 'kept');
  copyFileSync(older, kept);
  await d.post('/receipts', taxes('2.00'));
  service.districts.close();
  expect(await taxesIn(d)).toBe('-502.00');

  replace(older, file);
  expect(await tryToPost(d)).toMatchObject(MISSING);
  await service.app.close();
  const restarted = await serviceOn(directory);
  expect(await tryToPost(clientOf(restarted, irn))).toMatchObject(MISSING);
  await restarted.app.close();
  expect((await fundbook(['verify', '--data', directory])).stdout).toContain('was replaced while it was in use');
  expect((await fundbook(['restore', kept, '--data', directory, '--replace'])).code).toBe(0);
  expect(await taxesIn(clientOf(await serviceOn(directory), irn))).toBe('-500.00');
});

test('a file that is copied over while a posting waits is not taken as sound by other work on it', async () => {
  const { d, service, irn, file } = await districtOnDisk();
  const older = join(scratchDirectory(), 'older');
  await copyDatabase(file, older);
  await d.post('/receipts', taxes('2.00'));
  const posting = service.districts.submit(irn, {
    caller: localCaller('test'),
    command: commandNamed('receipt.post'),
    input: taxes('3.00'),
  });
  copyFileSync(older, file);
  expect(() => service.districts.alone(irn, () => {})).toThrow();
  await expect(posting).rejects.toMatchObject({ code: 'DISTRICT_MISSING' });
});

test('a file that goes while a write is under way is missed at its commit, on a thread too', async () => {
  const { service, irn, file, d } = await districtOnDisk();
  const write = { command: rebuildBalances, input: {}, before: () => renameSync(file, `${file}.moved`) };
  const stored = d.contents();
  await expect(service.districts.submit(irn, { ...write, caller: localCaller('operator') })).rejects.toMatchObject(
    MISSING.body,
  );
  renameSync(`${file}.moved`, file);
  const result = await service.districts.lend(irn, (_file, stamp) =>
    writeOnThread(
      { irn, file, stamp, now: new Date(), sender: { caller: localCaller('operator') }, packed: {} },
      () => write,
    ),
  );
  expect(result).toMatchObject({ failure: MISSING.body });
  renameSync(`${file}.moved`, file);
  expect(d.contents()).toBe(stored);
});

test("another program's checkpoint is no alarm", async () => {
  const { d, file } = await districtOnDisk();
  withFile(file, (client) => client.pragma('wal_checkpoint(truncate)'));
  await d.post('/receipts', taxes('2.00'));
  expect(await taxesIn(d)).toBe('-502.00');
});

test('an installation with no list gains one, and a district is retired on purpose', async () => {
  const { service, directory, irn, file } = await districtOnDisk();
  const registry = join(directory, 'districts.txt');
  await service.app.close();
  rmSync(registry);
  await (await serviceOn(directory)).app.close();
  expect(readFileSync(registry, 'utf8')).toBe(`${irn}\n`);

  writeFileSync(registry, `000009\n${irn}\n`);
  expect((await fundbook(['retire', '000009', '--data', directory])).stdout).toBe('000009 retired\n');
  const { stdout } = await fundbook(['retire', irn, '--data', directory]);
  expect(existsSync(file)).toBe(false);
  expect((await verifyFile(join(stdout.split(' now in ')[1].trim(), `${irn}.sqlite`))).faults).toEqual([]);
  expect((await create(await serviceOn(directory), irn)).status).toBe(201);
});
