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

const PARAMS = {
  irn: '000123',
  code: '001-0000',
  opu: '001',
  period: '2025-07',
  payGroup: 'BW',
  periodEnd: '2025-11-07',
  reference: '2025-11-28-BW',
};

test('every write has an example, and in order they all work on a new district', async () => {
  const { request } = await startService();
  // An {id} is of the last thing posted to the path above it, or else the run's first payment.
  const ids = new Map();
  expect(writes.length).toBeGreaterThan(10);
  for (const { method, path, example } of writes) {
    expect(example, path).toBeDefined();
    const params = { ...PARAMS, id: ids.get(path.split('/{id}')[0]) ?? '1' };
    const reply = await request(
      method,
      path.replace(/{(\w+)}/g, (_, name) => params[name]),
      example,
    );
    ids.set(path, reply.body.id);
    expect(reply.status, `${method} ${path}: ${reply.body.detail}`).toBeLessThan(300);
  }
});
