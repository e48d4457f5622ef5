// The reads of a district with many accounts and fewer lines, where what a read costs to begin counts for most.

import { fasterBy } from '../harness/results.mjs';
import { startService } from '../harness/servers.mjs';
import { medians, milliseconds } from '../harness/timing.mjs';
import { assertAgrees, ledgerBal, writeJournal } from '../references/ledger.mjs';
import { booksOf, IRN } from '../workload/books.mjs';
import { WIDE } from '../workload/chart.mjs';
import { FISCAL_YEAR, JUNE } from '../workload/district.mjs';

const [FINSUMM, BALCHK] = ['finsumm', 'balchk'].map((name) => `/reports/${name}?period=${JUNE}`);

export async function* cold() {
  const file = await booksOf(WIDE, 1);
  const journal = writeJournal(file);
  const running = await startService({ [IRN]: file });
  const get = (server, path) => server.district(IRN).call('GET', path);

  let [printed, firstPeak] = ['', 0];
  async function firstFinsumm() {
    const server = await startService({ [IRN]: file });
    const time = await milliseconds(() => get(server, FINSUMM));
    firstPeak = server.peakMemory();
    await server.stop();
    return time;
  }
  const [reference, first, balchk, extract] = await medians(
    { tries: 5 },
    () =>
      milliseconds(async () => {
        printed = await ledgerBal(journal);
      }),
    firstFinsumm,
    () => milliseconds(() => get(running, BALCHK)),
    () => milliseconds(() => get(running, `/emis/h/${FISCAL_YEAR}`)),
  );
  assertAgrees(printed, JSON.parse(await get(running, FINSUMM)));
  if (!JSON.parse(await get(running, BALCHK)).balanced) throw new Error('BALCHK does not balance.');

  const row = (work, target, time, peakMemory = running.peakMemory()) => ({
    work,
    against: '`ledger bal`',
    ...fasterBy(target, time, reference),
    peakMemory,
  });
  yield row('The first FINSUMM after a start, on 300,000 lines and 12,000 accounts', 25, first, firstPeak);
  yield row('BALCHK on that district', 8, balchk);
  yield row('Its H extract, with its validation', 4, extract);
}
