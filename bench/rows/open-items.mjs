// What is open or outstanding: whether reading it holds up other districts, and whether it slows as years add up.

import { setTimeout as pause } from 'node:timers/promises';
import { duration, within } from '../harness/results.mjs';
import { startService } from '../harness/servers.mjs';
import { medians, milliseconds } from '../harness/timing.mjs';
import { booksOf, IRN } from '../workload/books.mjs';
import { USUAL } from '../workload/chart.mjs';
import { clearUntilJune } from '../workload/clearing.mjs';
import { JUNE } from '../workload/district.mjs';

const MOST_HELD_MS = 50;
/** Each is of 20,000 checks or more. */
const LARGE_READS = {
  openItems: ['Open items', '/banks/200/open-items'],
  matches: ['`/bank-matches`', '/bank-matches?limit=40'],
  positivePay: ['Positive pay', '/banks/200/positive-pay?from=2024-01-01&to=2026-06-30'],
};

const WITH_HISTORY = [
  ['Bank open items', '/banks/200/open-items'],
  ["A reconciliation's outstanding checks", `/reconciliations/${JUNE}/outstanding`],
  ['`chkreg` of a month', `/reports/chkreg?period=${JUNE}`],
  ['`chkreg` of what is outstanding', `/reports/chkreg?period=${JUNE}&outstanding=true`],
  ['`accruals`', '/reports/accruals?period=2026-05'],
  ['`f1099`', '/reports/f1099?period=2026-06'],
  ['Open orders', '/open-orders'],
  ['A search for a word that no document has', '/document-summaries?search=zebra'],
  ['A search for an amount in a month', `/document-summaries?amount=12.34&from=${JUNE}-01`],
];

/** The longest that a request for nothing waits while some work is done. */
async function longestWait(server, work) {
  let [done, longest] = [false, 0];
  const working = work().finally(() => {
    done = true;
  });
  while (!done) {
    longest = Math.max(longest, await milliseconds(() => server.call('GET', '/health')));
    await pause(2);
  }
  await working;
  return longest;
}

async function holding(server, [name, path]) {
  const [held, idle] = await medians(
    { tries: 3, warmUps: 0 },
    () => longestWait(server, () => server.district(IRN).download(path)),
    () => longestWait(server, () => pause(200)),
  );
  return {
    work: `${name}, with 20,000 checks or more: the longest that another request waits`,
    measured: duration(held),
    against: 'Idle',
    reference: duration(idle),
    target: `under ${MOST_HELD_MS} ms`,
    met: held < MOST_HELD_MS,
    peakMemory: server.peakMemory(),
  };
}

export async function* openItems() {
  const files = [await booksOf(USUAL, 10), await booksOf(USUAL, 1)];
  const servers = await Promise.all(files.map((file) => startService({ [IRN]: file })));
  const [long] = servers;
  // Books that were kept from an older build are migrated by their first request.
  await long.district(IRN).call('GET', '');
  yield await holding(long, LARGE_READS.openItems);
  for (const [index, server] of servers.entries()) await clearUntilJune(server.district(IRN), files[index]);
  yield await holding(long, LARGE_READS.matches);
  yield await holding(long, LARGE_READS.positivePay);

  for (const [name, path] of WITH_HISTORY) {
    const timeOf = (server) => () => milliseconds(() => server.district(IRN).download(path));
    const times = await medians({ tries: 15, warmUps: 5 }, ...servers.map(timeOf));
    yield {
      work: `${name} with ten years of history`,
      against: 'One year',
      ...within(1.5, ...times),
      peakMemory: long.peakMemory(),
    };
  }
}
