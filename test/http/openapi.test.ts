import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { startService } from '../support/service.js';

const { paths } = JSON.parse(readFileSync(new URL('../../openapi/openapi.json', import.meta.url), 'utf8'));
const writes = Object.entries(paths).flatMap(([path, methods]) =>
  Object.entries(methods)
    .filter(([, operation]) => operation.requestBody)
    .map(([method, { requestBody }]) => ({
      method: method.toUpperCase(),
      path,
      example: requestBody.content['application/json']?.example,
    })),
);

const PARAMS = { irn: '000123', code: '001-0000', opu: '001', period: '2025-07' };

test('every write has an example, and in order they all work on a new district', async () => {
  const { request } = await startService();
  expect(writes.length).toBeGreaterThan(10);
  for (const { method, path, example } of writes) {
    expect(example, path).toBeDefined();
    const reply = await request(
      method,
      path.replace(/{(\w+)}/g, (_, name) => PARAMS[name]),
      example,
    );
    expect(reply.status, `${method} ${path}: ${reply.body.detail}`).toBeLessThan(300);
  }
});
