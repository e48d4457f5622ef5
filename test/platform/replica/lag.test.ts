// What is reported while nothing can be copied, and how a long log is emptied. None of it needs Litestream.
import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, onTestFinished, test, vi } from 'vitest';
import { parseReplica } from '../../../src/platform/replica/address.js';
import { ReplicatedFile } from '../../../src/platform/replica/replicated-file.js';
import { aloneWith } from '../../../src/platform/replica/replicated-files.js';
import { Replication } from '../../../src/platform/replica/replication.js';
import { GENERAL, smallDistrict } from '../../support/district.js';
import { serviceOn, taxes } from '../../support/files.js';
import { newPlace, PATIENTLY, replicating } from '../../support/replica.js';
import { scratchDirectory } from '../../support/service.js';

function withoutLitestream() {
  vi.stubEnv('PATH', scratchDirectory());
  onTestFinished(() => void vi.unstubAllEnvs());
}

test('the lag is counted while the roll cannot be saved, and across a restart', async () => {
  withoutLitestream();
  const [data, replica] = [newPlace(), newPlace('replica')];
  const first = await replicating(data, replica);
  const roll = new Database(join(data, 'replica/roll.db'));
  roll.exec("create trigger stuck before update on roll begin select raise(abort, 'no room'); end");
  const d = await smallDistrict({ service: first });
  await expect.poll(first.log, PATIENTLY).toContain('Replication is held up (no room)');
  expect(first.app.replication.lagSeconds(d.irn)).toBeGreaterThan(0);
  roll.exec('drop trigger stuck').close();
  const noticed = Date.now();
  await d.post('/receipts', taxes('5.00'));
  await first.app.close();

  const { replication } = (await replicating(data, replica)).app;
  const atLeast = (Date.now() - noticed) / 1000;
  expect(replication.lagSeconds(d.irn)).toBeGreaterThanOrEqual(atLeast);
});

test('a district that is missing and was never copied is a problem, and is not up to date', async () => {
  withoutLitestream();
  const data = newPlace();
  mkdirSync(data);
  writeFileSync(join(data, 'districts.txt'), '000123\n');
  const { app } = await serviceOn(data);
  const replication = new Replication(data, app.districts, parseReplica(newPlace('replica'), data), app.log);
  replication.start();
  const { problem } = replication;
  await replication.stop();
  expect(problem).toContain('and so not copied: 000123.sqlite.');
  expect(replication.files.byName.get('000123.sqlite').behindSince).toBeDefined();
});

test('a long log is emptied on a thread, while postings and other loans wait their turn', async () => {
  const data = newPlace();
  const service = await serviceOn(data);
  const [d, { districts }] = [await smallDistrict({ service }), service.app];
  const path = join(data, `${d.irn}.sqlite`);
  const file = new ReplicatedFile(path, 'copy.db', aloneWith(districts, d.irn));
  onTestFinished(() => file.unpin());
  await file.pinAfresh(() => true);
  await d.post(
    '/documents/D1/attachments?name=a.pdf',
    Buffer.concat([Buffer.from('%PDF-1.7\n'), Buffer.alloc(9_000_000)]),
  );
  expect(statSync(path).size).toBeLessThan(9_000_000);

  const emptied = file.pinAfresh(() => true);
  expect(districts.isLent(d.irn)).toBe(true);
  const logAtNextLoan = districts.lend(d.irn, async () => statSync(`${path}-wal`).size);
  await Promise.all([emptied, d.post('/receipts', taxes('5.00'))]);
  expect(await logAtNextLoan).toBeLessThan(1_000_000);
  expect([file.isPinned, statSync(path).size > 9_000_000]).toEqual([true, true]);
  expect((await d.balances('2025-08'))[`${GENERAL}:200`]).toBe('100005.00');
});
