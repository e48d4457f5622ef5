// What needs no Litestream. The rest is in test/e2e/replica/.

import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, onTestFinished, test, vi } from 'vitest';
import { parseReplica } from '../../../src/platform/replica/address.js';
import { lastTransactionBefore } from '../../../src/platform/replica/fetch-copy.js';
import { pinLog } from '../../../src/platform/replica/log-pin.js';
import { withoutCredentials } from '../../../src/platform/replica/program.js';
import { fundbook } from '../../support/cli.js';
import { smallDistrict } from '../../support/district.js';
import { districtOnDisk, taxes } from '../../support/files.js';
import { newPlace, PATIENTLY, replicating } from '../../support/replica.js';
import { scratchDirectory } from '../../support/service.js';

function setEnvironment(name, value) {
  vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
}

test('an address is a folder or a bucket', () => {
  expect(parseReplica('file:///mnt/a%20b', '/data').folder).toBe('/mnt/a b');
  expect(parseReplica('/data-copy', '/data').folder).toBe('/data-copy');
  const { shown, settings } = parseReplica('s3://books/east/?region=us-east-2', '/data');
  expect([shown, settings]).toEqual([
    's3://books/east',
    { type: 's3', bucket: 'books', path: 'east', region: 'us-east-2' },
  ]);
});

test.each([
  ['s3://name:hush/hush@books/east', 'holds a name or a password'],
  ['s3://books?endpoint=http://name%3Ahush%40127.0.0.1', 'holds a name or a password'],
  ['s3://books?secret-access-key=hush', 'a setting other than'],
  ['s3:///east', 'names no bucket'],
  ['sftp://books/east', 'neither a folder nor a bucket'],
  ['/data/..copy', 'inside the data directory'],
  ['/data', 'inside the data directory'],
  ['', 'is empty'],
])('%s is refused, and not repeated', (text, words) => {
  expect(() => parseReplica(text, '/data')).toThrow(words);
  expect(() => parseReplica(text, '/data')).not.toThrow('hush');
});

test("a server's words lose the keys that they quote", () => {
  setEnvironment('AWS_ACCESS_KEY_ID', 'key-of-this-test');
  expect(withoutCredentials('No such key: key-of-this-test')).toBe('No such key: [AWS_ACCESS_KEY_ID]');
});

test('a time gives the last transaction that surely came before it, at any level', () => {
  const listing = [
    'level  min_txid          max_txid          size  created',
    '0      000000000000000b  000000000000000b  626   2026-10-15T14:30:00Z',
    '1      0000000000000002  000000000000000a  900   2026-10-15T14:25:00Z',
    '9      0000000000000001  0000000000000001  5000  2026-10-15T00:00:00Z',
  ];
  const before = (time) => lastTransactionBefore(listing, `2026-10-15T${time}Z`)?.at(-1);
  expect(['00:00', '14:00', '14:30:00.900', '23:00'].map(before)).toEqual([undefined, '1', 'a', 'b']);
});

test('a pinned log never starts again, and is emptied only when no reader is in the way', () => {
  const path = join(scratchDirectory(), 'a.db');
  const [writer, reader] = [new Database(path, { timeout: 0 }), new Database(path)];
  writer.exec('pragma journal_mode = WAL; create table notes (text)');
  const framesAfterWrite = () => {
    writer.exec("pragma wal_checkpoint(RESTART); insert into notes values ('a')");
    return writer.pragma('wal_checkpoint(NOOP)')[0].log;
  };
  expect([framesAfterWrite(), framesAfterWrite()]).toEqual([1, 1]);
  let pin = pinLog(path);
  expect([framesAfterWrite(), framesAfterWrite()]).toEqual([2, 3]);

  reader.exec('begin; select * from notes');
  expect(pinLog(path)).toBeUndefined();
  pin = pinLog(path, pin);
  reader.close();
  expect(framesAfterWrite()).toBe(5);

  pin = pinLog(path, pin);
  // Its header, and one page with its own.
  expect(statSync(`${path}-wal`).size).toBe(32 + 24 + 4096);
  for (const client of [pin, writer]) client.close();
});

test('without Litestream the service says so, and posts', async () => {
  setEnvironment('PATH', scratchDirectory());
  const service = await replicating(newPlace(), newPlace('replica'));
  await (await smallDistrict({ service })).post('/receipts', taxes('5.00'));
  await expect.poll(service.log, PATIENTLY).toMatch(/Litestream is not installed.*again in 1 s.*again in 2 s/s);
  expect(await service.metric('up')).toBe(0);
  expect(await service.metric('lag_seconds')).toBeGreaterThan(0);

  const status = async (options?) =>
    (await service.request('GET', '/v1/status?refresh=false', undefined, options)).body;
  const { replica, items } = await status();
  expect(replica).toMatchObject({ working: false, problem: expect.stringContaining('not installed') });
  await expect
    .poll(async () => (await status()).items[0].replicaLagSeconds, PATIENTLY)
    .toBeGreaterThan(items[0].replicaLagSeconds);
  const { token } = (await service.request('POST', '/v1/tokens', { name: 'Filing', role: 'extract' })).body;
  expect((await status({ token })).replica).toEqual({ working: false, lagSeconds: expect.any(Number) });
  await service.app.close();
  expect(service.log()).toContain('The replica lacks the last changes to');
});

test('without a replica, nothing is made or measured', async () => {
  const { service, directory } = await districtOnDisk();
  expect((await service.request('GET', '/metrics')).body).not.toContain('replica');
  expect(existsSync(join(directory, 'replica'))).toBe(false);
});

test.each([
  [['a-backup', '--from-replica', '.'], 'and not both'],
  [['a-backup', '--at', '2020-10-15T14:30Z'], 'go with --from-replica'],
  [['--from-replica', '.', '--at', '2020-10-15T14:30'], 'its zone'],
  [['--from-replica', '.', '--at', '2020-02-30T14:30Z'], 'its zone'],
  [['--from-replica', '.'], 'Litestream is not installed'],
])('restore %j is refused', async (args, words) => {
  const [data, cwd] = [scratchDirectory(), scratchDirectory()];
  const { code, stderr } = await fundbook(['restore', ...args, '--data', data], { env: { PATH: cwd }, cwd });
  expect([code, stderr]).toEqual([1, expect.stringContaining(words)]);
  expect(readdirSync(data).filter((name) => name !== 'fundbook.lock')).toEqual([]);
});
