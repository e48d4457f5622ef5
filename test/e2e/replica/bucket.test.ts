import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { litestreamOf } from '../../../bench/harness/replica.mjs';
import { execute, fundbook, serve } from '../../support/cli.js';
import { newPlace, PATIENTLY } from '../../support/replica.js';
import { KEYS, startBucket } from './seaweed.js';

const DRILL = fileURLToPath(new URL('../../../scripts/drill.mjs', import.meta.url));

test('the drill passes on a bucket, wrong keys are not taken for an empty replica, and no key is shown', async () => {
  const bucket = await startBucket();
  const small = ['--districts', '2', '--clients', '4', '--seconds', '3', '--replica', bucket.at('drill')];
  const { code, stdout, stderr } = await execute(process.execPath, [DRILL, ...small], { env: KEYS });
  expect({ code, stderr }, stdout).toEqual({ code: 0, stderr: '' });
  expect(stdout).toMatch(/All [1-9]\d* that .* came back\nThe replica lacked \d+ .*\nPassed/);

  const restore = (path, env) =>
    fundbook(['restore', '--from-replica', bucket.at(path), '--data', newPlace()], { env });
  const [wrong, empty] = await Promise.all([
    restore('drill', { ...KEYS, AWS_SECRET_ACCESS_KEY: 'a-wrong-secret' }),
    restore('elsewhere', KEYS),
  ]);
  expect(wrong.stderr).toMatch(
    /s3:\/\/books\/drill cannot be read .*403.* Check the address, the keys and the network/,
  );
  expect(empty.stderr).toContain('There is no replica at s3://books/elsewhere.');

  const data = newPlace();
  const server = await serve(data, KEYS, undefined, ['serve', '--replica', bucket.at('other')]);
  await expect.poll(() => litestreamOf(server.pid), PATIENTLY).toBeDefined();
  const shown = [`/proc/${litestreamOf(server.pid)}/cmdline`, join(data, 'replica/litestream.yml')].map((path) =>
    readFileSync(path),
  );
  expect(await server.stop()).toBe(0);
  expect(server.output()).toContain('The replica has everything.');
  expect([...shown, server.output(), wrong.stderr].join()).not.toMatch(/of-this-test|a-wrong-secret/);
}, 240_000);
