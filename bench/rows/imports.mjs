import { mebibytes, within } from '../harness/results.mjs';
import { startService } from '../harness/servers.mjs';
import { medians, milliseconds } from '../harness/timing.mjs';
import { ledgerBal, writeJournal } from '../references/ledger.mjs';
import { booksOf, copyAs } from '../workload/books.mjs';
import { USUAL } from '../workload/chart.mjs';
import { JUNE } from '../workload/district.mjs';
import { register } from '../workload/documents.mjs';

const MOST_MEBIBYTES = 500;

export async function* imports() {
  const [empty, file] = [await booksOf(USUAL, 0), register(USUAL, `${JUNE}-01`, 0, 100_000)];
  const server = await startService();
  const irnOf = (turn) => String(100_001 + turn);
  let journal;
  const [time, reference] = await medians(
    { tries: 3, warmUps: 0 },
    (turn) => {
      copyAs(empty, server, irnOf(turn));
      return milliseconds(() => server.district(irnOf(turn)).call('POST', '/imports/disbursements', file));
    },
    (turn) => {
      journal ??= writeJournal(server.fileOf(irnOf(turn)));
      return milliseconds(() => ledgerBal(journal));
    },
  );
  const peakMemory = server.peakMemory();
  yield {
    work: 'Importing a register of 100,000 rows',
    against: '`ledger bal`',
    ...within(6, time, reference),
    peakMemory,
  };
  yield {
    work: 'The memory of that import',
    measured: mebibytes(peakMemory),
    target: `under ${MOST_MEBIBYTES} MiB`,
    met: peakMemory < MOST_MEBIBYTES,
    peakMemory,
  };
}
