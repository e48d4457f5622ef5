import { EventEmitter, once } from 'node:events';
import { readdirSync } from 'node:fs';
import Database from 'better-sqlite3';
import { expect, onTestFinished, test, vi } from 'vitest';
import { LIMITS } from '../../../src/core/limits.js';
import { localCaller } from '../../../src/core/roles.js';
import { storageRefusal } from '../../../src/platform/districts/storage-faults.js';
import { verifyFile } from '../../../src/platform/districts/verify.js';
import { errorOf, failureOf } from '../../../src/platform/threads/failures.js';
import { faults, smallDistrict, TAXES, TEACHERS } from '../../support/district.js';
import { districtOnDisk, serviceOn, taxes, withFile } from '../../support/files.js';
import { NEXT_CYCLE, run, teacher } from '../../support/payroll.js';
import { NOW, scratchDirectory } from '../../support/service.js';

/** 400 teachers at 2,000.00, in a body of about 110 KiB. */
const large = (reference = 'R2', more = NEXT_CYCLE) =>
  run(
    reference,
    Array.from({ length: 400 }, (_, index) => teacher(`T${index}`)),
    more,
  );
const asText = { headers: { 'content-type': 'application/json' } };

/** Holds a district's file as a long write would, until `giveBack`. */
function borrow(service, irn) {
  const ending = new EventEmitter();
  const loan = service.districts.lend(irn, () => once(ending, 'end'));
  return () => ending.emit('end') && loan;
}

test('a large payroll is posted by a thread, with the same answer and books as the main thread gives', async () => {
  const onDisk = await smallDistrict({ service: await serviceOn(scratchDirectory()) });
  const inMemory = await smallDistrict();
  const changes = () => onDisk.sqlite().prepare('select total_changes()').pluck().get();
  const before = changes();

  const answer = await onDisk.post('/payroll/runs', large());
  expect(changes()).toBe(before);
  expect(answer.totals.gross).toBe('800000.00');
  expect(answer).toEqual(await inMemory.post('/payroll/runs', large()));
  expect(await onDisk.balances('2025-11')).toEqual(await inMemory.balances('2025-11'));
  expect(await onDisk.get(`/documents/${answer.id}`)).toMatchObject({ recordedBy: 'operator', recordedAt: NOW });
});

test('a large payroll is stored once, however often it is sent at once, and not by its dry run', async () => {
  const { d, file } = await districtOnDisk();
  const before = d.contents();
  expect(await d.act('/payroll/runs?dryRun=true', large())).toMatchObject({ dryRun: true });
  expect(d.contents()).toBe(before);

  const replies = await Promise.all([
    ...Array.from({ length: 3 }, () => d.request('POST', '/payroll/runs', large())),
    ...Array.from({ length: 20 }, () => d.request('POST', '/receipts', taxes('1.00'))),
  ]);
  expect(replies.map(({ status }) => status)).toEqual([201, 200, 200, ...Array(20).fill(201)]);
  expect(await d.balances('2025-11')).toMatchObject({ [TEACHERS]: '802000.00', [TAXES]: '-520.00' });
  expect((await verifyFile(file)).faults).toEqual([]);
});

test('a small request is known again when it is padded into a large one', async () => {
  const { d } = await districtOnDisk();
  const headers = { ...asText.headers, 'idempotency-key': 'once' };
  const first = await d.post('/receipts', JSON.stringify(taxes('7.00')), { headers });
  const padded = JSON.stringify(taxes('7.00')) + ' '.repeat(100_000);
  expect(await d.post('/receipts', padded, { headers })).toEqual(first);
  await d.refused('IDEMPOTENCY_KEY_REUSED', '/receipts', padded.replace('7.00', '8.00'), { headers });
});

test('a large body gets every check that a small one does', async () => {
  const { d } = await districtOnDisk();
  const text = JSON.stringify(large());
  const refusal = (code, body) => d.refused(code, '/payroll/runs', body, asText);
  expect((await refusal('INVALID_REQUEST', text.slice(0, -1))).detail).toContain('is not JSON');
  expect((await refusal('INVALID_REQUEST', text.replace('{', '{"type":"demand",'))).detail).toContain('twice');
  expect(faults(await refusal('INVALID_REQUEST', text.replace('"1491.00"', '1491')))).toEqual([
    'INVALID_REQUEST payments[0].net',
  ]);
  expect(faults(await refusal('NET_MISMATCH', text.replace('"1491.00"', '"1491.01"')))).toEqual([
    'NET_MISMATCH payments[0].net',
  ]);
  const nowhere = await d.service.request('POST', '/v1/districts/999999/payroll/runs', large());
  expect(nowhere.body.code).toBe('NOT_FOUND');
});

