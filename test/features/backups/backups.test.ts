import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { backupPlan } from '../../../src/features/backups/plan.js';
import { keysIn, newKey, saveKey } from '../../../src/ledger/secrets/keys.js';
import { mailServer } from '../../../src/platform/mail/server.js';
import { clientOf, smallDistrict } from '../../support/district.js';
import { scratchDirectory, startService } from '../../support/service.js';

function setEnvironment(values) {
  for (const [name, value] of Object.entries(values)) vi.stubEnv(`FUNDBOOK_${name}`, String(value));
  onTestFinished(() => void vi.unstubAllEnvs());
}

async function backedUp(keep) {
  const [directory, folder] = [scratchDirectory(), scratchDirectory()];
  let now = '2025-09-10T16:00:00Z';
  const start = () => startService({ directory, clock: () => new Date(now) });
  let service = await start();
  onTestFinished(() => service.app.close());
  const d = await smallDistrict({ service });
  const off = (await service.request('GET', '/v1/backups')).body;
  expect(off).toEqual({ plan: null, failure: null, backups: [] });
  setEnvironment({ BACKUP_DIR: folder, BACKUP_KEEP: keep });
  async function at(time, { restart = false, whileStopped = undefined } = {}) {
    if (restart) await service.app.close();
    whileStopped?.();
    now = time;
    if (restart) service = await start();
    if (restart) service.app.background.start();
    await service.app.background.settle();
    return (await service.request('GET', '/v1/backups')).body;
  }
  const days = () => readdirSync(folder).map((name) => name.slice(0, 10));
  return {
    d,
    client: () => clientOf(service, d.irn),
    directory,
    folder,
    at,
    days,
    metrics: async () => (await service.request('GET', '/metrics')).body,
  };
}

test('a backup is made at once and then daily, one for days that were missed, and only its own are deleted', async () => {
  const { d, folder, at, days } = await backedUp(2);
  mkdirSync(join(folder, '2020-01-01T070000Z-abcd'));
  writeFileSync(join(folder, '2020-01-01T070000Z-abcd', 'manifest.json'), '{}');
  const { backups } = await at('2025-09-10T16:00:00Z', { restart: true });
  expect(backups).toMatchObject([{ verified: true }]);
  expect(readdirSync(backups[0].path)).toEqual(
    expect.arrayContaining([`${d.irn}.sqlite`, 'access.db', 'manifest.json']),
  );
  await at('2025-09-11T05:59:00Z', { restart: true });
  expect(days()).toEqual(['2020-01-01', '2025-09-10']);
  await at('2025-09-11T06:00:00Z');
  const last = await at('2025-09-15T12:00:00Z', { restart: true });
  expect(days()).toEqual(['2020-01-01', '2025-09-11', '2025-09-15']);
  expect(last.backups.map(({ path }) => basename(path).slice(0, 10))).toEqual(['2025-09-15', '2025-09-11']);
}, 120_000);

test('a service that first started empty backs up at the first start that finds a district', async () => {
  const [directory, folder] = [scratchDirectory(), scratchDirectory()];
  setEnvironment({ BACKUP_DIR: folder });
  for (const backups of [0, 1]) {
    const service = await startService({ directory });
    service.app.background.start();
    await service.app.background.settle();
    await smallDistrict({ service });
    await service.app.close();
    expect(readdirSync(folder)).toHaveLength(backups);
  }
});

test('a backup that fails is shown and counted, and deletes nothing', async () => {
  const { d, client, folder, at, days, metrics } = await backedUp(1);
  await at('2025-09-10T16:00:00Z', { restart: true });
  const away = join(scratchDirectory(), 'away');
  renameSync(folder, away);
  expect((await at('2025-09-11T06:00:00Z')).failure).toContain(`There is no folder ${folder}`);
  expect(existsSync(folder)).toBe(false);
  renameSync(away, folder);

  client().tamper("update audit_records set actor = 'someone else' where id = 2");
  const damaged = await at('2025-09-11T08:00:00Z');
  expect(damaged.failure).toContain(`has no sound copy of ${d.irn}.sqlite`);
  expect(damaged.backups.map(({ verified }) => verified)).toEqual([false, true]);
  expect(await metrics()).toMatch(/^fundbook_\w*fail\w*{duty="backups"} 1$/m);
  // Trying again makes no more copies that day.
  expect((await at('2025-09-11T20:00:00Z')).failure).toBe(damaged.failure);
  expect(days()).toEqual(['2025-09-10', '2025-09-11']);
}, 120_000);

