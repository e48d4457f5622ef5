import { cpSync, existsSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { afterEach, expect, test, vi } from 'vitest';
import { backUp } from '../../../src/platform/districts/backup.js';
import { restore } from '../../../src/platform/districts/restore.js';
import { fundbook } from '../../support/cli.js';
import { warningCodes } from '../../support/district.js';
import { serviceOn, taxes } from '../../support/files.js';
import {
  BY_DATES,
  districtWithSecret,
  FILES,
  keyFiles,
  LAYOUT,
  layout,
  lineWith,
  reopened,
} from '../../support/secrets.js';
import { scratchDirectory } from '../../support/service.js';

const GIVEN = 'a key that the operator chose for this test';
const modeOf = (...path) => statSync(join(...path)).mode & 0o777;

afterEach(() => void vi.unstubAllEnvs());

async function stopped() {
  const made = await districtWithSecret();
  await made.d.post(FILES, {});
  await made.service.app.close();
  return made;
}

test('the first start makes one key, which only its owner can read', async () => {
  const directory = scratchDirectory();
  await (await serviceOn(directory)).app.close();
  const made = keyFiles(directory);
  await serviceOn(directory);
  expect([made.length, keyFiles(directory)]).toEqual([1, made]);
  expect([modeOf(directory, 'keys'), modeOf(directory, 'keys', made[0])]).toEqual([0o700, 0o600]);
});

test('a missing key stops only what needs it, and works as soon as it is put back', async () => {
  const { directory, irn } = await stopped();
  const [keys, away] = [join(directory, 'keys'), join(scratchDirectory(), 'keys')];
  renameSync(keys, away);
  const log = new PassThrough();
  const d = await reopened(directory, irn, { app: { log } });
  expect(String(log.read())).toContain(`District ${irn} has secrets encrypted with key`);

  for (const route of [`GET ${BY_DATES}`, `GET ${FILES}/1/file`])
    expect(JSON.stringify(await d.refused('SECRETS_KEY_MISSING', route))).toMatch(/put that key back.*number again/);
  await d.refused('SECRETS_KEY_MISSING', FILES, {});
  await d.post('/receipts', taxes('1.00'));
  expect(await d.put(LAYOUT, await d.get(LAYOUT))).toMatchObject({ accountNumber: '****3456', warnings: [] });
  expect(warningCodes(await d.put(`${LAYOUT}?dryRun=true`, layout()))).toEqual(['NEW_SECRETS_KEY']);
  expect(await fundbook(['verify', '--data', directory])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('which is not here'),
  });
  expect(existsSync(keys)).toBe(false);

  renameSync(away, keys);
  expect(await d.get(BY_DATES)).toBe(lineWith());
});

test('the number can be entered again without the key, and the old key still fits in beside the new', async () => {
  const { directory, irn } = await stopped();
  const away = join(scratchDirectory(), 'keys');
  renameSync(join(directory, 'keys'), away);
  const d = await reopened(directory, irn);
  expect(warningCodes(await d.put(LAYOUT, layout('5500001111')))).toEqual(['NEW_SECRETS_KEY']);
  await d.act(`${FILES}/1/withdraw`, {});
  await d.post(FILES, {});
  await d.refused('SECRETS_KEY_MISSING', `GET ${FILES}/1/file`);

  cpSync(away, join(directory, 'keys'), { recursive: true });
  expect([await d.get(`${FILES}/1/file`), await d.get(`${FILES}/2/file`)]).toEqual([
    lineWith(),
    lineWith('5500001111'),
  ]);
});

test('a backup has the key, and a restore mends a damaged one without writing over it', async () => {
  const { directory, irn } = await stopped();
  const out = scratchDirectory();
  expect((await backUp(directory, out)).notes).toEqual([]);
  const [name] = keyFiles(out);
  expect(modeOf(out, 'keys', name)).toBe(0o600);

  writeFileSync(join(directory, 'keys', name), 'scribble');
  expect((await restore(out, directory, { replace: true })).notes).toEqual([]);
  expect(readFileSync(join(directory, 'keys', name), 'utf8')).toBe('scribble');
  expect(await (await reopened(directory, irn)).get(BY_DATES)).toBe(lineWith());
});

