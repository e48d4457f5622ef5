// Too large a request is told so, on a real socket, where it could instead get a broken pipe.
import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { createClient } from '../../src/client/index.js';
import { LIMITS } from '../../src/core/limits.js';
import { fundbook } from '../support/cli.js';
import { GENERAL, SUPPLIES, smallDistrict } from '../support/district.js';
import { OPERATOR_TOKEN, scratchDirectory, startService } from '../support/service.js';

async function listening() {
  const service = await startService();
  onTestFinished(() => service.app.close());
  const { irn } = await smallDistrict({ service });
  const url = await service.app.listen({ port: 0, host: '127.0.0.1' });
  const retries = [];
  const client = createClient({ url, token: OPERATOR_TOKEN, onRetry: (retry) => retries.push(retry) });
  const cli = (args, env = {}) =>
    fundbook([...args, '--url', url, '--district', irn], { env: { FUNDBOOK_TOKEN: OPERATOR_TOKEN, ...env } });
  return { irn, client, retries, cli };
}

test('the client is told that a file is too large, and does not try again', async () => {
  const { irn, client, retries } = await listening();
  const body = Buffer.alloc(LIMITS.fileBytes + 1, 'a');
  for (let time = 0; time < 3; time += 1) {
    const { error } = await client.POST('/v1/districts/{irn}/imports/receipts', { params: { path: { irn } }, body });
    expect(error).toMatchObject({ status: 413, code: 'TOO_LARGE' });
  }
  expect(retries).toEqual([]);
});

test('a URL may name as many accounts as the limit says, and a longer one is a problem like any other', async () => {
  const { irn, client, retries } = await listening();
  const naming = (count) =>
    client.GET('/v1/districts/{irn}/reports/{name}', {
      params: { path: { irn, name: 'budsum' }, query: { period: '2025-07', account: Array(count).fill(SUPPLIES) } },
    });
  expect((await naming(LIMITS.namesInFilter)).data.rows).toMatchObject([{ account: SUPPLIES }]);
  expect((await naming(20_000)).error).toMatchObject({
    status: 431,
    code: 'TOO_LARGE',
    detail: expect.stringContaining('256 KiB'),
  });
  expect(retries).toEqual([]);
});

test('the command line says that a file is too large', async () => {
  const { cli } = await listening();
  const file = join(scratchDirectory(), 'large.csv');
  writeFileSync(file, '');
  truncateSync(file, LIMITS.fileBytes + 1);
  expect(await cli(['import', 'receipts', file])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('large.csv is too large'),
  });
});

test('the command line does without fetch, which stops waiting after five minutes', async () => {
  const { cli } = await listening();
  const noFetch = { NODE_OPTIONS: '--import=data:text/javascript,globalThis.fetch=undefined' };
  expect((await cli(['report', 'finsumm', '--period', '2025-07'], noFetch)).stdout).toContain(GENERAL);
});