test('the newest backup that holds a lost key is kept until the key is back', async () => {
  const { directory, at, days } = await backedUp(1);
  const key = newKey();
  saveKey(directory, key);
  await at('2025-09-10T16:00:00Z', { restart: true });
  rmSync(join(directory, 'keys'), { recursive: true });
  await at('2025-09-11T06:00:00Z');
  const { backups } = await at('2025-09-12T06:00:00Z');
  expect(days()).toEqual(['2025-09-10', '2025-09-12']);
  expect(keysIn(backups[1].path)).toContainEqual(key);
  for (const each of keysIn(backups[1].path)) saveKey(directory, each);
  await at('2025-09-13T06:00:00Z');
  expect(days()).toEqual(['2025-09-13']);
}, 120_000);

test('the backup that was restored from counts as verified, and is kept', async () => {
  const { directory, at, days } = await backedUp(2);
  const [{ path }] = (await at('2025-09-10T16:00:00Z', { restart: true })).backups;
  function whileStopped() {
    for (const name of readdirSync(directory)) rmSync(join(directory, name), { recursive: true });
    execFileSync(process.execPath, ['dist/src/cli/main.js', 'restore', '--data', directory, path]);
  }
  const { backups } = await at('2025-09-11T06:00:00Z', { restart: true, whileStopped });
  expect(days()).toEqual(['2025-09-10', '2025-09-11']);
  expect(backups).toMatchObject([{ verified: true }, { path, verified: true }]);
}, 120_000);

test.runIf(process.platform === 'linux')(
  'a try that finds no room is removed, and made again the same day',
  async () => {
    const { folder, at, days } = await backedUp(1);
    await at('2025-09-10T16:00:00Z', { restart: true });
    // The backup's process may write a manifest, and no file as large as a district's.
    const limit = join(scratchDirectory(), 'limit.cjs');
    writeFileSync(limit, `require('child_process').execSync('prlimit --fsize=65536 --pid ' + process.pid);`);
    vi.stubEnv('NODE_OPTIONS', `--require ${limit}`);
    expect((await at('2025-09-11T06:00:00Z')).failure).toContain(`could not be written to ${folder}`);
    expect(days()).toEqual(['2025-09-10']);
    vi.stubEnv('NODE_OPTIONS', '');
    expect((await at('2025-09-11T07:00:00Z')).failure).toBeNull();
    expect(days()).toEqual(['2025-09-11']);
  },
  120_000,
);

test.each([
  [{ BACKUP_DIR: '/data/books/backups' }, 'is inside the data directory'],
  [{ BACKUP_DIR: '/backups', BACKUP_KEEP: '0' }, 'from 1 to 9999'],
  [{ BACKUP_DIR: '/backups', BACKUP_AT: '2am' }, 'such as 02:00'],
])('%o is no plan for backups', (values, words) => {
  setEnvironment(values);
  expect(() => backupPlan('/data/books')).toThrow(words);
});

test.each([
  ['smtp://user:hunter#2@127.0.0.1:1', 'books@example.org', 'FUNDBOOK_SMTP_URL cannot be read'],
  ['https://user:hunter2@127.0.0.1:1', 'books@example.org', 'FUNDBOOK_SMTP_URL cannot be read'],
  ['smtp://user:hunter2@127.0.0.1:1', '', 'Set FUNDBOOK_MAIL_FROM'],
])('%s from "%s" is no mail server, and its password is not repeated', (SMTP_URL, MAIL_FROM, words) => {
  setEnvironment({ SMTP_URL, MAIL_FROM });
  expect(mailServer).toThrow(new RegExp(`^(?!.*hunter)${words}`));
});
