import { cpSync, existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { isAlive, litestreamOf } from '../../../bench/harness/replica.mjs';
import { backUp } from '../../../src/platform/districts/backup.js';
import { irnsIn } from '../../../src/platform/districts/files.js';
import { restore } from '../../../src/platform/districts/restore.js';
import { verifyDistrict, verifyFile } from '../../../src/platform/districts/verify.js';
import { parseReplica } from '../../../src/platform/replica/address.js';
import { refuseForeignReplica } from '../../../src/platform/replica/replication.js';
import { restoreFromReplica } from '../../../src/platform/replica/restore.js';
import { fundbook, serve } from '../../support/cli.js';
import { clientOf, GENERAL, smallDistrict } from '../../support/district.js';
import { serviceOn, taxes, withFile } from '../../support/files.js';
import { newPlace, PATIENTLY, replicating } from '../../support/replica.js';
import { BY_DATES, districtWithSecret, lineWith, reopened } from '../../support/secrets.js';

const pdf = (text, bytes = 0) => Buffer.concat([Buffer.from(`%PDF-1.7\n${text}`), Buffer.alloc(bytes)]);
const cashOf = async (d) => (await d.balances('2025-08'))[`${GENERAL}:200`];
const booksIn = (directory) => readdirSync(directory).filter((name) => /\.(sqlite|db)/.test(name));
const claim = (replica, directory) => refuseForeignReplica(parseReplica(replica, directory), directory);

async function restored(replica, options = {}, directory = newPlace()) {
  await restoreFromReplica(parseReplica(replica, directory), directory, options);
  return directory;
}
const cashInReplica = async (replica, irn, options = {}) =>
  cashOf(await reopened(await restored(replica, options), irn));

test('an empty machine gets the books, attachments and users, and then the old one may not come back', async () => {
  const [old, next, replica] = [newPlace(), newPlace(), newPlace('a replica #1')];
  const service = await replicating(old, replica);
  const { d, irn } = await districtWithSecret(old, service);
  await d.post('/documents/D2/attachments?name=a.pdf', pdf('A remittance'));
  const user = { username: 'pat', password: 'a-password-for-this-test' };
  await d.post('/users', { ...user, name: 'Pat', role: 'treasurer' });
  await service.app.close();
  expect(service.log()).toContain('The replica has everything.');
  expect(service.log()).not.toContain('"level":50');
  expect(booksIn(old)).toEqual([`${irn}.sqlite`, 'access.db']);

  const { code, stdout } = await fundbook(['restore', '--from-replica', replica, '--data', next]);
  expect([code, stdout]).toEqual([0, expect.stringContaining(`head ${(await verifyDistrict(old, irn)).head}`)]);
  expect(stdout).toMatch(/secrets encrypted with key \w+, which is not here/);
  cpSync(join(old, 'keys'), join(next, 'keys'), { recursive: true });
  await claim(replica, old);
  const second = await replicating(next, replica);
  const again = clientOf(second, irn);
  expect((await again.request('GET', '/attachments/1')).bytes).toEqual(pdf('A remittance'));
  expect(await again.get(BY_DATES)).toBe(lineWith());
  expect((await second.request('POST', '/v1/session', user, { token: '' })).status).toBeLessThan(300);
  await second.caughtUp();
  expect((await backUp(next, newPlace())).files.flatMap(({ faults }) => faults)).toEqual([]);

  const twin = await fundbook(['serve', '--data', old, '--port', '0', '--replica', replica]);
  expect([twin.code, twin.stderr]).toEqual([1, expect.stringContaining('If another machine has taken over')]);
  await expect(claim(replica, newPlace())).rejects.toThrow('not from this data directory');

  // One that began while the replica did not answer finds out later, and writes nothing there.
  const late = await replicating(old, replica);
  await clientOf(late, irn).post('/receipts', taxes('1.00'));
  await expect.poll(late.log, PATIENTLY).toContain('If another machine has taken over');
  expect(await late.metric('up')).toBe(0);
  await late.app.close();
  expect(await cashInReplica(replica, irn)).toBe(await cashOf(again));
});

test('a retired district stays away, its IRN starts clean, and an earlier time has it still', async () => {
  const [data, replica] = [newPlace(), newPlace('replica')];
  const service = await replicating(data, replica, { maxOpenFiles: 1 });
  const [gone, reused, kept] = [
    await smallDistrict({ service }),
    await smallDistrict({ service }),
    await smallDistrict({ service }),
  ];
  await service.caughtUp();
  for (const d of [gone, reused, kept]) await d.post('/receipts', taxes('5.00'));
  await service.caughtUp();
  await new Promise((resolve) => setTimeout(resolve, 1000));
  const at = new Date().toISOString();

  const { setAsideAs } = await gone.delete('');
  expect(readdirSync(join(data, setAsideAs, '..'))).toEqual([`${gone.irn}.sqlite`]);
  expect((await verifyFile(join(data, setAsideAs))).faults).toEqual([]);
  await reused.delete('');
  await service.request('POST', '/v1/districts', { irn: reused.irn, name: 'Second Local', firstFiscalYear: 2026 });
  await kept.post('/receipts', taxes('7.00'));
  await service.app.close();

  const now = await restored(replica);
  expect(booksIn(now)).toEqual([`${reused.irn}.sqlite`, `${kept.irn}.sqlite`, 'access.db']);
  const [later, earlier] = [await serviceOn(now), await serviceOn(await restored(replica, { at }))];
  expect((await clientOf(later, reused.irn).get('')).name).toBe('Second Local');
  expect(await cashOf(clientOf(later, kept.irn))).toBe('100012.00');
  for (const { irn } of [gone, reused, kept]) expect(await cashOf(clientOf(earlier, irn))).toBe('100005.00');
  await expect(restored(replica, { at: '2020-01-01T00:00:00.000Z' })).rejects.toThrow('does not reach back');

  // A district that the replica has lost is named, and nothing is made until it is left out by name.
  const [copy] = readdirSync(replica).filter((name) => name.startsWith(kept.irn));
  rmSync(join(replica, copy), { recursive: true });
  const empty = newPlace();
  await expect(restored(replica, {}, empty)).rejects.toThrow(
    `${kept.irn}: The replica lacks it.\nNothing was restored.`,
  );
  expect(readdirSync(empty)).toEqual(['fundbook.lock']);
  await restored(replica, { without: [kept.irn] }, empty);
  expect((await verifyDistrict(empty, kept.irn)).faults).toEqual([`The file of district ${kept.irn} is missing.`]);
  await expect(restored(replica, {}, empty)).rejects.toThrow('already holds');
});

test('failing back sets aside what the replica does not give, and a district that is left out keeps its copy', async () => {
  const [old, replica] = [newPlace(), newPlace('replica')];
  const first = await replicating(old, replica);
  const [gone, out] = [await smallDistrict({ service: first }), await smallDistrict({ service: first })];
  await first.app.close();
  const second = await replicating(await restored(replica), replica);
  await clientOf(second, gone.irn).delete('');
  await clientOf(second, out.irn).post('/receipts', taxes('5.00'));
  await second.app.close();

  await restored(replica, { replace: true, without: [out.irn] }, old);
  expect([booksIn(old), irnsIn(old)]).toEqual([['access.db'], [out.irn]]);
  const [aside] = readdirSync(join(old, 'replaced'));
  expect(booksIn(join(old, 'replaced', aside))).toEqual([`${gone.irn}.sqlite`, `${out.irn}.sqlite`, 'access.db']);
  await (await replicating(old, replica)).app.close();
  // Left out twice running, it has two empty copies before the one that holds it.
  await (await replicating(await restored(replica, { without: [out.irn] }), replica)).app.close();
  expect(await cashInReplica(replica, out.irn)).toBe('100005.00');
});

test('an unmounted disk is not taken for a new replica, unless that is asked for', async () => {
  const [data, replica, other] = [newPlace(), newPlace('replica'), newPlace('other')];
  const first = await replicating(data, replica);
  const d = await smallDistrict({ service: first });
  await first.caughtUp();
  renameSync(replica, `${replica}-away`);
  mkdirSync(replica);
  await d.post('/receipts', taxes('5.00'));
  await expect.poll(first.log, PATIENTLY).toMatch(/is empty, though .*again in 1 s.*is empty, though .*again in 2 s/s);
  expect([await first.metric('up'), readdirSync(replica)]).toEqual([0, []]);
  await first.app.close();

  renameSync(`${replica}-away`, replica);
  await (await replicating(data, replica)).app.close();
  expect(await cashInReplica(replica, d.irn)).toBe('100005.00');
  const server = await serve(data, {}, undefined, ['serve', '--replica', other, '--new-replica']);
  expect(await server.stop()).toBe(0);
  expect(await cashInReplica(other, d.irn)).toBe('100005.00');
});

test('a new district is behind until the roll that names it has arrived', async () => {
  const [data, replica] = [newPlace(), newPlace('replica')];
  const service = await replicating(data, replica);
  await service.caughtUp();
  const roll = new Database(join(data, 'replica/roll.db'));
  roll.exec("create trigger stuck before update on roll begin select raise(abort, 'no room'); end");
  const { irn } = await smallDistrict({ service });
  const { replication } = service.app;
  await expect
    .poll(() => replication.files.byName.get(`${irn}.sqlite`), PATIENTLY)
    .toMatchObject({ wasSynced: true, behindSince: undefined });
  expect(replication.lagSeconds(irn)).toBeGreaterThan(0);
  roll.exec('drop trigger stuck').close();
  await expect.poll(() => replication.lagSeconds(irn), PATIENTLY).toBe(0);
  expect(await cashInReplica(replica, irn)).toBe('100000.00');
});

test('the replica follows a backup that is put back, and a machine that is lost again before it has copied anything', async () => {
  const [data, replica, backup] = [newPlace(), newPlace('replica'), newPlace('backup')];
  const first = await replicating(data, replica);
  const [d, idle] = [await smallDistrict({ service: first }), await smallDistrict({ service: first })];
  await first.caughtUp();
  await backUp(data, backup);
  await d.post('/receipts', taxes('5.00'));
  await d.post('/documents/D2/attachments?name=a.pdf', pdf('Large', 2_000_000));
  await first.app.close();
  const idleFiles = () =>
    readdirSync(
      join(
        replica,
        readdirSync(replica).find((name) => name.startsWith(idle.irn)),
        'ltx/0',
      ),
    );
  const [before, stale] = [idleFiles(), newPlace()];
  cpSync(data, stale, { recursive: true });

  await restore(backup, data, { district: d.irn, replace: true });
  const second = await replicating(data, replica);
  await clientOf(second, d.irn).post('/receipts', taxes('7.00'));
  await second.app.close();
  expect(idleFiles()).toEqual(before);
  await expect(claim(replica, stale)).rejects.toThrow('not from this data directory as it now is');

  const next = await restored(replica);
  rmSync(join(next, `${d.irn}.sqlite`));
  await (await replicating(next, replica)).app.close();
  expect(await cashInReplica(replica, d.irn)).toBe('100007.00');
});

test('postings go on while Litestream is killed, the replica is away and a long log is emptied, and all arrive', async () => {
  const [data, replica] = [newPlace(), newPlace('replica')];
  const service = await replicating(data, replica);
  const d = await smallDistrict({ service });
  await service.caughtUp();
  let [posted, isPosting] = [0, true];
  const posting = (async () => {
    for (; isPosting; posted += 1) {
      await d.post('/receipts', taxes('1.00'));
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
  })();

  process.kill(litestreamOf(process.pid), 'SIGKILL');
  renameSync(replica, `${replica}-away`);
  await expect
    .poll(service.log, PATIENTLY)
    .toContain('cannot be read (there is no such folder). Check that it is mounted.');
  expect([await service.metric('up'), existsSync(replica)]).toEqual([0, false]);
  expect(await service.metric('lag_seconds')).toBeGreaterThan(0);
  renameSync(`${replica}-away`, replica);
  await expect.poll(() => service.metric('up'), PATIENTLY).toBe(1);

  for (const name of 'abcd') await d.post(`/documents/D1/attachments?name=${name}.pdf`, pdf(name, 9_000_000));
  await expect.poll(() => statSync(join(data, `${d.irn}.sqlite`)).size, PATIENTLY).toBeGreaterThan(36_000_000);
  isPosting = false;
  await posting;
  await service.caughtUp();
  expect(await service.metric('lag_seconds')).toBe(0);
  expect(await cashInReplica(replica, d.irn)).toBe(`${100_000 + posted}.00`);
});

test('a damaged district is named, and holds back no other', async () => {
  const [data, replica] = [newPlace(), newPlace('replica')];
  mkdirSync(data);
  withFile(join(data, '000999.sqlite'), (client) => client.exec('create table notes (text)'));
  const service = await replicating(data, replica);
  const d = await smallDistrict({ service });
  await service.app.close();
  expect(service.log()).toMatch(/000999.sqlite is not reaching the replica .* is damaged/);
  expect(service.log()).toContain('The replica lacks the last changes to 000999.sqlite.');
  expect(await cashInReplica(replica, d.irn, { district: d.irn })).toBe('100000.00');
});

test('a service that is killed leaves no Litestream behind', async () => {
  const server = await serve(newPlace(), {}, undefined, ['serve', '--replica', newPlace('replica')]);
  await expect.poll(() => litestreamOf(server.pid), PATIENTLY).toBeDefined();
  const litestream = litestreamOf(server.pid);
  await server.stop('SIGKILL');
  await expect.poll(() => isAlive(litestream), PATIENTLY).toBe(false);
});
