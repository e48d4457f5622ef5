import { copyFileSync, existsSync, readdirSync, renameSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { applyMigrations, BEFORE_MIGRATION, MIGRATIONS, pendingIn } from '../../../db/migrate.js';
import { writeOlderFile } from '../../../scripts/older-file.mjs';
import { districtFile } from '../../../src/platform/districts/files.js';
import { restore } from '../../../src/platform/districts/restore.js';
import { verifyFile } from '../../../src/platform/districts/verify.js';
import { clientOf, TAXES } from '../../support/district.js';
import { bytesOf, districtOnDisk, scribbleOn, serviceOn, taxes, withFile } from '../../support/files.js';
import { NEXT_CYCLE, run, teacher } from '../../support/payroll.js';
import { scratchDirectory } from '../../support/service.js';

const LATER_MIGRATION = "insert into __drizzle_migrations (hash, created_at) values ('later', 9999999999999)";

describe('a file that cannot be used', () => {
  test.each([
    ['overwritten', 'DISTRICT_DAMAGED', (file) => writeFileSync(file, 'Not a database. '.repeat(100))],
    ['cut short', 'DISTRICT_DAMAGED', (file) => truncateSync(file, 20_000)],
    ['empty', 'DISTRICT_DAMAGED', (file) => truncateSync(file, 0)],
    ["another district's", 'DISTRICT_DAMAGED', (file, other) => copyFileSync(other, file)],
    ['from a newer release', 'NEWER_RELEASE', (file) => withFile(file, (client) => client.exec(LATER_MIGRATION))],
  ])('being %s is refused untouched, and the others are served', async (_what, code, harm) => {
    const { service, directory, file, irn } = await districtOnDisk();
    const other = await districtOnDisk(directory, service);
    await service.app.close();
    harm(file, other.file);
    const before = bytesOf(file);

    const restarted = await serviceOn(directory);
    for (const reply of [
      await clientOf(restarted, irn).request('POST', '/receipts', taxes('1.00')),
      await restarted.request('POST', '/v1/districts', { irn, name: 'Again Local', firstFiscalYear: 2026 }),
    ]) {
      expect(reply).toMatchObject({ status: 500, body: { code, detail: expect.stringContaining(`district ${irn}`) } });
    }
    await clientOf(restarted, other.irn).post('/receipts', taxes('1.00'));
    expect((await restarted.request('GET', '/v1/districts')).body).toMatchObject({
      items: [{ irn: other.irn }],
      unavailable: [{ irn, code }],
    });
    expect((await verifyFile(file, { irn })).faults).toHaveLength(1);
    await restarted.app.close();
    expect(bytesOf(file)).toBe(before);
  });

  test('from a newer release that crashed keeps its log as it was too', async () => {
    const { d, file, irn } = await districtOnDisk();
    d.sqlite().exec(LATER_MIGRATION);
    const data = scratchDirectory();
    const copies = ['', '-wal'].map((suffix) => {
      copyFileSync(file + suffix, districtFile(data, irn) + suffix);
      return districtFile(data, irn) + suffix;
    });
    const before = copies.map(bytesOf);
    const service = await serviceOn(data);
    expect((await clientOf(service, irn).request('GET', '')).body.code).toBe('NEWER_RELEASE');
    await service.app.close();
    expect(copies.map(bytesOf)).toEqual(before);
  });

  test('with damage deep inside says so when a posting or a report meets it', async () => {
    const { service, directory, file, irn } = await districtOnDisk();
    await service.app.close();
    scribbleOn(file, 'balances');
    const d = clientOf(await serviceOn(directory), irn);
    expect((await d.request('POST', '/receipts', taxes('1.00'))).body.code).toBe('DISTRICT_DAMAGED');
    expect((await d.request('GET', '/reports/revsum?period=2025-08')).body.code).toBe('DISTRICT_DAMAGED');
  });
});

describe('a migration', () => {
  async function olderDistrict() {
    const made = await districtOnDisk();
    await made.service.app.close();
    writeOlderFile(made.file, `${made.file}.older`);
    renameSync(`${made.file}.older`, made.file);
    return { ...made, copies: join(made.directory, BEFORE_MIGRATION) };
  }

  test('comes after a copy, which restores, and verify never starts one', async () => {
    const { directory, file, irn, copies } = await olderDistrict();
    const before = bytesOf(file);
    const { head, faults } = await verifyFile(file);
    expect([faults, bytesOf(file), existsSync(copies)]).toEqual([[], before, false]);

    const service = await serviceOn(directory);
    await clientOf(service, irn).post('/receipts', taxes('1.00'));
    await service.app.close();
    expect(pendingIn(file)).toEqual([]);
    expect(readdirSync(copies)).toHaveLength(1);

    const { restored } = await restore(join(copies, readdirSync(copies)[0]), directory, { replace: true });
    expect(restored).toEqual([{ name: `${irn}.sqlite`, head }]);
    expect(pendingIn(file)).toEqual(MIGRATIONS.slice(-1));
  });

  test('does not start if the copy cannot be made', async () => {
    const { directory, file, irn, copies } = await olderDistrict();
    writeFileSync(copies, 'A file, where the folder should be');
    expect((await clientOf(await serviceOn(directory), irn).request('GET', '')).status).toBe(500);
    expect(pendingIn(file)).toHaveLength(1);
  });

  test('that fails leaves the old schema, and says so', async () => {
    const { directory, file, irn, copies } = await olderDistrict();
    withFile(file, (client) =>
      client.exec("pragma foreign_keys = OFF; insert into balances values (999, 'cash', '2025-08', 1)"),
    );
    expect((await clientOf(await serviceOn(directory), irn).request('GET', '')).body.code).toBe('MIGRATION_FAILED');
    expect([pendingIn(file).length, readdirSync(copies)]).toEqual([1, []]);
  });

  test('is undone with those before it', () => {
    const broken = { sql: ['no such statement'], hash: '', folderMillis: 9_999_999_999_999, bps: true };
    withFile(':memory:', (client) => {
      expect(() => applyMigrations(client, [...MIGRATIONS, broken])).toThrow('syntax error');
      expect(client.prepare('select name from sqlite_schema').all()).toEqual([]);
    });
  });
});

test('two requests to create one district make it once', async () => {
  const { request } = await serviceOn(scratchDirectory());
  const create = (name) => request('POST', '/v1/districts', { irn: '000001', name, firstFiscalYear: 2026 });
  const replies = await Promise.all([create('First Local'), create('Second Local')]);
  expect(replies.map(({ status }) => status)).toEqual([201, 409]);
  expect((await request('GET', '/v1/districts/000001')).body.name).toBe('First Local');
});

test('a full disk stores nothing, leaves the reports working, and needs no restart', async () => {
  const { d, file } = await districtOnDisk();
  // The limit below is one connection's, so this is small enough to be posted on the main thread.
  const large = run(
    'R2',
    Array.from({ length: 200 }, (_, index) => teacher(`T${index}`)),
    NEXT_CYCLE,
  );
  const once = { headers: { 'idempotency-key': 'payday' } };
  d.sqlite().pragma(`max_page_count = ${d.sqlite().pragma('page_count', { simple: true })}`);
  expect(await d.refused('STORAGE_FULL', '/payroll/runs', large, once)).toMatchObject({ status: 507 });

  // Whether a request that shares the failed transaction is stored or not, it is told the truth.
  const [small] = await Promise.all([
    d.request('POST', '/receipts', taxes('1.00')),
    d.request('POST', '/payroll/runs', large),
  ]);
  expect((await d.balances('2025-08'))[TAXES]).toBe({ 201: '-501.00', 507: '-500.00' }[small.status]);

  d.sqlite().pragma('max_page_count = 1000000');
  expect((await d.post('/payroll/runs', large, once)).totals.gross).toBe('400000.00');
  expect((await verifyFile(file)).faults).toEqual([]);
});
