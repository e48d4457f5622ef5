import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { json, text } from 'node:stream/consumers';
import { MessageChannel } from 'node:worker_threads';
import { expect, onTestFinished, test, vi } from 'vitest';
import { installed } from '../../../src/api/features.js';
import { produce } from '../../../src/platform/threads/produce.js';
import { receive } from '../../../src/platform/threads/receive.js';
import { GENERAL, idOfAccount, lines, newDistrict, receipt, TAXES } from '../../support/district.js';
import { OPERATOR_TOKEN, scratchDirectory, startService } from '../../support/service.js';

const ACCOUNTS = Array.from({ length: 2000 }, (_, index) => `001-1111-0000-${String(index).padStart(6, '0')}-000`);
const LAST = ACCOUNTS.at(-1);
const REVSUM = { name: 'revsum', options: { period: '2025-08' }, format: 'json' };
const reportJob = () => installed().jobs.get('report');
const eventually = (check) => vi.waitFor(check, { timeout: 60_000 });

/** A district in a file, whose revenue summary is over a megabyte: far more than the buffers on its way hold. */
async function onFile(workers = {}) {
  const directory = scratchDirectory();
  const service = await startService({ directory, workers: { threads: 1, ...workers } });
  onTestFinished(() => service.app.close());
  const d = await newDistrict({ service, accounts: [GENERAL] });
  await d.post('/accounts', { accounts: ACCOUNTS.map((code) => ({ code, description: 'Taxes '.repeat(80) })) });
  await d.post('/receipts', {
    ...receipt('2025-08-10', {}),
    lines: ACCOUNTS.flatMap((code) => lines({ [code]: '1.00' })),
  });
  d.sqlite().pragma('busy_timeout = 0');
  const { app } = service;
  return {
    d,
    app,
    directory,
    start: async () => (await app.jobs.run(d.irn, reportJob(), REVSUM)).content,
    /** SQLite cannot empty its log while any snapshot needs it. */
    snapshotIsOpen: () => d.sqlite().pragma('wal_checkpoint(truncate)')[0].busy === 1,
    async download(signal?) {
      const url = await app.listen({ port: 0, host: '127.0.0.1' });
      const headers = { authorization: `Bearer ${OPERATOR_TOKEN}` };
      return fetch(`${url}/v1/districts/${d.irn}/reports/revsum?period=2025-08`, { headers, signal });
    },
  };
}

test('a posting made while a long report is half read is answered, and is not in that report', async () => {
  const { d, start, snapshotIsOpen } = await onFile();
  const report = await start();
  await d.post('/receipts', receipt('2025-08-11', { [LAST]: '500.00' }));
  // The only thread makes another report while the first waits for its reader.
  expect((await d.report('revsum', '2025-08')).totals.fytdReceived).toBe('2500.00');
  expect(snapshotIsOpen()).toBe(true);

  const { rows, totals } = await json(report);
  expect([rows.length, rows.at(-1).fytdReceived, totals.fytdReceived]).toEqual([2000, '1.00', '2000.00']);
  expect(snapshotIsOpen()).toBe(false);
});

test('a job that reads as it goes sees one snapshot, and cannot write', async () => {
  const { d } = await onFile();
  const run = ({ db }) => {
    async function* chunks() {
      await d.post('/receipts', receipt('2025-08-11', { [TAXES]: '500.00' }));
      expect(() => db.$client.exec('delete from balances')).toThrow(/readonly/);
      yield String(db.$client.prepare('select count(*) from documents').pluck().get());
    }
    return { mediaType: 'text/plain', chunks: chunks() };
  };
  const { port1, port2: port } = new MessageChannel();
  const { content } = receive(port1, 60_000);
  await produce({ source: d.sqlite().name, now: new Date(), job: 'report', input: {}, port }, { name: 'report', run });
  expect(await text(content)).toBe('1');
});

test("a worker has the service's clock, makes every format, and its refusal is the usual problem", async () => {
  const { d } = await onFile();
  expect((await d.get('/reports/revsum')).period).toBe('2026-10');
  expect(await d.get('/reports/finsumm?format=pdf')).toMatch(/^%PDF/);
  expect(await d.get('/reports/finsumm?format=xlsx')).toMatch(/^PK/);
  const { errors } = await d.refused('INVALID_REQUEST', 'GET /reports/finsumm?basis=accrual&format=pdf');
  expect(errors).toMatchObject([{ path: 'basis' }]);
});

test('a summary of a few cash accounts waits for no thread, and is what a thread makes of many', async () => {
  const { d, app } = await onFile();
  const run = vi.spyOn(app.jobs, 'run');
  const both = () =>
    Promise.all(['json', 'csv'].map((as) => d.get(`/reports/finsumm?period=2025-08&account=001-0000&format=${as}`)));
  const atOnce = await both();
  expect([atOnce[0].totals.fytdReceived, run.mock.calls.length]).toEqual(['2000.00', 0]);

  const accounts = Array.from({ length: 250 }, (_, at) => ({ code: `018-${9100 + at}`, description: 'A club' }));
  await d.post('/accounts', { accounts });
  expect([await both(), run.mock.calls.length]).toEqual([atOnce, 2]);
});

test('a failure after the first byte breaks the connection', async () => {
  const { d, download, snapshotIsOpen } = await onFile();
  // The last row takes the total past what can be kept to the cent.
  d.tamper(`update balances set amount = -${Number.MAX_SAFE_INTEGER} where account_id = ${idOfAccount(LAST)}`);
  const reply = await download();
  expect(reply.status).toBe(200);
  await expect(reply.text()).rejects.toThrow('terminated');
  expect(snapshotIsOpen()).toBe(false);
});

test('a client that goes away stops its job, even one that has written nothing', async () => {
  const service = await startService();
  onTestFinished(() => service.app.close());
  const d = await newDistrict({ service });
  const leaving = new AbortController();
  let stopped = false;
  function* endless() {
    try {
      leaving.abort();
      for (;;) yield '';
    } finally {
      stopped = true;
    }
  }
  const spy = vi.spyOn(reportJob(), 'run').mockReturnValue({ mediaType: 'text/plain', chunks: endless() });
  onTestFinished(() => spy.mockRestore());
  const url = await service.app.listen({ port: 0, host: '127.0.0.1' });
  const options = { headers: { authorization: `Bearer ${OPERATOR_TOKEN}` }, signal: leaving.signal };
  await expect(fetch(`${url}/v1/districts/${d.irn}/reports/revsum`, options)).rejects.toThrow('aborted');
  await eventually(() => expect([stopped, service.app.jobs.busy]).toEqual([true, 0]));
  // After an abort, fetch opens a spare connection, which closing would wait for.
  service.app.server.closeAllConnections();
});

test('a reader that stalls loses its report and frees the snapshot', async () => {
  const { app, start, snapshotIsOpen } = await onFile({ stallMs: 20 });
  const [error] = await once(await start(), 'error');
  expect(error.message).toContain('took nothing');
  await eventually(() => expect(app.jobs.busy).toBe(0));
  expect(snapshotIsOpen()).toBe(false);
});

test('closing the app stops a report that is half read, and leaves the file whole', async () => {
  const { d, app, directory, start } = await onFile();
  const report = await start();
  await app.close();
  await expect(text(report)).rejects.toThrow('closing');
  expect(readdirSync(directory).filter((file) => file.startsWith(d.irn))).toEqual([`${d.irn}.sqlite`]);
});
