import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { litestreamOf, untilReplicated } from '../harness/replica.mjs';
import { duration, mebibytes, number, percentOfRate } from '../harness/results.mjs';
import { newDirectory } from '../harness/scratch.mjs';
import { peakMemoryOf, SERVICE, startService } from '../harness/servers.mjs';
import { inParallel, milliseconds } from '../harness/timing.mjs';
import { booksOf, copyAs } from '../workload/books.mjs';
import { listOf, USUAL } from '../workload/chart.mjs';
import { JUNE } from '../workload/district.mjs';
import { smallPayment } from '../workload/documents.mjs';

const IRNS = listOf(611, (index) => String(200_000 + index));
const [CLIENTS, COUNT, BUSY, TURNS, IDLE_SECONDS] = [20, 2000, 20, 3, 5];
const MOST = { mebibytes: 2048, idlePercent: 10, minutes: 10 };

const post = (server, irn, serial) =>
  server
    .district(irn)
    .call('POST', '/disbursements', smallPayment(USUAL, `${JUNE}-29`, serial), { 'idempotency-key': randomUUID() });

/** The kernel counts a process's time in hundredths of a second. */
function hundredthsUsed(pid) {
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1).split(' ');
  return Number(fields[11]) + Number(fields[12]);
}

async function idlePercent(pids) {
  const used = () => pids.reduce((sum, pid) => sum + hundredthsUsed(pid), 0);
  const before = used();
  await sleep(1000 * IDLE_SECONDS);
  return (used() - before) / IDLE_SECONDS;
}

export async function* replica() {
  // Better to fail now than after the books have been made.
  execFileSync('litestream', ['version']);
  const [file, folder, replica] = [await booksOf(USUAL, 0), newDirectory(), newDirectory()];
  const fileOf = (irn) => join(folder, `${irn}.sqlite`);
  for (const irn of IRNS) copyAs(file, { fileOf }, irn);
  const books = Object.fromEntries(IRNS.map((irn) => [irn, fileOf(irn)]));
  const [plain, service] = [await startService(books), await startService(books, ['--replica', replica])];
  const caughtUp = () => untilReplicated(async () => String(await service.call('GET', '/metrics')), 60 * MOST.minutes);
  const filling = await milliseconds(caughtUp);

  for (const server of [plain, service])
    await inParallel(CLIENTS, IRNS.length, (index) => post(server, IRNS[index], index));
  // Whole times are added, since a median would leave out the turns in which a log is emptied.
  const times = [0, 0];
  for (let turn = 0; turn < TURNS; turn += 1) {
    await caughtUp();
    for (const [index, server] of [plain, service].entries())
      times[index] += await milliseconds(() =>
        inParallel(CLIENTS, COUNT, (serial) => post(server, IRNS[serial % BUSY], serial)),
      );
  }
  await caughtUp();

  const pids = [service.pid, litestreamOf(service.pid)];
  const [own, litestreams] = pids.map(peakMemoryOf);
  const peakMemory = own + litestreams;
  const [alone, replicated] = times.map((time) => (1000 * COUNT * TURNS) / time);
  yield {
    work: `Postings to ${BUSY} of 611 replicated districts, ${CLIENTS} clients`,
    against: 'With no replica',
    ...percentOfRate(50, replicated, alone),
    peakMemory,
  };

  const idle = await idlePercent(pids);
  const [files, litestreamFiles] = pids.map((pid) => readdirSync(`/proc/${pid}/fd`).length);
  yield {
    work: 'Replicating 611 districts, each of which has posted',
    measured: `${mebibytes(own)} and ${files} open files, and Litestream ${mebibytes(litestreams)} and ${litestreamFiles}; at rest, ${number(idle)}% of a core`,
    against: 'With no replica',
    reference: mebibytes(plain.peakMemory()),
    target: `under ${MOST.mebibytes / 1024} GiB and ${MOST.idlePercent}%`,
    met: peakMemory < MOST.mebibytes && idle < MOST.idlePercent,
    peakMemory,
  };

  await Promise.all([plain.stop(), service.stop()]);
  const restoring = await milliseconds(async () => {
    const said = execFileSync(process.execPath, [
      SERVICE,
      'restore',
      '--from-replica',
      replica,
      '--data',
      newDirectory(),
    ]);
    assert.equal(String(said).match(/\.sqlite restored, head/g).length, IRNS.length);
  });
  yield {
    work: '611 districts come back from a folder, verified',
    measured: duration(restoring),
    against: 'Their first copying',
    reference: duration(filling),
    target: `under ${MOST.minutes} minutes`,
    met: restoring < MOST.minutes * 60_000,
  };
}
