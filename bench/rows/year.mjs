import { fasterBy } from '../harness/results.mjs';
import { startService } from '../harness/servers.mjs';
import { medians, milliseconds } from '../harness/timing.mjs';
import { assertAgrees, ledgerBal, writeJournal } from '../references/ledger.mjs';
import { booksOf, IRN } from '../workload/books.mjs';
import { LARGE } from '../workload/chart.mjs';
import { FISCAL_YEAR, JUNE } from '../workload/district.mjs';

const [FINSUMM, BALCHK] = ['finsumm', 'balchk'].map((name) => `/reports/${name}?period=${JUNE}`);
const READS = [
  { work: 'FINSUMM on a year of 1,000,000 lines and 12,000 accounts', path: FINSUMM, target: 100 },
  { work: 'BALCHK on the same', path: BALCHK, target: 10 },
  { work: 'The H extract of the same, with its validation', path: `/emis/h/${FISCAL_YEAR}`, target: 5 },
];

export async function* year() {
  const file = await booksOf(LARGE, 1);
  const journal = writeJournal(file);
  // Each read has a server of its own, so that the peak is that read's.
  const servers = await Promise.all(READS.map(() => startService({ [IRN]: file })));
  const get = (index, path) => servers[index].district(IRN).call('GET', path);

  let printed;
  const [reference, ...times] = await medians(
    { tries: 5, warmUps: 2 },
    () =>
      milliseconds(async () => {
        printed = await ledgerBal(journal);
      }),
    ...READS.map(
      ({ path }, index) =>
        () =>
          milliseconds(() => get(index, path)),
    ),
  );
  assertAgrees(printed, JSON.parse(await get(0, FINSUMM)));
  if (!JSON.parse(await get(1, BALCHK)).balanced) throw new Error('BALCHK does not balance.');

  for (const [index, { work, target }] of READS.entries()) {
    const peakMemory = servers[index].peakMemory();
    yield { work, against: '`ledger bal`', ...fasterBy(target, times[index], reference), peakMemory };
  }
}