test('while a district is lent, its postings wait, its reads hold still, and the others go on', async () => {
  const directory = scratchDirectory();
  const service = await serviceOn(directory, { maxOpenFiles: 1 });
  const { d, irn, file } = await districtOnDisk(directory, service);
  const giveBack = borrow(service, irn);
  const answered = vi.fn();
  const waiting = d.post('/receipts', taxes('1.00')).finally(answered);

  const other = await smallDistrict({ service });
  await other.post('/receipts', taxes('2.00'));
  expect((await d.balances('2025-08'))[TAXES]).toBe('-500.00');
  expect(answered).not.toHaveBeenCalled();

  const name = (client) => client.prepare('select name from district').pluck().get();
  const reading = d.sqlite();
  withFile(file, (client) => client.exec("update district set name = 'Renamed'"));
  expect(name(reading)).toBe('Test Local');
  await Promise.resolve();
  expect(name(d.sqlite())).toBe('Renamed');

  await giveBack();
  await waiting;
  expect((await d.balances('2025-08'))[TAXES]).toBe('-501.00');
});

test('a failure on a thread stores nothing, and the district goes on', async () => {
  const { d, file } = await districtOnDisk();
  const trigger = "create trigger fault before insert on audit_records begin select raise(abort, 'a fault'); end";
  withFile(file, (client) => client.exec(trigger));
  await d.refused('INTERNAL_ERROR', '/payroll/runs', large());
  withFile(file, (client) => client.exec('drop trigger fault'));
  await d.post('/receipts', taxes('1.00'));
  await d.post('/payroll/runs', large());
});

test('a full disk is still known for one after its error has crossed from a thread', () => {
  const client = new Database(':memory:');
  client.pragma('max_page_count = 1');
  expect.assertions(1);
  try {
    client.exec('create table t (x)');
  } catch (error) {
    expect(storageRefusal(errorOf(structuredClone(failureOf(error))))?.code).toBe('STORAGE_FULL');
  }
});

test('closing lets a write that has begun finish, and refuses one that waits', async () => {
  const { d, service, directory, file, irn } = await districtOnDisk();
  const demand = { ...NEXT_CYCLE, type: 'demand' };
  const replies = Promise.all(['A', 'B'].map((each) => d.request('POST', '/payroll/runs', large(each, demand))));
  const holder = new Database(file).exec('begin immediate');
  await vi.waitFor(() => expect(service.app.longWrites.busy).toBe(2), { timeout: 4000, interval: 5 });
  const closing = service.app.longWrites.close();
  holder.close();
  await closing;
  expect((await replies).map(({ status }) => status)).toEqual([201, 500]);

  await service.app.close();
  expect(readdirSync(directory).filter((name) => name.startsWith(irn))).toEqual([`${irn}.sqlite`]);
  const references = (client) => client.prepare('select reference from payroll_runs order by id').pluck().all();
  expect(withFile(file, references)).toEqual(['R1', 'A']);
});

test('a service can be closed as soon as its first long write and its first report are answered', async () => {
  const { d, service, file } = await districtOnDisk();
  await d.report('finsumm', '2025-11');
  await service.app.close();
  expect((await verifyFile(file)).faults).toEqual([]);
});

/** A pool whose one running write is held up, so that the rest wait. */
async function blockedPool() {
  const { service, irn, file } = await districtOnDisk();
  const pool = service.app.longWrites;
  const holder = new Database(file).exec('begin immediate');
  onTestFinished(() => void holder.close());
  const submit = (bytes, signal = new AbortController().signal) =>
    pool.submit(irn, { operationId: 'postReceipt' }, { caller: localCaller('test') }, { bytes }, signal);
  const body = (size = 0) => Buffer.from(JSON.stringify(taxes('1.00')).padEnd(size));
  return { pool, submit, body, file, running: submit(body()), unblock: () => holder.close() };
}

test('a write whose client goes away while it waits is dropped', async () => {
  const { pool, submit, body, file, running, unblock } = await blockedPool();
  const leaving = new AbortController();
  const waiting = submit(body(), leaving.signal);
  leaving.abort(new Error('gone'));
  await expect(waiting).rejects.toThrow('gone');
  expect(pool.busy).toBe(1);
  unblock();
  await running;
  const receipts = (client) => client.prepare("select count(*) from documents where type = 'receipt'").pluck().get();
  expect(withFile(file, receipts)).toBe(2);
});

test('a district with too much waiting is told to come back', async () => {
  const { submit, body, running, unblock } = await blockedPool();
  const leaving = new AbortController();
  const waiting = submit(new Uint8Array(LIMITS.waitingBytesOfDistrict), leaving.signal);
  await expect(submit(body())).rejects.toMatchObject({ code: 'TOO_MANY_REQUESTS' });
  leaving.abort(new Error('gone'));
  await expect(waiting).rejects.toThrow('gone');
  unblock();
  await running;
  expect((await submit(body())).answer.documentType).toBe('receipt');
});