test.each([
  ['its backup', (out) => out],
  ['its file in a backup', (out, irn) => join(out, `${irn}.sqlite`)],
])('a district restored from %s onto a machine with another key brings its own', async (_what, source) => {
  const [moving, staying] = [await stopped(), await stopped()];
  const [out, [own]] = [scratchDirectory(), keyFiles(staying.directory)];
  await backUp(moving.directory, out, moving.irn);
  for (const replace of [false, true]) await restore(source(out, moving.irn), staying.directory, { replace });
  expect(keyFiles(staying.directory)).toEqual([own, keyFiles(out)[0].replace('001-', '002-')]);

  for (const { irn } of [moving, staying]) {
    const d = await reopened(staying.directory, irn);
    expect(await d.get(`${FILES}/1/file`)).toBe(lineWith());
    expect((await d.put(LAYOUT, layout())).warnings).toEqual([]);
    expect(d.sqlite().prepare("select value from settings where name = 'positive-pay:200'").pluck().get()).toContain(
      own.slice(4, -4),
    );
    await d.service.app.close();
  }
});

test('a key from the environment is written nowhere, and backup and restore say so', async () => {
  vi.stubEnv('FUNDBOOK_SECRETS_KEY', GIVEN);
  const { directory, irn } = await stopped();
  const [out, data] = [scratchDirectory(), scratchDirectory()];
  const env = { FUNDBOOK_SECRETS_KEY: GIVEN };
  expect(await fundbook(['backup', '--data', directory, '--out', out], { env })).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('is not in this backup'),
  });
  expect(await fundbook(['restore', out, '--data', data])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('which is not here'),
  });
  expect([directory, out, data].filter((each) => existsSync(join(each, 'keys')))).toEqual([]);

  const d = await reopened(data, irn);
  expect(await d.get(`${FILES}/1/file`)).toBe(lineWith());
  vi.stubEnv('FUNDBOOK_SECRETS_KEY', `${GIVEN} mistyped`);
  await d.refused('SECRETS_KEY_MISSING', `GET ${BY_DATES}`);
  vi.stubEnv('FUNDBOOK_SECRETS_KEY', `${GIVEN} later,${GIVEN}`);
  expect(await d.get(BY_DATES)).toBe(lineWith());
});

test('a key in the environment that is too short seals nothing', async () => {
  const { directory, irn } = await stopped();
  rmSync(join(directory, 'keys'), { recursive: true });
  vi.stubEnv('FUNDBOOK_SECRETS_KEY', 'short');
  const d = await reopened(directory, irn);
  expect(JSON.stringify(await d.refused('SECRETS_KEY_MISSING', `PUT ${LAYOUT}`, layout()))).toContain('fewer than 32');
  await d.post('/receipts', taxes('1.00'));
});

test('a backup fails if it lacks a key whose file cannot be read', async () => {
  const { directory } = await stopped();
  writeFileSync(join(directory, 'keys', keyFiles(directory)[0]), '');
  expect(await fundbook(['backup', '--data', directory, '--out', scratchDirectory()])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/lacks a key, and .*001-\w+\.key cannot be read/),
  });
});

test("a restore brings its key even if the restoring shell has it, since the service's may not", async () => {
  const { directory, irn } = await stopped();
  const [out, data] = [scratchDirectory(), scratchDirectory()];
  await backUp(directory, out);
  vi.stubEnv('FUNDBOOK_SECRETS_KEY', readFileSync(join(out, 'keys', keyFiles(out)[0]), 'utf8'));
  await restore(out, data, {});
  vi.unstubAllEnvs();
  expect(await (await reopened(data, irn)).get(BY_DATES)).toBe(lineWith());
});

test('a start with the wrong key says so in the log', async () => {
  const { directory, irn } = await stopped();
  rmSync(join(directory, 'keys'), { recursive: true });
  vi.stubEnv('FUNDBOOK_SECRETS_KEY', GIVEN);
  const log = new PassThrough();
  await reopened(directory, irn, { app: { log } });
  expect(String(log.read())).toContain(`District ${irn} has secrets encrypted with key`);
});
