import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { keepBooks } from '../../scripts/fixture-books.mjs';
import { clientOf } from './district.js';

const { paths } = JSON.parse(readFileSync(new URL('../../openapi/openapi.json', import.meta.url), 'utf8'));

/** The district of the stored fixtures, which has every type of document. */
export async function districtWithEverything(service, { skip = /^$/ } = {}) {
  async function call(method, url, body) {
    if (skip.test(url)) return {};
    const reply = await service.request(method, url, body);
    expect(reply.status, `${method} ${url}`).toBeLessThan(300);
    return reply.body;
  }
  await keepBooks(call, '000123', paths);
  return clientOf(service, '000123');
}
