// The loads of small postings. Every posting has an idempotency key.
import { randomUUID } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { inParallel, milliseconds, percentile } from '../harness/timing.mjs';
import { USUAL } from './chart.mjs';
import { JUNE } from './district.mjs';
import { receipt, smallPayment } from './documents.mjs';

const post = ({ call }, serial) =>
  call('POST', '/disbursements', smallPayment(USUAL, `${JUNE}-29`, serial), { 'idempotency-key': randomUUID() });

export const receive = ({ call }, serial) =>
  call('POST', '/receipts', receipt(USUAL, `${JUNE}-29`, serial, 1), { 'idempotency-key': randomUUID() });

/** The time that 20 clients take, each sending its next posting when its last is answered. */
export const timeToPost = (district, count, send = post) =>
  milliseconds(() => inParallel(20, count, (serial) => send(district, serial)));

/** They are sent by the clock, answered or not: clients that waited would leave a stall almost out of the count. */
export async function p99OfPostings(district, { perSecond, seconds }, whenSent = () => {}) {
  const start = performance.now();
  const times = [];
  for (let serial = 0; serial < perSecond * seconds; serial += 1) {
    const wait = start + (1000 * serial) / perSecond - performance.now();
    if (wait > 0) await setTimeout(wait);
    const time = milliseconds(() => post(district, serial));
    // A failure is reported below, once all are sent.
    time.catch(() => {});
    times.push(time);
  }
  await whenSent();
  return percentile(await Promise.all(times), 0.99);
}
