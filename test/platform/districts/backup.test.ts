import { appendFileSync, copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { backUp } from '../../../src/platform/districts/backup.js';
import { districtFile } from '../../../src/platform/districts/files.js';
import { restore } from '../../../src/platform/districts/restore.js';
import { verifyFile } from '../../../src/platform/districts/verify.js';
import { fundbook, serve } from '../../support/cli.js';
import { clientOf, TAXES, toCents } from '../../support/district.js';
import { bytesOf, districtOnDisk, serviceOn, taxes, withFile } from '../../support/files.js';
import { scratchDirectory } from '../../support/service.js';

const received = async (directory, irn) => (await clientOf(await serviceOn(directory), irn).balances('2025-08'))[TAXES];

test('a backup taken during posting restores with all that was acknowledged before it, and the access files', async () => {
  const { d, directory, irn } = await districtOnDisk();
  writeFileSync(join(directory, 'operator-token.sha256'), 'a hash\n');
  const access = new Database(join(directory, 'access.db'));
  onTestFinished(() => void access.close());
  access.exec("create table probe (name); insert into probe values ('Pat')");

  const [out, data] = [join(scratchDirectory(), 'monday'), scratchDirectory()];
  let result: Awaited<ReturnType<typeof fundbook>> | undefined;
  fundbook(['backup', '--data', directory, '--out', out]).then((ended) => {
    result = ended;
  });
  while (!result) await d.post('/receipts', taxes('1.00'));
  expect(result).toMatchObject({ code: 0, stdout: expect.stringContaining(`${irn}.sqlite ok, head`) });
  expect(readdirSync(out)).toEqual([`${irn}.sqlite`, 'access.db', 'keys', 'manifest.json', 'operator-token.sha256']);

  expect((await fundbook(['restore', out, '--data', data])).code).toBe(0);
  expect(-toCents(await received(data, irn))).toBeGreaterThan(500_00n);
  expect(readFileSync(join(data, 'operator-token.sha256'), 'utf8')).toBe('a hash\n');
  expect(withFile(join(data, 'access.db'), (client) => client.prepare('select name from probe').pluck().all())).toEqual(
    ['Pat'],
  );
  await expect(backUp(directory, out)).rejects.toThrow('is not empty');
});

test('restore replaces only when asked, and sets the old file aside with the log that a crash left', async () => {
  const { d, directory, irn, file } = await districtOnDisk();
  const [out, data] = [scratchDirectory(), scratchDirectory()];
  await backUp(directory, out);
  await d.post('/receipts', taxes('25.00'));
  for (const suffix of ['', '-wal']) copyFileSync(file + suffix, districtFile(data, irn) + suffix);

  const before = bytesOf(districtFile(data, irn));
  await expect(restore(out, data)).rejects.toThrow(`already holds ${irn}.sqlite. Nothing was restored.`);
  expect(bytesOf(districtFile(data, irn))).toBe(before);

  const { setAside } = await restore(out, data, { replace: true });
  expect([await received(data, irn), await received(setAside, irn)]).toEqual(['-500.00', '-525.00']);
});

test.each([
  ['a changed file', (out, irn) => appendFileSync(districtFile(out, irn), 'x'), 'has changed since'],
  ['a missing file', (out, irn) => rmSync(districtFile(out, irn)), 'is missing'],
  ['no manifest', (out) => rmSync(join(out, 'manifest.json')), 'not a finished backup'],
])('a backup with %s restores nothing', async (_what, harm, words) => {
  const { service, directory } = await districtOnDisk();
  const { irn } = await districtOnDisk(directory, service);
  const [out, data] = [scratchDirectory(), scratchDirectory()];
  await backUp(directory, out);
  harm(out, irn);
  await expect(restore(out, data)).rejects.toThrow(words);
  expect(readdirSync(data)).toEqual(['fundbook.lock']);
});

test('a district that fails its check fails the backup, and the others can still be restored', async () => {
  const { d, service, directory } = await districtOnDisk();
  const { irn } = await districtOnDisk(directory, service);
  d.tamper('update lines set amount = amount + 1');
  writeFileSync(districtFile(directory, '000001'), 'This is no database, though it is named as one.');
  const [out, data] = [scratchDirectory(), scratchDirectory()];
  const { code, stderr } = await fundbook(['backup', '--data', directory, '--out', out]);
  expect({ code, stderr }).toEqual({
    code: 1,
    stderr: expect.stringContaining(`no sound copy of 000001.sqlite, ${d.irn}.sqlite.`),
  });
  await expect(restore(out, data)).rejects.toThrow('failed when it was backed up');
  await restore(out, data, { district: irn });
  expect((await verifyFile(districtFile(data, irn))).faults).toEqual([]);
});

test('a second server, the demo, restore and rebuild are refused while one runs, and not once it is killed', async () => {
  const { service, directory } = await districtOnDisk();
  await service.app.close();
  const out = scratchDirectory();
  const first = await serve(directory);
  expect((await fundbook(['backup', '--data', directory, '--out', out])).code).toBe(0);
  await expect(serve(directory)).rejects.toThrow('in use by another Fundbook process');
  for (const command of [['rebuild'], ['demo'], ['restore', out, '--replace']]) {
    expect(await fundbook([...command, '--data', directory])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('in use by another Fundbook process'),
    });
  }
  await first.stop('SIGKILL');
  expect((await fetch(`${(await serve(directory)).url}/health`)).status).toBe(200);
});
