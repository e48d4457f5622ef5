import { expect, test } from 'vitest';
import { newDistrict } from '../../support/district.js';
import { startService } from '../../support/service.js';

test('anyone may learn that there is no district yet, and the operator which have no treasurer', async () => {
  const service = await startService();
  const installation = async () => (await service.request('GET', '/v1/installation', undefined, { token: '' })).body;
  expect(await installation()).toEqual({ isNew: true });

  const [staffed, waiting] = [await newDistrict({ service }), await newDistrict({ service })];
  await staffed.post('/users', { username: 'pat', name: 'Pat', role: 'treasurer', password: 'a long password' });
  await waiting.put('/users/pat', { role: 'auditor' });
  expect(await installation()).toEqual({ isNew: false });
  expect((await service.request('GET', '/v1/districts')).body.withoutTreasurer).toEqual([waiting.irn]);
});
