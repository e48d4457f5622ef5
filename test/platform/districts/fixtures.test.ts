// Files that earlier releases wrote. `npm run fixture` adds this release's, and none is ever removed.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { expect, onTestFinished, test, vi } from 'vitest';
import { districtFile } from '../../../src/platform/districts/files.js';
import { verifyFile } from '../../../src/platform/districts/verify.js';
import { clientOf } from '../../support/district.js';
import { serviceOn, taxes } from '../../support/files.js';
import { scratchDirectory } from '../../support/service.js';

const folder = new URL('../../fixtures/', import.meta.url);
const names = readdirSync(folder).flatMap((name) => /^(.+)\.sqlite\.gz$/.exec(name)?.[1] ?? []);

test('there is a stored file to open', () => {
  expect(names).not.toEqual([]);
});

test.each(names)('the file of %s verifies, gives the same reports, and takes a posting', async (name) => {
  const {
    irn,
    now,
    head,
    reports,
    secretsKey,
    files = {},
  } = JSON.parse(readFileSync(new URL(`${name}.json`, folder), 'utf8'));
  vi.stubEnv('FUNDBOOK_SECRETS_KEY', secretsKey);
  onTestFinished(() => void vi.unstubAllEnvs());
  const directory = scratchDirectory();
  const file = districtFile(directory, irn);
  writeFileSync(file, gunzipSync(readFileSync(new URL(`${name}.sqlite.gz`, folder))));
  expect(await verifyFile(file)).toMatchObject({ irn, head, faults: [] });

  const d = clientOf(await serviceOn(directory, { now }), irn);
  // A later release may add a column, but not a row, and may change no cell.
  for (const [path, report] of Object.entries(reports)) expect(await d.get(path), path).toMatchObject(report);
  for (const [path, content] of Object.entries(files)) expect(await d.get(path), path).toBe(content);
  await d.post('/receipts', taxes('1.00'));
  expect((await verifyFile(file, { head })).faults).toEqual([]);
});
