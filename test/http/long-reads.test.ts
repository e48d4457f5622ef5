import { expect, onTestFinished, test, vi } from 'vitest';
import { installed } from '../../src/api/features.js';
import { SMALL_BOOKS_BYTES } from '../../src/api/long-reads.js';
import { districtWithEverything } from '../support/every-document.js';
import { scratchDirectory, startService } from '../support/service.js';

const STEPS = { bank: '200', period: '2025-11', fiscalYear: '2026', reference: 'WRONG' };
const QUERIES = { getPositivePayFile: '?from=2025-07-01&to=2026-06-30' };

test('a long read of large books runs on a thread, and answers as it does of small ones', async () => {
  const service = await startService({ directory: scratchDirectory(), workers: { threads: 1 } });
  onTestFinished(() => service.app.close());
  const d = await districtWithEverything(service);
  const paymentRun = (await d.get('/payment-runs')).items[0].id;
  const reads = installed().routes.flatMap(({ kind, job, path, operationId }) => {
    if (kind !== 'read' || !job) return [];
    const id = path.startsWith('/payment-runs') ? paymentRun : /bank|imports|approvals/.test(path) && '1';
    // One document is long only if it is large.
    if (path.includes(':id') && (!id || path.startsWith('/bank-transfers'))) return [];
    return path.replace(/:(\w+)/g, (_, step) => STEPS[step] ?? id) + (QUERIES[operationId] ?? '');
  });
  async function answers() {
    const found = {};
    for (const path of reads) {
      const { status, headers, body } = await d.request('GET', path);
      const { 'content-type': type, 'content-disposition': file } = headers;
      found[path] = status === 200 ? { type, file, body } : body.code;
    }
    return found;
  }

  const run = vi.spyOn(service.app.jobs, 'run');
  const small = await answers();
  expect(run).not.toHaveBeenCalled();
  expect(Object.values(small).filter((answer) => typeof answer === 'string').length).toBeLessThan(3);
  expect(reads).toEqual(expect.arrayContaining(['/bank-matches', '/banks/200/open-items', '/documents', '/audit']));

  d.sqlite().exec(`create table padding as select zeroblob(${SMALL_BOOKS_BYTES})`);
  expect(await answers()).toEqual(small);
  expect(run).toHaveBeenCalledTimes(reads.length);

  const lines = Array(1000).fill({ account: '001-1111-0000-000000-000', amount: '1.00' });
  const { id } = await d.post('/receipts', { date: '2026-03-02', receivedFrom: 'Parents', lines });
  run.mockClear();
  await d.get('/documents/D1');
  expect(run).not.toHaveBeenCalled();
  expect((await d.get(`/receipts/${id}`)).entries[0].lines).toHaveLength(1001);
  expect(run).toHaveBeenCalledOnce();
}, 120_000);
