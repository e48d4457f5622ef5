import { expect, test } from 'vitest';
import { sharedService } from '../support/service.js';

test('the console is served to anyone, and nothing outside its bundle is', async () => {
  const { request } = await sharedService();
  const get = (url) => request('GET', url, undefined, { token: '' });
  const { body: page, headers } = await get('/d/000123/reports/finsumm?period=2025-11');
  expect(headers['content-security-policy']).not.toMatch(/unsafe|https?:|data:/);
  const linked = [...page.matchAll(/(?:src|href)="(.+?)"/g)].map(([, url]) => url);
  expect(linked.length).toBeGreaterThan(2);
  for (const url of linked)
    expect(await get(url)).toMatchObject({
      status: 200,
      headers: { 'cache-control': expect.stringContaining('immutable') },
    });

  for (const url of [
    '/assets/none.js',
    '/assets/..%2F..%2F..%2Fpackage.json',
    '/assets/%00',
    '/assets/',
    '/v1/nothing',
  ]) {
    const { status, body } = await get(url);
    expect([url, status >= 400 && status < 500, body.errors?.length]).toEqual([url, true, 1]);
  }
});
