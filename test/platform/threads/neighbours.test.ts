import { EventEmitter, once } from 'node:events';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Threads } from '../../../src/platform/threads/threads.js';
import { csv } from '../../features/imports/files.js';
import { TAXES } from '../../support/district.js';
import { districtOnDisk } from '../../support/files.js';
import { NEXT_CYCLE, run, teacher } from '../../support/payroll.js';
import { scratchDirectory, startService } from '../../support/service.js';

const register = (rows) =>
  csv(
    'Receipt Number,Date,Received From,Account,Amount',
    ...Array.from({ length: rows }, (_, index) => `${index + 1},2025-09-02,County,${TAXES},5.00`),
  );

async function withOneThread(count) {
  const directory = scratchDirectory();
  const service = await startService({ directory, workers: { threads: 1 } });
  onTestFinished(() => service.app.close());
  const districts = [];
  while (districts.length < count) districts.push(await districtOnDisk(directory, service));
  return { app: service.app, districts };
}

const eventually = (check) => vi.waitFor(check, { timeout: 60_000 });

/** Keeps long writes from ending until `release`, and notes what each task asked of its thread. */
function watchThreads() {
  const [gate, original, asked] = [new EventEmitter(), Threads.prototype.run, []];
  const released = once(gate, 'release');
  const spy = vi.spyOn(Threads.prototype, 'run').mockImplementation(async function (task, transfer, demand) {
    const { job, input, operationId } = task as Record<string, never>;
    asked.push(`${operationId ?? input.name ?? job}${demand.isLong ? ', long' : ''}`);
    const result = await original.call(this, task, transfer, demand);
    if (operationId && demand.isLong) await released;
    return result;
  });
  const release = () => void gate.emit('release');
  onTestFinished(() => {
    release();
    spy.mockRestore();
  });
  return { asked, release };
}

test('a payroll is posted while one import has its thread and another waits for that one', async () => {
  const { app, districts } = await withOneThread(3);
  const [{ d }, ...others] = districts;
  const { asked, release } = watchThreads();
  const imports = others.map((other) => other.d.post('/imports/receipts', register(2000)));
  await eventually(() => expect(app.longWrites.busy).toBe(2));

  const teachers = Array.from({ length: 400 }, (_, index) => teacher(`T${index}`));
  expect((await d.post('/payroll/runs', run('R2', teachers, NEXT_CYCLE))).totals.gross).toBe('800000.00');
  expect(asked).toEqual(['import, long', 'import, long', 'importReceipts, long', 'postPayrollRun']);
  release();
  expect((await Promise.all(imports)).map(({ rows }) => rows)).toEqual([2000, 2000]);
}, 120_000);

test('a ledger is long work, and neither a summary nor a small file is', async () => {
  const [{ d }] = (await withOneThread(1)).districts;
  const { asked } = watchThreads();
  await d.report('budsum', '2025-11');
  await d.get('/reports/findet?from=2025-07-01&to=2026-06-30');
  await d.post('/imports/receipts', register(3));
  expect(asked).toEqual(['budsum', 'findet, long', 'import', 'importReceipts']);
}, 120_000);

test('a search for an amount is long work, and one for a word is not', async () => {
  const [{ d }] = (await withOneThread(1)).districts;
  await d.post('/imports/receipts', register(4000));
  const { asked } = watchThreads();
  for (const search of ['County', '5.00']) await d.get(`/document-summaries?search=${search}`);
  expect(asked).toEqual(['searchDocuments', 'searchDocuments, long']);
}, 120_000);
